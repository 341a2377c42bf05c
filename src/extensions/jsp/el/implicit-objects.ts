// The maps that every expression can name, such as `param` and `sessionScope`.
import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { toText } from '../../../filters/tags/coercion.js';
import { HashMap } from '../../../java/library/collections/hash-maps.js';
import { PageContext } from '../../../servlet/jsp/page-context.js';

/** A view of something that is looked up by name. Its entries come in the order that Tomcat's hash set gives them. */
class NamedValues extends HashMap<unknown, unknown> {
  readonly #lookUp: (name: string) => unknown;
  readonly #store: ((name: string, value: unknown) => void) | undefined;

  constructor(
    names: Iterable<string>,
    lookUp: (name: string) => unknown,
    store?: (name: string, value: unknown) => void,
  ) {
    super();
    this.#lookUp = lookUp;
    for (const name of names) super.put(name, lookUp(name));
    this.#store = store;
  }

  override get(name: unknown): unknown {
    return name === null ? null : (this.#lookUp(toText(name)) ?? null);
  }
  override put(name: unknown, value: unknown): unknown {
    this.#store?.(toText(name), value);
    return null;
  }
  override remove(name: unknown): unknown {
    return this.put(name, null);
  }
}

/** A page without a session has an empty `sessionScope`. */
export function inScope(page: PageContext, name: string, scope: number): unknown {
  return scope === PageContext.SESSION_SCOPE && !page.getSession() ? null : page.getAttribute(name, scope);
}

export function scopeMap(page: PageContext, scope: number): NamedValues {
  if (scope === PageContext.SESSION_SCOPE && !page.getSession()) return new NamedValues([], () => null);
  return new NamedValues(
    page.getAttributeNamesInScope(scope),
    (name) => page.getAttribute(name, scope),
    (name, value) => page.setAttribute(name, value, scope),
  );
}

/** A wrapper of the request may override any one of these methods, so each map calls the one that Tomcat calls. */
function parameterMap(page: PageContext, method: 'getParameter' | 'getParameterValues'): Awaitable<NamedValues> {
  const request = page.getRequest();
  return andThen(request.getParameterNames(), (names) => {
    const values = names.map((name) => request[method](name));
    const settled = values.some((value) => value instanceof Promise)
      ? Promise.all(values.map(async (value) => value))
      : values;
    return andThen(settled, (all) => {
      const byName = new Map(names.map((name, index) => [name, all[index]]));
      return new NamedValues(names, (name) => byName.get(name));
    });
  });
}

export function paramMap(page: PageContext): Awaitable<NamedValues> {
  return parameterMap(page, 'getParameter');
}

export function paramValuesMap(page: PageContext): Awaitable<NamedValues> {
  return parameterMap(page, 'getParameterValues');
}

export function headerMap(page: PageContext): NamedValues {
  const request = page.getRequest();
  return new NamedValues(request.getHeaderNames(), (name) => request.getHeader(name));
}

export function headerValuesMap(page: PageContext): NamedValues {
  const request = page.getRequest();
  return new NamedValues(request.getHeaderNames(), (name) => request.getHeaders(name));
}

export function cookieMap(page: PageContext): NamedValues {
  const cookies = page.getRequest().getCookies() ?? [];
  const names = cookies.map((cookie) => cookie.getName());
  return new NamedValues(names, (name) => cookies[names.indexOf(name)]);
}

export function initParamMap(page: PageContext): NamedValues {
  const context = page.getServletContext();
  return new NamedValues(context.getInitParameterNames(), (name) => context.getInitParameter(name));
}
