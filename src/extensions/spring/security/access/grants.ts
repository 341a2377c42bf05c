import type { Authentication } from '../context.js';
import type { Access, Operand } from './expression.js';

/** What an expression can ask about a request. Each is asked only when the answer matters, and may throw. */
export interface Subject {
  authentication(): Authentication;
  /** The anonymous user has none. */
  principalName(): string | undefined;
  address(): string;
  method(): string;
  variable(name: string): string | undefined;
}

export function grants(access: Access, subject: Subject): boolean {
  switch (access.kind) {
    case 'constant':
      return access.granted;
    case 'anonymous':
      return subject.authentication().anonymous === true;
    case 'authenticated':
      return !subject.authentication().anonymous;
    case 'rememberMe':
      // No login here is a remembered one, but the question still needs somebody to ask it of.
      subject.authentication();
      return false;
    case 'authority':
      return subject.authentication().authorities.some((authority) => access.anyOf.includes(authority));
    case 'address':
      return access.range.has(subject.address());
    case 'equal':
      return valueOf(access.left, subject) === valueOf(access.right, subject);
    case 'not':
      return !grants(access.operand, subject);
    case 'and':
      return access.operands.every((operand) => grants(operand, subject));
    case 'or':
      return access.operands.some((operand) => grants(operand, subject));
  }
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
  }
}
