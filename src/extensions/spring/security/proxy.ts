import { andFinally, orElse, type Awaitable } from '../../../core/awaitable.js';
import { formatPosition } from '../../../core/position.js';
import type { Reason } from '../../../core/refusal.js';
import type { CompositeFilter } from '../../../filters/composite.js';
import type { Chain, DoFilter, Runtime } from '../../../filters/definition.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { runningSecurity } from '../tags/running-security.js';
import { RequestContext } from './context.js';
import { findCause, RequestRejectedException } from './exceptions.js';
import { builtInFilters, type SlotFilter } from './layout.js';
import { firstMatch } from './matchers.js';
import type { ChainModel, SecurityModel, HttpModel } from './model.js';
import { joinLinks, type Link } from './links.js';
import { controllerAmbiguity, isStricterAt, asMatched } from './readings.js';
import { slotOrder, type Slot } from './slots.js';
import { firewall, FirewalledRequest, FirewalledResponse } from './steps/firewall.js';
import { StrippedRequest } from './steps/lenient-firewall.js';
import { filtersOf, policiesOf, traitsOf } from './tools/description.js';
import { addressRules, chainsAt, partsOf } from './tools/division.js';
import { withStandInRealm } from './tools/logins.js';

/** Should a request reach a chain that cannot run here, it goes no further. */
function closed({ at }: ChainModel, why: string): Link {
  const fix = 'Keep every request of this chain on the Tomcat behind --fallback.';
  const reason: Reason = { code: 'SPRING_SECURITY_UNSUPPORTED', message: why, fix, at };
  return { doFilter: (request, response, chain) => chain.refuse(request, response, 503, reason) };
}

async function linksOf(chain: ChainModel, model: SecurityModel, runtime: Runtime): Promise<Link[]> {
  const { http, unported } = chain;
  if (unported !== undefined) return [closed(chain, unported)];
  if (!http) return [];
  const ownFilters = (of: HttpModel): ReadonlyMap<Slot, SlotFilter> =>
    builtInFilters(withStandInRealm(of, runtime), model.generation, model.isReportOnly);
  const { namespace, declared } = http.parts ?? { namespace: http, declared: [] };
  const placed: { order: number; filter: SlotFilter }[] = [
    ...http.customFilters,
    ...Array.from(namespace ? ownFilters(namespace) : [], ([slot, filter]) => ({ order: slotOrder(slot), filter })),
    ...declared.flatMap(({ order, slot, model: own }) => {
      const filter = ownFilters(own).get(slot);
      return filter ? { order, filter } : [];
    }),
  ];
  const links: Link[] = [];
  for (const { filter } of placed.sort((one, other) => one.order - other.order)) {
    if ('doFilter' in filter) links.push(filter);
    else
      links.push({
        doFilter: await filter.create(runtime),
        reportOnly: model.isReportOnly && filter.traits.obeysReportOnly,
      });
  }
  return links;
}

/** Spring's `FilterChainProxy`: the firewall, and then the first chain that matches. */
async function createProxy(model: SecurityModel, runtime: Runtime): Promise<DoFilter> {
  runningSecurity.set(runtime.servletContext, model);
  const inspect = firewall(model.firewall, model.generation, model.at);
  const isLenient = 'isLenient' in model.firewall;
  const checksHeaders = !isLenient && model.generation.thoroughFirewall;
  const chains: (ChainModel & { readonly doFilter: DoFilter | undefined })[] = [];
  for (const chain of model.chains) {
    const twin = chain.http && chains.find(({ http }) => http === chain.http);
    const links = twin ? [] : await linksOf(chain, model, runtime);
    chains.push({ ...chain, doFilter: links.length > 0 ? joinLinks(links) : twin?.doFilter });
  }

  function pass(context: RequestContext, ...[given, response, after]: Parameters<DoFilter>): Awaitable<void> {
    const stripped = isLenient ? StrippedRequest.of(given) : undefined;
    const [plain, rest] = [stripped ?? given, stripped?.restoringIn(after) ?? after];
    const rejection = inspect(plain) ?? controllerAmbiguity(model, plain);
    if (rejection) throw new RequestRejectedException(rejection);
    const request = checksHeaders ? new FirewalledRequest(plain, model.at) : plain;
    const chain = firstMatch(chains, request);
    if (!chain?.doFilter) noteUnguarded(chain, request, rest);
    const outer = context.progress;
    context.progress = { outer, chain: chain?.doFilter, entered: 0 };
    const firewalled = new FirewalledResponse(response);
    return andFinally(
      () => (chain?.doFilter ? chain.doFilter(request, firewalled, rest) : rest.doFilter(request, firewalled)),
      () => {
        context.progress = outer;
        if (!outer) context.clear();
      },
    );
  }

  function reject(thrown: unknown, ...[request, response, chain]: Parameters<DoFilter>): Awaitable<void> {
    const rejected = findCause(thrown, RequestRejectedException);
    if (!rejected) throw thrown;
    if (model.rejectionStatus !== undefined) {
      return chain.refuse(request, response, model.rejectionStatus, rejected.reason);
    }
    return chain.refuse(request, response, 500, rejected.reason, () => {
      throw rejected;
    });
  }

  return function doFilter(request, response, chain) {
    const context = RequestContext.of(request);
    context.store = runtime.store;
    if (context.progress) return pass(context, request, response, chain);
    return orElse(
      () => pass(context, request, response, chain),
      (thrown) => reject(thrown, request, response, chain),
    );
  };
}

function noteUnguarded(chain: ChainModel | undefined, request: HttpServletRequest, rest: Chain): void {
  rest.note?.(
    request,
    chain
      ? `admitted: ${chain.matcher.description} has no security (${formatPosition(chain.at)})`
      : 'admitted: no chain matches',
  );
}

function unportedAt(chains: readonly ChainModel[], path: string): string | undefined {
  return chainsAt(chains, path)
    .flatMap((chain) => [chain.unported, ...filtersOf(chain).map((filter) => filter.unportedAt?.(path))])
    .find((reason) => reason !== undefined);
}

/** The filter that a model describes. */
export function configuredChains(model: SecurityModel): CompositeFilter {
  const isPartlyUnported = model.chains.some(
    (chain) => chain.unported !== undefined || filtersOf(chain).some((filter) => filter.unportedAt),
  );
  return {
    traits: {
      ...traitsOf(model),
      isStricterAt: (other, own) => isStricterAt(model, asMatched(model, other), asMatched(model, own)),
    },
    policies: policiesOf(model),
    unportedAt: isPartlyUnported ? (path) => unportedAt(model.chains, path) : undefined,
    parts: partsOf(model.chains),
    addressRules: (tomcatSeesClient) => addressRules(model, tomcatSeesClient),
    create: (runtime) => createProxy(model, runtime),
  };
}
