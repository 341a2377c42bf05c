import type { IncomingMessage } from 'node:http';
import type { CorsSettings } from './settings.js';

/** What Express 4 and 5 keep of each `use` and each route. */
interface Layer {
  readonly handle: object & { readonly stack?: readonly Layer[] };
  readonly route?: { readonly stack: readonly Layer[] };
  /** In a route's stack: in lower case, and absent for `all`. */
  readonly method?: string;
  /** What the latest `match` took of the path, in the versions where that gives only `true`. */
  readonly path?: string;
  match(path: string): boolean | { readonly path: string };
}

interface ExpressApplication {
  /** Where it is mounted. */
  path(): string;
  readonly _router?: Layer['handle'];
  readonly router?: Layer['handle'];
  /** Only Express 4 has it, where reading `router` throws. */
  readonly lazyrouter?: unknown;
}

/** The `crossOrigin`s on the way to a route, outermost first, and that route's method. */
export interface AnnotatedRoute {
  readonly annotations: readonly CorsSettings[];
  readonly method: string | undefined;
}

/** The settings of each `crossOrigin` middleware. */
export const annotations = new WeakMap<object, CorsSettings>();

/**
 * Looks ahead in Express's routes without running any. A preflight's route can be found in no other way, since it is
 * that of another method.
 */
export function findAnnotatedRoute(req: IncomingMessage, method: string): AnnotatedRoute | undefined {
  const { originalUrl = '', app } = req as { originalUrl?: string; app?: ExpressApplication };
  const stack = (app?.lazyrouter ? app._router : app?.router)?.stack;
  if (!stack) return undefined;
  const mountDepth = app?.path().split('/').filter(Boolean).length ?? 0;
  const path = `/${originalUrl
    .replace(/\?.*/s, '')
    .split('/')
    .slice(1 + mountDepth)
    .join('/')}`;
  try {
    const routes = [...search(stack, path, method.toLowerCase(), [])];
    // A route for every method is often one that passes the request on.
    return routes.find((route) => route.method !== undefined || route.isAnnotated) ?? routes[0];
  } catch (thrown) {
    // Express will answer 400 to a parameter that it cannot decode.
    if (thrown instanceof URIError) return undefined;
    throw thrown;
  }
}

type Candidate = AnnotatedRoute & { readonly isAnnotated: boolean };

function* search(
  stack: readonly Layer[],
  path: string,
  method: string,
  outer: readonly CorsSettings[],
): Iterable<Candidate> {
  const passed = [...outer];
  for (const shared of stack) {
    // In Express 4, `match` stores its result on the layer, which all requests share.
    const layer = Object.create(shared) as Layer;
    const match = layer.match(path);
    if (!match) continue;
    const rest = path.slice((match === true ? layer : match).path?.length).replace(/^\/?/, '/');
    const { route, handle } = layer;
    const annotation = annotations.get(handle);
    if (annotation) passed.push(annotation);
    else if (route) yield* inRoute(route.stack, method, passed);
    else if (handle.stack) yield* search(handle.stack, rest, method, passed);
  }
}

function inRoute(stack: readonly Layer[], asked: string, passed: readonly CorsSettings[]): Candidate[] {
  const method = asked === 'head' && !stack.some((layer) => layer.method === 'head') ? 'get' : asked;
  const layers = stack.filter((layer) => (layer.method ?? method) === method);
  if (layers.length === 0) return [];
  // `app.all` makes a layer for every method, those that nobody uses included.
  const isForAll = layers.every((layer) => !layer.method) || stack.some((layer) => layer.method === 'm-search');
  const own = layers.flatMap(({ handle }) => annotations.get(handle) ?? []);
  return [
    {
      annotations: [...passed, ...own],
      method: isForAll ? undefined : method.toUpperCase(),
      isAnnotated: own.length > 0,
    },
  ];
}
