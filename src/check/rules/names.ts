// Names of methods and headers, in CORS policies, proxy settings and constraints.
import { METHODS } from 'node:http';
import { warning, type Finding } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import type { Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { CorsPolicy, ProxyPolicy } from '../../filters/policy.js';
import { isToken } from '../../servlet/raw-headers.js';
import { policiesOf, type Component } from '../components.js';
import { eachEntry } from '../entries.js';
import { USUAL_METHODS, type Survey } from '../survey.js';

interface Place {
  readonly parameter: string;
  readonly at: Position;
}

const USUAL_HEADERS = ['Authorization', 'Content-Type', 'X-Requested-With'];
const PROXY_HEADERS = ['For', 'Proto', 'Host', 'Port'].map((end) => `X-Forwarded-${end}`);

export function* checkNames({ components, descriptor }: Survey): Iterable<Finding> {
  for (const component of components.all) {
    for (const policy of policiesOf(component, 'cors')) yield* checkLists(policy);
    for (const policy of policiesOf(component, 'proxy')) yield* checkProxyHeaders(policy, component);
  }
  for (const { methods, omittedMethods } of descriptor.constraints.flatMap(({ collections }) => collections)) {
    for (const { text, at } of methods) yield* checkMethod(text, { parameter: '<http-method>', at });
    for (const { text, at } of omittedMethods) yield* checkMethod(text, { parameter: '<http-method-omission>', at });
  }
}

function* checkLists(policy: CorsPolicy): Iterable<Finding> {
  const { anyMethod, methods, anyHeader, headers, exposedHeaders, credentials } = policy;
  if (!anyMethod) {
    yield* eachEntry(methods.value, (method) => checkMethod(method, methods));
    if (!methods.value.some(Boolean)) {
      const message = `${methods.parameter} is empty, so no method is allowed`;
      yield warning('ADMITS_NOBODY', methods.at, message, 'List the methods, or remove it for the default.');
    }
  }
  if (!anyHeader && !headers.isDefault) yield* eachEntry(headers.value, (name) => checkHeader(name, headers));
  // It is the browser that reads this `*`, and only for a request without credentials.
  const exposed = exposedHeaders.value.filter((name) => name !== '*' || credentials.value);
  yield* eachEntry(exposed, (name) => checkHeader(name, exposedHeaders));
}

function* checkProxyHeaders({ headers }: ProxyPolicy, { declaration }: Component): Iterable<Finding> {
  const read = Object.values(headers).flat();
  for (const { name, value } of declaration.params) {
    if (!name.text.endsWith('Header') || value.text === '' || !read.includes(value.text)) continue;
    const subject = `${quote(value.text)} in ${name.text}`;
    const meant = nearMiss(value.text, PROXY_HEADERS, 1);
    if (meant !== undefined && meant.toLowerCase() !== value.text.toLowerCase()) {
      yield warning('NAME_NEVER_SENT', value.at, `${subject} does not match the header ${meant}`, `Write ${meant}.`);
    } else if (!isToken(value.text) && !/[$@]/.test(value.text)) {
      yield warning('NAME_NEVER_SENT', value.at, `${subject} is not the name of a header`, 'Name one header.');
    }
  }
}

function* checkMethod(name: string, place: Place): Iterable<Finding> {
  if (METHODS.includes(name)) return;
  const meant = nearMiss(name, USUAL_METHODS, 1) ?? (name === name.toUpperCase() ? undefined : name.toUpperCase());
  yield* checkName('method', name, meant, place);
}

function* checkHeader(name: string, place: Place): Iterable<Finding> {
  const meant = nearMiss(name, USUAL_HEADERS, 1);
  if (meant?.toLowerCase() !== name.toLowerCase()) yield* checkName('header', name, meant, place);
}

function* checkName(
  what: string,
  name: string,
  meant: string | undefined,
  { parameter, at }: Place,
): Iterable<Finding> {
  const subject = `${quote(name)} in ${parameter}`;
  if (name.includes('*')) {
    yield warning('WILDCARD_LITERAL', at, `${subject} is taken for the name of a ${what}`, `List each ${what}.`);
  } else if (!isToken(name)) {
    const separately = parameter.startsWith('<') ? `a ${parameter} of its own` : 'an entry of its own, after a comma';
    yield warning('NAME_NEVER_SENT', at, `${subject} is not the name of a ${what}`, `Give each ${what} ${separately}.`);
  } else if (meant !== undefined) {
    yield warning('NAME_NEVER_SENT', at, `${subject} does not match the ${what} ${meant}`, `Write ${meant}.`);
  }
}
