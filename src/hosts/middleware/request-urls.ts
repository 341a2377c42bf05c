/** Middleware that ran earlier may have rewritten the URL, so a request can have two. */
export interface RequestUrls {
  /** As the client sent it, wherever the middleware is mounted. */
  readonly original: string;
  /** What the framework will choose a route by. */
  readonly routed: string;
}

/** Puts back the start of the path, which a framework hides from middleware that is mounted there. */
export function mountedUrls(original: string, mountPath: string | undefined, url: string): RequestUrls {
  if (!mountPath) return { original, routed: url };
  const [, origin = '', path = '', query = ''] = /^([^/?]*:\/\/[^/?]*)?([^?]*)(.*)$/s.exec(url) ?? [];
  // The framework shows `/api` as the path `/` below the mount path `/api`.
  const isMountPath = path === '/' && original === origin + mountPath + query;
  return { original, routed: isMountPath ? original : origin + mountPath + path + query };
}

/**
 * The original path, which the descriptor's patterns are written for. The query is the one that the route gets,
 * followed by the original one if the rewrite dropped it, because Express 4 has parsed that already.
 */
export function targetToJudge({ original, routed }: RequestUrls): string {
  if (original === routed) return original;
  const [path, sent] = splitQuery(original);
  const [, rewritten] = splitQuery(routed);
  if (rewritten === '' || rewritten === sent) return original;
  return `${path}?${rewritten}${sent === '' || `&${rewritten}&`.includes(`&${sent}&`) ? '' : `&${sent}`}`;
}

function splitQuery(url: string): [path: string, query: string] {
  const mark = url.indexOf('?');
  return mark < 0 ? [url, ''] : [url.slice(0, mark), url.slice(mark + 1)];
}
