// What a cross-origin request meets besides its CORS policy.
import { note, warning, type Finding } from '../../core/finding.js';
import { formatPosition } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Traits } from '../../filters/definition.js';
import type { CorsPolicy, NoncePolicy } from '../../filters/policy.js';
import { sameHeaderName } from '../../servlet/raw-headers.js';
import { policiesOf, titleOf } from '../components.js';
import type { Stop } from '../mappings.js';
import { corsOn, USUAL_METHODS, type Survey, type Way } from '../survey.js';
import { runFirst } from './order.js';

interface Cors {
  readonly stop: Stop;
  readonly policy: CorsPolicy;
}

const OPEN_OPTIONS =
  'Add <http-method-omission>OPTIONS</http-method-omission> here, and cover OPTIONS with a second constraint that has ' +
  'no <auth-constraint>; or set allowCorsPreflight on the authenticator valve.';

export function* checkCorsChains({ ways, plan }: Survey): Iterable<Finding> {
  const asksBasic = plan.security?.authType === 'BASIC';
  for (const way of ways) {
    const [first, ...others] = way.stops.flatMap((stop): Cors | [] => {
      const policy = corsOn(way, stop);
      return policy ? { stop, policy } : [];
    });
    if (!first || isClosed(way)) continue;
    for (const other of others) yield* secondPolicy(way, first, other);
    yield* blockedPreflights(way, first);
    if (allowedMethods(first.policy).some((method) => needsBasicLogin(way, method, asksBasic))) {
      yield* needs('Authorization', `${quote(way.label)} needs a BASIC login`, first.policy);
    }
    for (const stop of way.stops) {
      for (const nonce of policiesOf(stop.component, 'nonce')) yield* nonceHeader(stop, nonce, first.policy);
    }
  }
}

/** Nobody gets anything here, so nothing is lost with the preflight. */
function isClosed({ demands }: Way): boolean {
  return USUAL_METHODS.every((method) => demands.get(method)?.access.kind === 'nobody');
}

function* secondPolicy({ label }: Way, first: Cors, { stop, policy }: Cors): Iterable<Finding> {
  // Spring Security borrows the servlet's own mappings.
  if (formatPosition(policy.origins.at) === formatPosition(first.policy.origins.at)) return;
  const message =
    `on ${quote(label)}, ${titleOf(stop.component)} is a second CORS policy after ${titleOf(first.stop.component)}: ` +
    'a request has to suit both, and browsers reject a header that both send';
  yield warning('CORS_TWO_POLICIES', stop.at, message, 'Keep one policy for each path.');
}

function treatment({ route }: Way, { component: { traits } }: Stop): Traits['preflights'] {
  return traits.preflightsAt ? traits.preflightsAt(route.path) : traits.preflights;
}

function* blockedPreflights(way: Way, cors: Cors): Iterable<Finding> {
  const decider = way.stops.find((stop) => treatment(way, stop) !== undefined);
  if (!decider || treatment(way, decider) !== 'refuses') return;
  const [refuser, answerer] = [titleOf(decider.component), titleOf(cors.stop.component)];
  const refusal = `on ${quote(way.label)}, ${refuser} refuses preflights, which carry no credentials`;
  if (way.stops.indexOf(cors.stop) < way.stops.indexOf(decider)) {
    const fix = `Let ${answerer} end preflights itself, with chainPreflight set to false.`;
    yield warning('PREFLIGHT_BLOCKED', cors.stop.at, `${refusal}, and ${answerer} passes them on to it`, fix);
  } else {
    const fix = decider.component.kind === 'constraints' ? OPEN_OPTIONS : runFirst(cors.stop, decider);
    yield warning('PREFLIGHT_BLOCKED', decider.at, `${refusal}, before ${answerer} can answer them`, fix);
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

function needsBasicLogin({ demands, stops, route: { path } }: Way, method: string, containerAsks: boolean): boolean {
  if (containerAsks && demands.get(method)?.access.kind === 'users') return true;
  return stops
    .flatMap(({ component }) => policiesOf(component, 'login'))
    .some((login) => login.basic && !login.form && login.covers(path) && login.rolesAt(path, method) !== undefined);
}

/** A nonce lives in the session, so only a page that may send cookies can have one. */
function* nonceHeader({ component }: Stop, nonce: NoncePolicy, policy: CorsPolicy): Iterable<Finding> {
  const { header, source, safeMethods } = nonce;
  const changes = allowedMethods(policy).some((method) => !safeMethods.includes(method));
  if (header === undefined || !('fetchValue' in source) || !changes || !policy.credentials.value) return;
  yield* needs(header, `${titleOf(component)} needs its nonce in a header`, policy);
  const { value, parameter, at } = policy.exposedHeaders;
  if (lists(value, header)) return;
  const message = `a page on another origin cannot read the nonce that ${titleOf(component)} sends in ${header}`;
  yield note('CORS_HEADER_NEEDED', at, message, `Add ${header} to ${parameter}.`);
}
