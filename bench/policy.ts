// The one policy that every server of the benchmark enforces.

export const ORIGINS = ['https://shop.example', 'https://admin.example'];
export const BANNED = /^203\.0\.113\.\d+$/;
export const NONCE = 'X-CSRF-Token';
export const GREETING = 'Hello Grace';
export const DOWNLOAD = '0123456789abcdef'.repeat(65_536);
export const STYLESHEET = 'p { margin: 0 }\n'.repeat(256);
