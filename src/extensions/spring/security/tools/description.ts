import { formatPosition } from '../../../../core/position.js';
import type { CompositeFilter } from '../../../../filters/composite.js';
import type { Facet, Traits } from '../../../../filters/definition.js';
import type { CorsPolicy, NoncePolicy, Policy } from '../../../../filters/policy.js';
import { type Access, termsOf } from '../access/expression.js';
import type { ChainModel, CsrfModel, HttpModel, SecurityModel } from '../model.js';
import { CookieCsrfTokenRepository } from '../steps/csrf-repositories.js';
import { SAFE_METHODS } from '../steps/csrf.js';
import { adviceOn, answersPreflights, preflightBlocker, preflightsAt } from './advice.js';
import { loginPolicy } from './logins.js';
import { samplesOf } from './samples.js';

/** The filters of a chain that are configured elsewhere. */
export function filtersOf({ http }: ChainModel): CompositeFilter[] {
  return [http?.cors ?? [], ...(http?.customFilters ?? []).map(({ filter }) => filter)].flat();
}

export function asksAddress(access: Access): boolean {
  return termsOf(access).some((term) =>
    (term.kind === 'equal' ? [term.left, term.right] : [term]).some(({ kind }) => kind === 'address'),
  );
}

/** The scheme and the host make the redirects, and decide on HSTS and secure cookies. */
function readsOf({ authorization, csrf, formLogin }: HttpModel): Facet[] {
  const readsAddress = authorization?.rules.some(({ access }) => typeof access === 'function' || asksAddress(access));
  const facets = ['scheme', 'host', readsAddress && 'address', (csrf ?? formLogin) && 'parameters'] as const;
  return facets.filter((facet) => typeof facet === 'string');
}

export function usesSession({ sessions, csrf }: HttpModel): boolean {
  return (
    sessions.creation !== 'stateless' ||
    sessions.repository.inSession ||
    (csrf !== undefined && !(csrf.repository instanceof CookieCsrfTokenRepository))
  );
}

export function traitsOf(model: SecurityModel): Traits {
  const { chains } = model;
  const secured = chains.flatMap(({ http }) => http ?? []);
  const inner = chains.flatMap(filtersOf).map(({ traits }) => traits);
  const answers = chains.some(answersPreflights) ? 'answers' : undefined;
  return {
    reads: [...new Set<Facet>(['method', ...secured.flatMap(readsOf), ...inner.flatMap(({ reads = [] }) => reads)])],
    sets: [...new Set(inner.flatMap(({ sets = [] }) => sets))],
    guards: true,
    preflights: chains.some(preflightBlocker) ? 'refuses' : answers,
    preflightsAt: (path) => preflightsAt(model, path),
    usesSession: secured.some(usesSession) || inner.some((traits) => traits.usesSession),
  };
}

function noncePolicy({ repository, handling }: CsrfModel): NoncePolicy {
  const { parameterName: parameter, headerName: header } = repository;
  const source = { attribute: handling.attribute ?? parameter };
  return { kind: 'nonce', parameter, header, source, safeMethods: SAFE_METHODS, denyStatus: 403 };
}

/** A policy for every path is in force only where its chain is. */
function corsPolicies(chain: ChainModel): CorsPolicy[] {
  const { route } = chain.matcher;
  const scope = route?.syntax === 'regex' ? undefined : route?.pattern;
  return filtersOf(chain)
    .flatMap(({ policies }) => policies)
    .filter((policy) => policy.kind === 'cors')
    .map((policy) => ((policy.path ?? '/**') === '/**' ? { ...policy, path: scope } : policy));
}

function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

export function policiesOf(model: SecurityModel): Policy[] {
  const secured = model.chains.flatMap(({ http }) => http ?? []);
  const inner = [...new Set(model.chains.flatMap(filtersOf))].flatMap(({ policies }) => policies);
  const nonces = secured.flatMap(({ csrf }) => (csrf ? noncePolicy(csrf) : []));
  const names = secured.flatMap(({ headers }) => headers).flatMap((writer) => writer.names);
  return [
    ...distinct(model.chains.flatMap(corsPolicies), ({ path, origins }) => `${path} ${formatPosition(origins.at)}`),
    ...distinct(nonces, (policy) => JSON.stringify(policy)),
    ...inner.filter(({ kind }) => kind === 'headers' || kind === 'samples' || kind === 'advice'),
    ...model.chains.flatMap((chain) => loginPolicy(chain, model.chains) ?? []),
    { kind: 'headers', names: [...new Set(names)] },
    { kind: 'samples', samples: [...samplesOf(model)] },
    { kind: 'advice', findings: () => adviceOn(model) },
  ];
}
