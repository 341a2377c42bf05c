import { groupBy } from '../../core/grouping.js';
import type { Located } from '../../core/position.js';
import type { Descriptor, ResourceCollection, SecurityConstraint } from '../../descriptor/model.js';
import { extensionOf } from '../../descriptor/url-pattern.js';

/** Who may pass. `pattern` is the one through which the deciding constraint applies. */
export type Access = { readonly pattern: Located } & (
  | { readonly kind: 'everyone' }
  /** `uncovered`: under `<deny-uncovered-http-methods>`, no constraint on the pattern names the method. */
  | { readonly kind: 'nobody' | 'uncovered' }
  | {
      readonly kind: 'users';
      /** Any one of them will do. `*` is already replaced by the application's roles. */
      readonly roles: ReadonlySet<string>;
      /** Whether `**` admits whoever has logged in. */
      readonly anyUser: boolean;
      /** Whether `*` occurs, which a realm's `allRolesMode` can widen. */
      readonly allRoles: boolean;
    }
);

/** What the constraints that apply to a request demand, all combined. */
export interface Demand {
  readonly constraints: readonly SecurityConstraint[];
  readonly access: Access;
  /** The `<transport-guarantee>`, if the request has to be secure. */
  readonly transport: Located | undefined;
}

/** `path` is the servlet path and path info, so that of the welcome file for a directory. Undefined: unconstrained. */
export type DemandLookup = (path: string, method: string) => Demand | undefined;

/** One pattern of one collection of a constraint. */
export interface Entry {
  readonly pattern: Located;
  readonly collection: ResourceCollection;
  readonly constraint: SecurityConstraint;
}

type DemandByMethod = (method: string) => Demand | undefined;

/** Stands for every method that no collection names. */
const OTHER_METHOD = ' ';

/** Works each demand out when it is first asked for. From then on a look-up costs the same however many there are. */
export function compileConstraints(descriptor: Descriptor): DemandLookup {
  const entries = entriesByPattern(descriptor);
  const roles = applicationRoles(descriptor);
  function table(groups: readonly Entry[][]): DemandByMethod {
    let demandOf: DemandByMethod | undefined;
    return (method) => (demandOf ??= demandByMethod(groups, descriptor, roles))(method);
  }
  const patterns = new Map([...entries].map(([text, group]) => [text, table([group])]));
  const rootGroups = [entries.get(''), entries.get('/')].filter((group) => group !== undefined);
  const root = rootGroups.length > 0 ? table(rootGroups) : undefined;
  const longestPattern = [...patterns.keys()].reduce((longest, text) => Math.max(longest, text.length), 0);

  function longestPrefix(path: string): DemandByMethod | undefined {
    let end = path.length <= longestPattern ? path.length : path.lastIndexOf('/', longestPattern);
    for (; end > 0; end = path.lastIndexOf('/', end - 1)) {
      const found = patterns.get(`${path.slice(0, end)}/*`);
      if (found) return found;
    }
    return patterns.get('/*');
  }

  // An exact or extension match ends the search even if it leaves the method out. The longest prefix does not, but
  // no shorter prefix is tried after it.
  return function demandFor(requested, method) {
    const path = requested === '' ? '/' : requested;
    const exact = path === '/' ? root : patterns.get(path);
    if (exact) return exact(method);
    const byPrefix = longestPrefix(path)?.(method);
    if (byPrefix) return byPrefix;
    const extension = extensionOf(path);
    return ((extension ? patterns.get(`*.${extension}`) : undefined) ?? patterns.get('/'))?.(method);
  };
}

/** What `*` stands for: Tomcat adds every role that is used to those that are declared. */
export function applicationRoles({ roles, constraints, servlets }: Descriptor): ReadonlySet<string> {
  const demanded = constraints.flatMap((constraint) => constraint.roles ?? []);
  const linked = servlets.flatMap(({ roleRefs }) => roleRefs.flatMap(({ link }) => link ?? []));
  const named = demanded.filter(({ text }) => text !== '*' && text !== '**');
  return new Set([...roles, ...named, ...linked].map(({ text }) => text));
}

export function entriesByPattern({ constraints }: Descriptor): Map<string, Entry[]> {
  const entries: Entry[] = [];
  for (const constraint of constraints) {
    for (const collection of constraint.collections) {
      for (const pattern of collection.urlPatterns) entries.push({ pattern, collection, constraint });
    }
  }
  return groupBy(entries, ({ pattern }) => pattern.text);
}

function covers({ methods, omittedMethods }: ResourceCollection, method: string): boolean {
  const isMethod = ({ text }: Located): boolean => text === method;
  return methods.length > 0 ? methods.some(isMethod) : !omittedMethods.some(isMethod);
}

/** Each group is the entries of one pattern; only the context root can be named by two. */
function demandByMethod(
  groups: readonly Entry[][],
  descriptor: Descriptor,
  roles: ReadonlySet<string>,
): DemandByMethod {
  const entries = groups.flat();
  function demandOf(method: string): Demand | undefined {
    const applies = ({ collection }: Entry): boolean => covers(collection, method);
    const applying = entries.filter(applies);
    const constraints = [...new Set(applying.map(({ constraint }) => constraint))];
    const uncovered = descriptor.denyUncoveredMethods ? groups.find((group) => !group.some(applies))?.[0] : undefined;
    if (uncovered)
      return { constraints, access: { kind: 'uncovered', pattern: uncovered.pattern }, transport: undefined };
    const access = combinedAccess(applying, descriptor, roles);
    return access && { constraints, access, transport: combinedTransport(constraints) };
  }
  const named = new Set<string>();
  for (const { collection } of entries) {
    for (const { text } of [...collection.methods, ...collection.omittedMethods]) named.add(text);
  }
  // Only named methods are kept, so that clients cannot fill the map.
  const demands = new Map<string, Demand | undefined>();
  const otherwise = demandOf(OTHER_METHOD);
  return (method) => {
    if (!named.has(method)) return otherwise;
    if (!demands.has(method)) demands.set(method, demandOf(method));
    return demands.get(method);
  };
}

/** An empty `<auth-constraint>` beats everything, none at all beats any roles, and roles add up. */
function combinedAccess(
  entries: readonly Entry[],
  descriptor: Descriptor,
  all: ReadonlySet<string>,
): Access | undefined {
  const closed = entries.find(({ constraint }) => constraint.roles?.length === 0);
  if (closed) return { kind: 'nobody', pattern: closed.pattern };
  const open = entries.find(({ constraint }) => !constraint.roles);
  if (open) return { kind: 'everyone', pattern: open.pattern };
  const [first] = entries;
  if (!first) return undefined;

  const roles = new Set(entries.flatMap(({ constraint }) => constraint.roles ?? []).map(({ text }) => text));
  const allRoles = roles.delete('*');
  // Every user has the role `*`, so declaring it opens `*` to all of them.
  const anyUser = (descriptor.hasAnyUserRole && roles.delete('**')) || (allRoles && all.has('*'));
  return { kind: 'users', pattern: first.pattern, roles: allRoles ? all : roles, anyUser, allRoles };
}

/** One constraint without a guarantee lifts it for all. Whatever is not exactly `NONE` is a guarantee. */
function combinedTransport(constraints: readonly SecurityConstraint[]): Located | undefined {
  const guarantees = constraints.map(({ transportGuarantee }) => transportGuarantee);
  return guarantees.every((guarantee) => guarantee && guarantee.text !== 'NONE') ? guarantees[0] : undefined;
}
