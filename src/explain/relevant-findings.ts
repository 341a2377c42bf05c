// Picks the findings of `check` that bear on one request.
import type { Component } from '../check/components.js';
import { findingsOf, withoutConsequences } from '../check/findings.js';
import type { Survey } from '../check/survey.js';
import type { Finding } from '../core/finding.js';
import type { Located, Position } from '../core/position.js';
import type { Refusal } from '../core/refusal.js';
import { retyped } from '../core/suspicious-characters.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { InjectedResponse } from '../hosts/inject.js';
import { firstHeader } from '../servlet/raw-headers.js';
import type { FullRequest } from './explanation.js';

const ABOUT_USERS = /^(?:USER_CANNOT_LOG_IN|ROLE_UNHELD)$|_PASSWORD_/;
const ABOUT_LOGIN = /LOGIN|ROLE|ACCESS_DENIED/;
const ABOUT_CORS = /^(?:CORS_|ORIGIN|PREFLIGHT_|REFUSAL_UNREADABLE)/;

export interface Course {
  readonly request: FullRequest;
  readonly answer: InjectedResponse;
  /** Inside the context. */
  readonly path: string | undefined;
  /** The steps that the request passed or was bound for. */
  readonly declarations: readonly ComponentDeclaration[];
}

function lineOf({ file, line }: Position | Refusal): string {
  return `${file}:${line}`;
}

/** Whether a pattern matches the path, or was meant to. */
function isMeantFor(path: string, { text }: Located): boolean {
  const [start = '', ...rest] = retyped(text).trim().split(/\*+/);
  if (rest.length > 0) return `${path}/`.startsWith(start) && path.endsWith(rest.at(-1) ?? '');
  return `${path}/`.startsWith(start.endsWith('/') ? start : `${start}/`);
}

function placesOf({ name, className, params, at }: ComponentDeclaration): Position[] {
  return [at, name.at, className.at, ...params.flatMap((param) => [param.name.at, param.value.at])];
}

function isOnlyCors({ policies }: Component): boolean {
  return (
    policies.some(({ kind }) => kind === 'cors') && policies.every(({ kind }) => kind === 'cors' || kind === 'advice')
  );
}

function placesOnTheWay(
  { plan, descriptor, components }: Survey,
  { request, path = '', declarations }: Course,
): Position[] {
  const hasOrigin = firstHeader(request.headers, 'Origin') !== null;
  const idle = hasOrigin ? [] : components.all.filter(isOnlyCors);
  const active = declarations.filter((declaration) => !idle.some((each) => each.declaration === declaration));
  const names = new Set(active.map(({ name }) => name.text));
  const isMeant = (pattern: Located): boolean => isMeantFor(path, pattern);
  const mappings = plan.filterMappings.flatMap(({ filterName, urlPatterns, at }) => [
    ...(names.has(filterName.text) ? [at] : []),
    ...urlPatterns.filter(isMeant).map((pattern) => pattern.at),
  ]);
  const constraints = descriptor.constraints.flatMap(({ collections, roles = [], transportGuarantee }) => {
    const own = collections.filter(({ urlPatterns }) => urlPatterns.some(isMeant));
    const parts = own.flatMap((it) => [...it.urlPatterns.filter(isMeant), ...it.methods, ...it.omittedMethods]);
    return own.length > 0 ? [...parts, ...roles, ...(transportGuarantee ? [transportGuarantee] : [])] : [];
  });
  return [...active.flatMap(placesOf), ...mappings, ...constraints.map(({ at }) => at)];
}

export function relevantFindings(survey: Survey, course: Course): Finding[] {
  const {
    request,
    answer: { refusal, headers },
  } = course;
  const lines = new Set(placesOnTheWay(survey, course).map(lineOf));
  const triedLogin = ABOUT_LOGIN.test(refusal?.code ?? '') && refusal?.code.endsWith('LOGIN_REQUIRED') === false;
  const usesSession = headers['set-cookie'] !== undefined || /SESSION|LOGIN_UNEXPECTED|CSRF/.test(refusal?.code ?? '');
  const hasOrigin = firstHeader(request.headers, 'Origin') !== null;
  const cookieLines = new Set([...(survey.descriptor.session.cookie.places?.values() ?? [])].map(lineOf));
  const bears = (finding: Finding): boolean => {
    const { code, severity, file } = finding;
    if (refusal && lineOf(refusal) === lineOf(finding)) return severity !== 'note' || code.endsWith('_UNSATISFIED');
    if (severity === 'note' || (ABOUT_CORS.test(code) && !hasOrigin)) return false;
    if (ABOUT_USERS.test(code) || /users/i.test(file.slice(file.lastIndexOf('/')))) return triedLogin;
    if (code === 'COOKIE_DROPPED' || cookieLines.has(lineOf(finding))) return usesSession;
    return lines.has(lineOf(finding));
  };
  return withoutConsequences(findingsOf(survey))
    .filter(bears)
    .map(({ code, severity, file, line, column, message, fix }) => ({
      code,
      severity,
      file,
      line,
      column,
      message,
      fix,
    }));
}
