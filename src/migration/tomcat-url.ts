import { parseBackendUrl } from '../container/proxy/backend-url.js';
import { UsageError } from '../core/errors.js';
import { quote } from '../core/printable.js';
import { encodePath } from '../servlet/percent-encoding.js';

/** Reads the value of `--fallback`. It may end in the context path, and in no other. */
export function parseTomcatUrl(fallback: string, contextPath: string): URL {
  const url = parseBackendUrl('--fallback', fallback);
  const path = url.pathname.replace(/\/$/, '');
  if (path === '' || path === encodePath(contextPath)) return url;
  const fix = `If that is the application's context path, give --context-path ${quote(path)} too`;
  throw new UsageError(`--fallback: requests keep their path, so the URL cannot add ${quote(path)}. ${fix}`);
}
