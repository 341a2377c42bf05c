/** What a `<url-pattern>` means. A `*` anywhere but in `/x/*` or `*.x` is a plain character. */
export type UrlPattern =
  | { readonly kind: 'root' }
  | { readonly kind: 'default' }
  | { readonly kind: 'exact'; readonly path: string }
  | { readonly kind: 'prefix'; readonly prefix: string }
  | { readonly kind: 'extension'; readonly extension: string };

export function parseUrlPattern(text: string): UrlPattern {
  if (text === '') return { kind: 'root' };
  if (text === '/') return { kind: 'default' };
  if (text === '*') return { kind: 'prefix', prefix: '' };
  if (text.endsWith('/*')) return { kind: 'prefix', prefix: text.slice(0, -2) };
  if (text.startsWith('*.')) return { kind: 'extension', extension: text.slice(2) };
  return { kind: 'exact', path: text };
}

/** What follows the last dot of the last segment. */
export function extensionOf(path: string): string | undefined {
  const dot = path.lastIndexOf('.');
  return dot >= 0 && !path.includes('/', dot) ? path.slice(dot + 1) : undefined;
}
