import type { Position } from '../../../../core/position.js';
import type { SamplesPolicy } from '../../../../filters/policy.js';
import type { RequestMatcher } from '../matchers.js';
import type { ChainModel, HttpModel, SecurityModel } from '../model.js';
import { exampleOf } from './routes.js';

type Sample = SamplesPolicy['samples'][number];

const REJECTED_ENDINGS = [';a=b', '//x', '/%2e', '/%25', '/./x'];

/** Inside the pattern, just beside it, and inside it with another method. */
function* around(kind: string, { description, route }: RequestMatcher, at: Position): Iterable<Sample> {
  const example = route && exampleOf(route);
  if (!route || example === undefined) return;
  const rule = `${kind} ${description}`;
  const { method = 'GET', servletPath = '' } = route;
  const inside = encodeURI(servletPath + example);
  const folder = inside.replace(/\/x\/y$/, '');
  const paths = new Set([inside, folder || '/', `${folder}/`, `${folder || '/'}x`, inside.toUpperCase()]);
  for (const path of paths) yield { rule, at, method, path };
  for (const other of ['GET', 'HEAD', 'OPTIONS', 'POST'])
    if (other !== method) yield { rule, at, method: other, path: inside };
}

function* loginSamples({ formLogin, logout, basic }: HttpModel, path: string | undefined): Iterable<Sample> {
  if (formLogin) {
    const { at, page, matcher } = formLogin;
    if (page.startsWith('/')) yield { rule: 'the login page', at, method: 'GET', path: page };
    yield* around('the login at', matcher, at);
  }
  if (logout) yield* around('the logout at', logout.matcher, logout.at);
  if (basic) {
    // Malformed, so that it counts against nobody's account.
    yield { rule: 'HTTP Basic', at: basic.at, method: 'GET', path, headers: { Authorization: 'Basic !' } };
  }
}

function* chainSamples({ matcher, at, http }: ChainModel): Iterable<Sample> {
  yield* around('the chain for', matcher, at);
  if (!http) return;
  const example = matcher.route && exampleOf(matcher.route);
  const path = example && encodeURI(example);
  for (const rule of http.authorization?.rules ?? []) yield* around('the rule for', rule.matcher, rule.at);
  for (const rule of http.channels) yield* around('the channel of', rule.matcher, rule.at);
  yield* loginSamples(http, path);
  if (http.sessions.invalidSessionUrl !== undefined) {
    const headers = { Cookie: `JSESSIONID=${'0'.repeat(32)}` };
    yield { rule: 'invalid-session-url', at: http.sessions.at, method: 'GET', path, headers };
  }
}

export function* samplesOf({ chains, at }: SecurityModel): Iterable<Sample> {
  for (const chain of chains) yield* chainSamples(chain);
  const route = chains[0]?.matcher.route;
  const path = encodeURI((route && exampleOf(route)) ?? '/x');
  for (const ending of REJECTED_ENDINGS) yield { rule: 'the firewall', at, method: 'GET', path: path + ending };
  yield { rule: 'the firewall', at, method: 'PROPFIND', path };
}
