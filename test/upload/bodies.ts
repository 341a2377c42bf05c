// Builds multipart bodies with the boundary "B".

export const MULTIPART = { 'Content-Type': 'multipart/form-data; boundary=B' };
export const END = '--B--\r\n';

export const part = (disposition, content, ...headers) =>
  ['--B', `Content-Disposition: ${disposition}`, ...headers, '', content, ''].join('\r\n');
export const field = (name, value, ...headers) => part(`form-data; name="${name}"`, value, ...headers);
export const file = (name, content) => part(`form-data; name="${name}"; filename="${name}.bin"`, content);
