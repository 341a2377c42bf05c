import { UsageError } from '../../core/errors.js';

/** The address of a server to proxy to. It is never quoted in an error, since it may hold a password. */
export function parseBackendUrl(flag: string, text: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new UsageError(`${flag}: give a whole URL, such as http://127.0.0.1:8081`);
  }
  const url = new URL(text);
  if (url.username || url.password || url.search || url.hash) {
    throw new UsageError(`${flag}: the URL cannot have a user, a password, a query or a fragment`);
  }
  return url;
}

export function isOnLoopback({ hostname }: URL): boolean {
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}
