import { quote } from '../../core/printable.js';
import type { Descriptor } from '../../descriptor/model.js';
import type { Plan, PlannedFilter } from '../../container/plan/plan.js';
import { compileConstraints, type Demand } from '../../container/security/constraints.js';

/** A guard that keeps state in the session. The two sides share none, so it runs on one of them only. */
export interface SessionGuard {
  readonly name: string;
  /** @param filters Those that are mapped to the request. */
  covers(this: void, path: string, filters: readonly PlannedFilter[]): boolean;
  /** The paths that it forwards to. */
  readonly pages?: readonly string[];
}

export function isLoginAction(path: string): boolean {
  return path.endsWith('/j_security_check');
}

/** What the constraints demand at a path, for any method. */
export function demandsOf(descriptor: Descriptor): (path: string) => Demand[] {
  const demandFor = compileConstraints(descriptor);
  const named = descriptor.constraints
    .flatMap(({ collections }) => collections)
    .flatMap(({ methods, omittedMethods }) => [...methods, ...omittedMethods]);
  const methods = [...new Set(named.map(({ text }) => text)), 'any other'];
  return (path) => methods.flatMap((method) => demandFor(path, method) ?? []);
}

export function formLoginOf(
  { security, deployment: { descriptor } }: Plan,
  needsLogin: (path: string) => boolean,
): SessionGuard | undefined {
  if (!security?.traits.usesSession) return undefined;
  return {
    name: 'the FORM login',
    covers: (path) => isLoginAction(path) || needsLogin(path),
    pages: [descriptor.login?.loginPage, descriptor.login?.errorPage].flatMap((page) => page?.text ?? []),
  };
}

export function filterGuardsOf({ filters }: Plan): SessionGuard[] {
  return filters.flatMap((filter): SessionGuard[] => {
    const { traits, parts } = filter.configured ?? {};
    const name = `the filter ${quote(filter.declaration.name.text)}`;
    if (!traits?.usesSession || !traits.guards) return [];
    if (!parts) return [{ name, covers: (_path, mapped) => mapped.includes(filter) }];
    return parts
      .filter(({ usesSession }) => usesSession)
      .map(({ pattern, covers }) => ({
        name: `the chain ${quote(pattern)} of ${name}`,
        covers: (path, mapped) => mapped.includes(filter) && covers(path),
      }));
  });
}
