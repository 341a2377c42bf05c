// The running filter: it finds the subject, and runs the first chain that matches.
import {
  andThen,
  formatPosition,
  quote,
  ServletException,
  subChain,
  type CompositeFilter,
  type DoFilter,
  type LoginRuntime,
} from '../api/index.js';
import type { NamedFilter, UrlChain } from './chains.js';
import { chainAt, policiesOf, traitsOf } from './description.js';
import type { Use } from './filters/filter.js';
import { pathOf, withoutSlash } from './paths.js';
import { combined, withStandIns } from './realms.js';
import type { SecurityManager } from './security-manager.js';
import { PlainUrlResponse, ShiroRequest, Subject, SUBJECT_ATTRIBUTE } from './subject.js';

export function configuredShiro(chains: readonly UrlChain[], manager: SecurityManager): CompositeFilter {
  const unportedRealm = manager.realms.find(({ unported }) => unported !== undefined)?.unported;
  const unportedAt = (path: string): string | undefined =>
    unportedRealm === undefined
      ? chainAt(chains, path)
          ?.steps.map(({ filter }) => filter.own?.unportedAt?.(path))
          .find(Boolean)
      : `the realm ${unportedRealm} has no port`;
  return {
    traits: traitsOf(chains),
    policies: policiesOf(chains, manager.realms),
    unportedAt,
    create: (runtime) => start(chains, manager, runtime),
  };
}

async function startChains(chains: readonly UrlChain[], runtime: LoginRuntime): Promise<Map<string, DoFilter>> {
  const started = new Map<NamedFilter, (use: Use) => DoFilter>();
  const running = new Map<string, DoFilter>();
  for (const { pattern, steps } of chains) {
    const filters = [];
    for (const { filter, pattern: source, options, at } of steps) {
      const make = started.get(filter) ?? (await filter.start(runtime));
      started.set(filter, make);
      filters.push({ doFilter: make({ pattern: source, options, at }) });
    }
    running.set(pattern.source, subChain(filters));
  }
  return running;
}

async function start(chains: readonly UrlChain[], manager: SecurityManager, runtime: LoginRuntime): Promise<DoFilter> {
  const realms = [];
  for (const realm of manager.realms) realms.push(await realm.start(runtime));
  const realm = withStandIns(combined(realms), manager.realms, runtime);
  const running = await startChains(chains, runtime);

  return function doFilter(plain, plainResponse, rest) {
    const subject = new Subject(plain, plainResponse, manager, realm);
    return andThen(Subject.resume(subject), () => {
      plain.setAttribute(SUBJECT_ATTRIBUTE, subject);
      const request = new ShiroRequest(plain, subject);
      const response = manager.nativeSessions ? new PlainUrlResponse(plainResponse) : plainResponse;
      const path = pathOf(request);
      const chain = chainAt(chains, path);
      if (!chain) return rest.doFilter(request, response);
      const { pattern, at, isDefault } = chain;
      rest.note?.(
        request,
        isDefault ? 'no line of [urls] matches' : `${quote(pattern.source)} decides (${formatPosition(at)})`,
      );
      const run = running.get(pattern.source);
      // Shiro would look for a chain under the pattern without its last slash, and fail or run two lines mixed.
      if (run && (pattern.matchesExactly(path) || pattern.source === withoutSlash(pattern.source)))
        return run(request, response, rest);
      throw new ServletException(
        `Shiro matches ${quote(pattern.source)} only with its last slash. Remove the slash from that line`,
      );
    });
  };
}
