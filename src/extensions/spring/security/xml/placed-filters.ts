// The filters that a chain names: with `<custom-filter>`, or as the list of a `<filter-chain>`.
import type { BeanValue } from '../../beans/bean.js';
import { attempt, attemptAsync } from '../../beans/fault.js';
import { filterBean } from '../../filter-bean.js';
import type { CustomFilter, DeclaredFilter, HttpModel } from '../model.js';
import { slotOrder } from '../slots.js';
import { emptyChain, isSecurityFilter, securityFilterBean } from './filter-beans.js';
import { unsupported, type Reading } from './reading.js';

export interface PlacedBean {
  readonly value: BeanValue;
  readonly order: number;
}

/** Adds what the tools need to know of a declared filter. */
function described(chain: HttpModel, { slot, model }: DeclaredFilter): HttpModel {
  const { sessions } = chain;
  return {
    ...chain,
    sessions:
      slot === 'SECURITY_CONTEXT_FILTER'
        ? model.sessions
        : { ...sessions, limit: sessions.limit ?? model.sessions.limit },
    headers: [...chain.headers, ...model.headers],
    providers: [...chain.providers, ...model.providers],
    csrf: chain.csrf ?? model.csrf,
    logout: chain.logout ?? model.logout,
    formLogin: chain.formLogin ?? model.formLogin,
    basic: chain.basic ?? model.basic,
    anonymous: chain.anonymous ?? model.anonymous,
    rememberMe: slot === 'REMEMBER_ME_FILTER' ? model.rememberMe : chain.rememberMe,
  };
}

/** Of several interceptors that each run once for a request, only the first decides. */
function decidingRules(
  namespace: HttpModel | undefined,
  declared: readonly DeclaredFilter[],
  reading: Reading,
): HttpModel['authorization'] {
  const own = namespace ? [{ order: slotOrder('FILTER_SECURITY_INTERCEPTOR'), model: namespace }] : [];
  const [first, ...others] = [...own, ...declared]
    .sort((one, other) => one.order - other.order)
    .flatMap(({ model }) => model.authorization ?? []);
  const second = others.find(({ dispatches }) => dispatches !== 'first' || first?.dispatches !== 'first');
  if (second)
    reading.report(unsupported(second.at, 'a second set of rules in one chain', 'Join the rules into one list.'));
  return first;
}

/** The chain with these filters in it. `namespace` has the filters of its `<http>`, if it has one. */
export async function withFilters(
  namespace: HttpModel | undefined,
  at: HttpModel['at'],
  beans: readonly PlacedBean[],
  reading: Reading,
): Promise<HttpModel> {
  const { environment, report } = reading;
  const customFilters: CustomFilter[] = [];
  const declared: DeclaredFilter[] = [];
  for (const { value, order } of beans) {
    // A bean that cannot be read is reported by `filterBean`.
    const className =
      attempt(
        () => undefined,
        () => value.bean().className.text,
      ) ?? '';
    const isReplaced = [className, value.reference?.text ?? ''].some(environment.isReplaced);
    if (isReplaced || !isSecurityFilter(className))
      customFilters.push({ order, filter: await filterBean(value, environment) });
    else {
      const filter = await attemptAsync(report, () => securityFilterBean(value, reading));
      if (filter) declared.push({ ...filter, order });
    }
  }
  if (namespace && declared.length === 0) return { ...namespace, customFilters };
  return {
    ...declared.reduce(described, namespace ?? emptyChain(at)),
    authorization: decidingRules(namespace, declared, reading),
    customFilters,
    parts: { namespace, declared },
  };
}
