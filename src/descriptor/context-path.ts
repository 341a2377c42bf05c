import { UsageError } from '../core/errors.js';
import { quote } from '../core/printable.js';

/** What no request could reach, since paths are decoded, cut and resolved before they are matched. */
const UNREACHABLE = /[\u0000-\u001f\u007f\\?#;]|\/\/|\/\.\.?(?:\/|$)/;

/** Empty for the root, else with a leading slash and no trailing one. */
export function normalContextPath(text: string): string {
  const slashed = text.startsWith('/') ? text : `/${text}`;
  return slashed.endsWith('/') ? slashed.slice(0, -1) : slashed;
}

export function parseContextPath(text = ''): string {
  if (UNREACHABLE.test(`/${text.replace(/^\//, '')}`)) {
    throw new UsageError(`the context path ${quote(text)} is not a plain path such as /shop`);
  }
  return normalContextPath(text);
}

/** Whether a normalised path is the context path, or lies below it. */
export function isInside(path: string, contextPath: string): boolean {
  return (path.length === contextPath.length || path[contextPath.length] === '/') && path.startsWith(contextPath);
}

export interface ContextName {
  readonly path: string;
  /** Empty for none. */
  readonly version: string;
}

/** What the name of a WAR, a folder or a context file says: `shop#admin##2.war` is version 2 of `/shop/admin`. */
export function contextNameOf(fileName: string): ContextName {
  const [, name = '', version = ''] = /^(.*?)(?:##(.*?))?(?:\.war|\.xml)?$/is.exec(fileName) ?? [];
  return { path: name === 'ROOT' || name === '' ? '' : `/${name.replaceAll('#', '/')}`, version };
}
