// What a cross-origin request meets besides its CORS policy.
import { note, warning, type Finding } from '../../core/finding.js';
import { formatPosition } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Traits } from '../../filters/definition.js';
import type { CorsPolicy, NoncePolicy } from '../../filters/policy.js';
import { sameHeaderName } from '../../servlet/raw-headers.js';
import { policiesOf, titleOf } from '../components.js';
import type { ChainEntry } from '../mappings.js';
import { corsOn, USUAL_METHODS, type Survey, type PathChain } from '../survey.js';
import { runFirst } from './order.js';

interface Cors {
  readonly step: ChainEntry;
  readonly policy: CorsPolicy;
}

const OPEN_OPTIONS =
  'Add <http-method-omission>OPTIONS</http-method-omission> here, and cover OPTIONS with a second constraint that has ' +
  'no <auth-constraint>; or set allowCorsPreflight on the authenticator valve.';

export function* checkCorsChains({ chains, plan }: Survey): Iterable<Finding> {
  const asksBasic = plan.security?.authType === 'BASIC';
  const [blocked, unreadable]: [Finding[], Finding[]] = [[], []];
  for (const chain of chains) {
    const [first, ...others] = chain.steps.flatMap((step): Cors | [] => {
      const policy = corsOn(chain, step);
      return policy ? { step, policy } : [];
    });
    if (!first || isClosed(chain)) continue;
    for (const other of others) yield* secondPolicy(chain, first, other);
    for (const finding of blockedPreflights(chain, first)) blocked.push(finding);
    for (const finding of unreadableRefusals(chain, first)) unreadable.push(finding);
    if (allowedMethods(first.policy).some((method) => needsBasicLogin(chain, method, asksBasic))) {
      yield* needs('Authorization', `${quote(chain.label)} needs a BASIC login`, first.policy);
    }
    for (const step of chain.steps) {
      for (const nonce of policiesOf(step.component, 'nonce')) yield* nonceHeader(step, nonce, first.policy);
    }
  }
  yield* blocked;
  // One move mends both, and a warning on one path outweighs a note on another.
  const mended = new Set(blocked.map(formatPosition));
  yield* unreadable
    .filter((finding) => !mended.has(formatPosition(finding)))
    .sort((one, other) => Number(one.severity === 'note') - Number(other.severity === 'note'));
}

/** Nobody gets anything here, so nothing is lost with the preflight. */
function isClosed({ demands }: PathChain): boolean {
  return USUAL_METHODS.every((method) => demands.get(method)?.access.kind === 'nobody');
}

function* secondPolicy({ label }: PathChain, first: Cors, { step, policy }: Cors): Iterable<Finding> {
  // Spring Security borrows the servlet's own mappings.
  if (formatPosition(policy.origins.at) === formatPosition(first.policy.origins.at)) return;
  const message =
    `on ${quote(label)}, ${titleOf(step.component)} is a second CORS policy after ${titleOf(first.step.component)}: ` +
    'a request has to pass both, and browsers reject a header that both send';
  yield warning('CORS_TWO_POLICIES', step.at, message, 'Keep one policy for each path.');
}

function treatment({ route }: PathChain, { component: { traits } }: ChainEntry): Traits['preflights'] {
  return traits.preflightsAt ? traits.preflightsAt(route.path) : traits.preflights;
}

function* blockedPreflights(chain: PathChain, cors: Cors): Iterable<Finding> {
  const decider = chain.steps.find((step) => treatment(chain, step) !== undefined);
  if (!decider || treatment(chain, decider) !== 'refuses') return;
  const [refuser, answerer] = [titleOf(decider.component), titleOf(cors.step.component)];
  const refusal = `on ${quote(chain.label)}, ${refuser} refuses preflights, which carry no credentials`;
  if (chain.steps.indexOf(cors.step) < chain.steps.indexOf(decider)) {
    const fix = `Let ${answerer} end preflights itself, with chainPreflight set to false.`;
    yield warning('PREFLIGHT_BLOCKED', cors.step.at, `${refusal}, and ${answerer} passes them on to it`, fix);
  } else {
    const fix = decider.component.kind === 'constraints' ? OPEN_OPTIONS : runFirst(cors.step, decider, decider.at);
    yield warning('PREFLIGHT_BLOCKED', decider.at, `${refusal}, before ${answerer} can answer them`, fix);
  }
}

/** A guard that runs before the CORS policy refuses without its headers, and the page sees only a network error. */
function* unreadableRefusals(chain: PathChain, cors: Cors): Iterable<Finding> {
  for (const guard of chain.steps.slice(0, chain.steps.indexOf(cors.step))) {
    const { component } = guard;
    if (component.kind === 'constraints' || !component.traits.guards || component.status !== 'built-in') continue;
    // A page has to react to these: it waits, fetches a nonce or logs in.
    const isRoutine = component.policies.some(
      (policy) =>
        policy.kind === 'rate' ||
        (policy.kind === 'nonce' &&
          'fetchValue' in policy.source &&
          allowedMethods(cors.policy).some((method) => !policy.safeMethods.includes(method))) ||
        (policy.kind === 'login' && policy.covers(chain.route.path) && policy.rolesAt(chain.route.path, 'GET')),
    );
    const message =
      `on ${quote(chain.label)}, ${titleOf(component)} refuses before ${titleOf(cors.step.component)} has added its ` +
      'headers, so a page on another origin sees a network error and not the status';
    const severity = isRoutine && cors.step.component.kind !== 'front' ? warning : note;
    yield severity('REFUSAL_UNREADABLE', guard.at, message, runFirst(cors.step, guard, guard.at));
  }
}

function lists(names: readonly string[], wanted: string): boolean {
  return names.some((name) => name === '*' || sameHeaderName(name, wanted));
}

function* needs(header: string, why: string, { anyHeader, headers }: CorsPolicy): Iterable<Finding> {
  if (anyHeader || lists(headers.value, header)) return;
  const message = `${why}, but ${headers.parameter} does not let a page send ${header}`;
  const fix = `${headers.isDefault ? `Set ${headers.parameter}, and add` : 'Add'} ${header} to the list.`;
  yield warning('CORS_HEADER_NEEDED', headers.at, message, fix);
}

function allowedMethods({ anyMethod, methods }: CorsPolicy): readonly string[] {
  return (anyMethod ? USUAL_METHODS : methods.value).filter((method) => method !== 'OPTIONS');
}

function needsBasicLogin(
  { demands, steps, route: { path } }: PathChain,
  method: string,
  containerAsks: boolean,
): boolean {
  if (containerAsks && demands.get(method)?.access.kind === 'users') return true;
  return steps
    .flatMap(({ component }) => policiesOf(component, 'login'))
    .some((login) => login.basic && !login.form && login.covers(path) && login.rolesAt(path, method) !== undefined);
}

/** A nonce lives in the session, so only a page that may send cookies can have one. */
function* nonceHeader({ component }: ChainEntry, nonce: NoncePolicy, policy: CorsPolicy): Iterable<Finding> {
  const { header, source, safeMethods } = nonce;
  const changes = allowedMethods(policy).some((method) => !safeMethods.includes(method));
  if (header === undefined || !('fetchValue' in source) || !changes || !policy.credentials.value) return;
  yield* needs(header, `${titleOf(component)} needs its nonce in a header`, policy);
  const { value, parameter, at } = policy.exposedHeaders;
  if (lists(value, header)) return;
  const message = `a page on another origin cannot read the nonce that ${titleOf(component)} sends in ${header}`;
  yield note('CORS_HEADER_NEEDED', at, message, `Add ${header} to ${parameter}.`);
}
