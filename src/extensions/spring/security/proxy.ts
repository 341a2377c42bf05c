import { andFinally, orElse, type Awaitable } from '../../../core/awaitable.js';
import { formatPosition } from '../../../core/position.js';
import type { Reason } from '../../../core/refusal.js';
import type { Chain, ConfiguredFilter, DoFilter, Runtime } from '../../../filters/definition.js';
import { RequestContext } from './context.js';
import { findCause, RequestRejectedException } from './exceptions.js';
import { builtInFilters, type Occupant } from './layout.js';
import { firstMatch } from './matchers.js';
import type { ChainModel, SecurityModel } from './model.js';
import { Passage, type Link } from './passage.js';
import { controllerDoubt, isStricterAt } from './readings.js';
import { slotOrder } from './slots.js';
import { firewall, FirewalledRequest, FirewalledResponse } from './steps/firewall.js';
import { filtersOf, policiesOf, traitsOf } from './tools/description.js';
import { addressRules, chainsAt, partsOf } from './tools/division.js';
import { withStandInRealm } from './tools/logins.js';

/** Should a request reach a chain that cannot run here, it goes no further. */
function closed({ at }: ChainModel, why: string): Link {
  const fix = 'Keep every request of this chain on the Tomcat behind --fallback.';
  const reason: Reason = { code: 'SPRING_SECURITY_UNSUPPORTED', message: why, fix, at };
  return { step: (request, response, passage) => passage.refuse(request, response, 503, reason) };
}

async function linksOf(chain: ChainModel, model: SecurityModel, runtime: Runtime): Promise<Link[]> {
  const { http, unported } = chain;
  if (unported !== undefined) return [closed(chain, unported)];
  if (!http) return [];
  const builtIn = [...builtInFilters(withStandInRealm(http, runtime), model.generation, model.isTrial)];
  const placed: { order: number; filter: Occupant }[] = [
    ...http.customFilters,
    ...builtIn.map(([slot, filter]) => ({ order: slotOrder(slot), filter })),
  ];
  const links: Link[] = [];
  for (const { filter } of placed.sort((one, other) => one.order - other.order)) {
    if ('step' in filter) links.push(filter);
    else links.push({ step: await filter.create(runtime), lenient: model.isTrial && filter.traits.trial });
  }
  return links;
}

/** Spring's `FilterChainProxy`: the firewall, and then the first chain that matches. */
async function createProxy(model: SecurityModel, runtime: Runtime): Promise<DoFilter> {
  const inspect = firewall(model.firewall, model.at);
  const chains: (ChainModel & { readonly links: readonly Link[] })[] = [];
  for (const chain of model.chains) {
    const twin = chain.http && chains.find(({ http }) => http === chain.http);
    chains.push({ ...chain, links: twin?.links ?? (await linksOf(chain, model, runtime)) });
  }

  function pass(context: RequestContext, ...[plain, response, rest]: Parameters<DoFilter>): Awaitable<void> {
    const rejection = inspect(plain) ?? controllerDoubt(model, plain);
    if (rejection) throw new RequestRejectedException(rejection);
    const request = new FirewalledRequest(plain, model.at);
    const chain = firstMatch(chains, request);
    if (!chain?.links.length) noteUnguarded(chain, request, rest);
    const passage = new Passage(chain?.links ?? [], rest, context);
    context.progress = passage;
    return andFinally(
      () => passage.doFilter(request, new FirewalledResponse(response)),
      () => {
        context.progress = passage.outer;
        if (!passage.outer) context.clear();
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
    if (context.progress) return pass(context, request, response, chain);
    return orElse(
      () => pass(context, request, response, chain),
      (thrown) => reject(thrown, request, response, chain),
    );
  };
}

function noteUnguarded(chain: ChainModel | undefined, request: FirewalledRequest, rest: Chain): void {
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
export function configuredChains(model: SecurityModel): ConfiguredFilter {
  const isPartlyUnported = model.chains.some(
    (chain) => chain.unported !== undefined || filtersOf(chain).some((filter) => filter.unportedAt),
  );
  return {
    traits: { ...traitsOf(model), isStricterAt: (other, own) => isStricterAt(model, other, own) },
    policies: policiesOf(model),
    unportedAt: isPartlyUnported ? (path) => unportedAt(model.chains, path) : undefined,
    parts: partsOf(model.chains),
    addressRules: (tomcatSeesClient) => addressRules(model.chains, tomcatSeesClient),
    create: (runtime) => createProxy(model, runtime),
  };
}
