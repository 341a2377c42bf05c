import type { Authentication } from '../context.js';
import type { Access, Operand, StringTest } from './expression.js';

/** What an expression can ask about a request. Each is asked only when the answer matters, and may throw. */
export interface Subject {
  authentication(): Authentication;
  /** The anonymous user has none. */
  principalName(): string | undefined;
  address(): string;
  method(): string;
  variable(name: string): string | undefined;
  header(name: string): string | null;
  /** The expression cannot be evaluated. For a real request, this throws. */
  fail(why: string): false;
}

export function grants(access: Access, subject: Subject): boolean {
  switch (access.kind) {
    case 'constant':
      return access.granted;
    case 'anonymous':
      return subject.authentication().anonymous === true;
    case 'authenticated':
      return !subject.authentication().anonymous;
    case 'fullyAuthenticated':
      return !subject.authentication().anonymous && !subject.authentication().remembered;
    case 'rememberMe':
      return subject.authentication().remembered === true;
    case 'broken':
      return subject.fail(access.why);
    case 'authority':
      return subject.authentication().authorities.some((authority) => access.anyOf.includes(authority));
    case 'address':
      return access.range.has(subject.address());
    case 'equal':
      return compare(valueOf(access.left, subject), access.test, valueOf(access.right, subject), subject);
    case 'not':
      return !grants(access.operand, subject);
    case 'and':
      return access.operands.every((operand) => grants(operand, subject));
    case 'or':
      return access.operands.some((operand) => grants(operand, subject));
  }
}

function compare(
  left: string | undefined,
  test: StringTest | undefined,
  right: string | undefined,
  subject: Subject,
): boolean {
  if (test === undefined) return left === right;
  if (left === undefined) return subject.fail(`it calls ${test} on a value that is absent`);
  if (test === 'equals') return left === right;
  if (test === 'equalsIgnoreCase') return left.toLowerCase() === right?.toLowerCase();
  if (right === undefined) return subject.fail(`it gives ${test} a value that is absent`);
  return left[test === 'contains' ? 'includes' : test](right);
}

function valueOf(operand: Operand, subject: Subject): string | undefined {
  switch (operand.kind) {
    case 'text':
      return operand.text;
    case 'variable':
      return subject.variable(operand.name);
    case 'userName':
      return subject.authentication().name;
    case 'principalName':
      return subject.principalName();
    case 'method':
      return subject.method();
    case 'address':
      return subject.address();
    case 'header':
      return subject.header(operand.name) ?? undefined;
    case 'null':
      return undefined;
  }
}

/** For the tools, which judge a rule without a request. */
export function imaginedSubject(known: Partial<Subject>): Subject {
  return {
    authentication: () => ({ name: '', authorities: [], anonymous: true }),
    principalName: () => undefined,
    address: () => '192.0.2.1',
    method: () => 'GET',
    variable: () => undefined,
    header: () => null,
    fail: () => false,
    ...known,
  };
}
