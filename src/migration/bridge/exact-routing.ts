// Express matches `/ADMIN/` to its route `/admin`. A Java filter that guards `/admin` does not, and its rules are out
// of webxml's sight. So behind the bridge, Express's routes match only as they are spelt.

/** The parts of Express's and its router's layers that versions 4 and 5 have in common, and 4's `regexp`. */
interface Layer {
  readonly route?: { readonly path: unknown };
  readonly handle?: unknown;
  readonly name?: string;
  regexp?: RegExp;
  match(path: string): boolean;
}

interface Routing {
  readonly stack?: readonly Layer[];
  readonly caseSensitive?: boolean;
  readonly lazyrouter?: unknown;
  readonly _router?: Routing;
  readonly router?: Routing;
}

const changed = new WeakSet<Layer>();
/** A parameter, a wildcard or an optional part, in the syntax of either version. */
const VARIABLE = /\/?:\w+(?:\([^)]*\))?\?|[:*]\w+(?:\([^)]*\))?|\{.*\}|\(.*\)\??|.[?+]|\*/;

/** False if some path under which a router or a middleware is mounted still matches in any letter case. */
export function routeExactly(exported: unknown): boolean {
  if (typeof exported !== 'function') return true;
  const routing = exported as Routing;
  // In version 4, reading `router` throws.
  const { stack = [], caseSensitive = false } =
    (routing.stack ? routing : routing.lazyrouter ? routing._router : routing.router) ?? {};
  return stack.map((layer) => restrict(layer, caseSensitive)).every(Boolean);
}

function restrict(layer: Layer, isCaseSensitive: boolean): boolean {
  const { route, regexp } = layer;
  if (!route) {
    if (regexp) layer.regexp = Object.assign(new RegExp(regexp.source), regexp);
    // Version 5 does not keep the path of a mount, and nor does either version give the routes of a mounted application.
    const isExact = isCaseSensitive || regexp !== undefined || layer.match('/');
    return routeExactly(layer.handle) && isExact && layer.name !== 'mounted_app';
  }
  if (changed.has(layer)) return true;
  changed.add(layer);
  const spellings = [route.path].flat().map((path) => (typeof path === 'string' ? spellingOf(path) : /^/));
  const match = layer.match.bind(layer);
  layer.match = (path) => match(path) && spellings.some((spelling) => spelling.test(path));
  return true;
}

/** The literal parts in their own letter case, and a trailing slash only where the route has or allows one. */
function spellingOf(routePath: string): RegExp {
  const literals = routePath
    .split(VARIABLE)
    .map((literal) => literal.replace(/\\(.)/g, '$1').replace(/[^\w/]/g, '\\$&'));
  const allowsSlash = /[/*}]$|\*\w+$/.test(routePath);
  // Each literal is taken where it first occurs, which keeps the time linear.
  const middle = literals.slice(1, -1).map((literal, index) => `(?=(.*?${literal}))\\${index + 1}`);
  const last = literals.length > 1 ? `.*${literals.at(-1)}` : '';
  return new RegExp(`^${literals[0]}${middle.join('')}${last}${allowsSlash ? '' : '(?<!./)'}$`, 's');
}
