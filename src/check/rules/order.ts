// What one step needs of those before it. The traits say who reads and who sets; no class is named here.
import { warning, type Finding } from '../../core/finding.js';
import { citeLine, type Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Facet } from '../../filters/definition.js';
import type { AddressSet, LoginPolicy } from '../../filters/policy.js';
import { policiesOf, titleOf } from '../components.js';
import type { ChainEntry } from '../mappings.js';
import { reads, type Survey, type PathChain } from '../survey.js';

const FORWARDED: ReadonlyMap<Facet, string> = new Map([
  ['address', "the client's address"],
  ['scheme', 'the scheme'],
  ['host', 'the host'],
]);

/** What a filter lets a POST stand for. */
const OVERRIDDEN_METHODS = ['DELETE', 'PUT', 'PATCH'];

export function* checkOrder({ chains }: Survey): Iterable<Finding> {
  for (const chain of chains) {
    yield* methodChangedAfterGuard(chain);
    for (const [facet, what] of FORWARDED) {
      const index = chain.steps.findIndex(({ component }) => component.traits.sets?.includes(facet));
      const setter = chain.steps[index];
      if (!setter) continue;
      for (const reader of chain.steps.slice(0, index)) {
        if (!reads(reader, facet) || admitsOnlyTheProxy(reader, setter)) continue;
        const message = `${titleOf(reader.component)} reads ${what} before ${titleOf(setter.component)} sets it`;
        yield readBeforeSet(chain, reader, setter, `${message}, and so sees the proxy's`);
      }
    }
  }
}

/** Who may make a request: everybody, nobody, or users with one of these roles. An empty list is any user. */
type Audience = 'everybody' | 'nobody' | readonly string[];

function admitsMore(one: Audience, other: Audience): boolean {
  if (one === 'nobody' || other === 'everybody') return false;
  if (one === 'everybody' || other === 'nobody') return true;
  return other.length > 0 && (one.length === 0 || one.some((role) => !other.includes(role)));
}

function audienceOfConstraints({ demands }: PathChain, method: string): Audience {
  const access = demands.get(method)?.access;
  if (!access || access.kind === 'everyone') return 'everybody';
  if (access.kind !== 'users') return 'nobody';
  return access.anyUser ? [] : [...access.roles];
}

function audienceOfLogin(policy: LoginPolicy, path: string, method: string): Audience {
  return policy.isClosedAt?.(path, method) ? 'nobody' : (policy.rolesAt(path, method) ?? 'everybody');
}

/** A method that this step guards more strictly than POST, on this chain. */
function stricterThanPost(chain: PathChain, step: ChainEntry): string | undefined {
  const { component } = step;
  const { path } = chain.route;
  const logins = policiesOf(component, 'login').filter(({ covers }) => covers(path));
  const audiences = logins.map((policy) => (method: string) => audienceOfLogin(policy, path, method));
  if (component.kind === 'constraints') audiences.push((method) => audienceOfConstraints(chain, method));
  // A guard that does not describe its rules may have any.
  if (component.traits.guards && reads(step, 'method') && component.policies.length === 0) return OVERRIDDEN_METHODS[0];
  return OVERRIDDEN_METHODS.find((method) => audiences.some((of) => admitsMore(of('POST'), of(method))));
}

function* methodChangedAfterGuard(chain: PathChain): Iterable<Finding> {
  const index = chain.steps.findIndex(({ component }) => component.traits.sets?.includes('method'));
  const setter = chain.steps[index];
  if (!setter) return;
  for (const guard of chain.steps.slice(0, index)) {
    const method = stricterThanPost(chain, guard);
    if (method === undefined) continue;
    const message =
      `on ${quote(chain.label)}, ${titleOf(guard.component)} judges a POST, and ${titleOf(setter.component)} then ` +
      `turns it into a ${method}, so the stricter rule for ${method} can be bypassed`;
    const isConstraint = guard.component.kind === 'constraints';
    const at = isConstraint ? (chain.demands.get(method)?.access.pattern.at ?? guard.at) : guard.at;
    const fix = isConstraint
      ? `Guard POST as strictly as ${method}, or remove the filter.`
      : runFirst(setter, guard, at);
    yield warning('ORDER_READ_BEFORE_SET', at, message, fix);
  }
}

export function readBeforeSet(chain: PathChain, reader: ChainEntry, setter: ChainEntry, message: string): Finding {
  const guarantee = [...chain.demands.values()].find(({ transport }) => transport)?.transport;
  const at = reader.component.kind === 'constraints' && guarantee ? guarantee.at : reader.at;
  return warning('ORDER_READ_BEFORE_SET', at, `on ${quote(chain.label)}, ${message}`, runFirst(setter, reader, at));
}

/** How to make `late` run before `early`, for a finding that stands at `from`. */
export function runFirst(late: ChainEntry, early: ChainEntry, from: Position): string {
  const title = titleOf(late.component);
  if (late.component.kind === 'valve') return `Move ${title} above it, or into an outer element of server.xml.`;
  if (late.component.kind === 'front') return 'A servlet runs after every filter: configure this in a filter instead.';
  if (early.component.kind !== 'filter') return 'Filters run after all valves and constraints: use a valve instead.';
  const how = late.byServlet ? ', and map it by <url-pattern>: mappings by <servlet-name> run last' : '';
  return `Move the <filter-mapping> of ${title}, on ${citeLine(late.at, from)}, above this one${how}.`;
}

function sourceOf(set: AddressSet | undefined): string | undefined {
  return set?.form === 'pattern' ? set.pattern.source : set?.ranges.join();
}

/** An address rule that names the proxies themselves is meant to see the peer. */
function admitsOnlyTheProxy(reader: ChainEntry, setter: ChainEntry): boolean {
  const allowed = sourceOf(policiesOf(reader.component, 'address')[0]?.allow.value);
  const believed = sourceOf(policiesOf(setter.component, 'proxy')[0]?.internalProxies?.value);
  return allowed !== undefined && allowed === believed;
}
