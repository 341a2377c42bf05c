import { quote } from '../../../../core/printable.js';
import { parseIpRange, type IpRange } from './ip-range.js';
import { satisfying, type RoleHierarchy } from './role-hierarchy.js';
import { literal, syntaxMistake, tokenize } from './tokens.js';

/** As SpEL's own limit. */
const LONGEST = 10_000;
const DEEPEST = 64;

export type Operand =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'variable' | 'header'; readonly name: string }
  | { readonly kind: 'userName' | 'principalName' | 'method' | 'address' | 'null' };

export const STRING_TESTS = ['equals', 'equalsIgnoreCase', 'contains', 'startsWith', 'endsWith'] as const;
export type StringTest = (typeof STRING_TESTS)[number];

/** Who may pass. It is data: no part of an expression is ever run as code. */
export type Access =
  | { readonly kind: 'constant'; readonly granted: boolean }
  | { readonly kind: 'anonymous' | 'authenticated' | 'fullyAuthenticated' | 'rememberMe' }
  | { readonly kind: 'authority'; readonly anyOf: readonly string[] }
  | { readonly kind: 'address'; readonly range: IpRange }
  /** With `test`, it is a method of the left operand, and otherwise `==`. */
  | { readonly kind: 'equal'; readonly left: Operand; readonly right: Operand; readonly test?: StringTest }
  /** Spring starts with it, and answers 500 whenever it gets this far. */
  | { readonly kind: 'broken'; readonly why: string }
  | { readonly kind: 'not'; readonly operand: Access }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Access[] };

/** What the version and the expression handler make of the same words. */
export interface Dialect {
  /** What `hasRole` puts before a role that lacks it. */
  readonly rolePrefix: string;
  readonly hierarchy?: RoleHierarchy;
  /** Whether a method such as `isAuthenticated` may be written without brackets. */
  readonly readsMethodsAsProperties: boolean;
  /** For an `ELRequestMatcher`, which has `hasHeader` and `hasIpAddress` and knows no user. */
  readonly isMatcher?: boolean;
}

export const USUAL_DIALECT: Dialect = { rolePrefix: 'ROLE_', readsMethodsAsProperties: true };

/** The text may be SpEL beyond what is implemented. */
export class ExpressionError extends Error {
  override readonly name = 'ExpressionError';
}

/** Spring cannot read it either. */
export class MalformedExpression extends ExpressionError {}

export const PERMIT_ALL: Access = { kind: 'constant', granted: true };
const DENY_ALL: Access = { kind: 'constant', granted: false };
export const AUTHENTICATED: Access = { kind: 'authenticated' };

export function withRolePrefix(role: string, prefix: string): string {
  return role.startsWith(prefix) ? role : prefix + role;
}

/** The methods without arguments: the name as a method, the name as a property, and the meaning. */
const QUESTIONS: readonly (readonly [string, string, Access])[] = [
  ['permitAll', 'permitAll', PERMIT_ALL],
  ['denyAll', 'denyAll', DENY_ALL],
  ['isAnonymous', 'anonymous', { kind: 'anonymous' }],
  ['isAuthenticated', 'authenticated', AUTHENTICATED],
  ['isFullyAuthenticated', 'fullyAuthenticated', { kind: 'fullyAuthenticated' }],
  ['isRememberMe', 'rememberMe', { kind: 'rememberMe' }],
];

const AUTHORITY_FUNCTION = /^has(Any)?(Role|Authority)$/;
/** The other words that Spring knows at the start of a term. Any word that it does not know is the user's mistake. */
const NOT_IMPLEMENTED =
  /^(?:(?:get)?(?:authentication|principal|request|class)|hasPermission|read|write|create|delete|admin|T|new|null|equals|toString|hashCode)$/i;
const CAPITALISED_PROPERTY = /^(?:Anonymous|Authenticated|FullyAuthenticated|RememberMe)$/;

const OPERANDS: ReadonlyMap<string, Operand> = new Map<string, Operand>([
  ['authentication.name', { kind: 'userName' }],
  ['principal.username', { kind: 'principalName' }],
  ['authentication.principal.username', { kind: 'principalName' }],
  ['request.method', { kind: 'method' }],
  ['request.getMethod', { kind: 'method' }],
  ['request.remoteAddr', { kind: 'address' }],
  ['request.getRemoteAddr', { kind: 'address' }],
  ['null', { kind: 'null' }],
]);

function broken(why: string): Access {
  return { kind: 'broken', why };
}

function isUnknownWord(token: string): boolean {
  return /^[A-Za-z_]\w*$/.test(token) && !NOT_IMPLEMENTED.test(token) && !CAPITALISED_PROPERTY.test(token);
}

function addressIn(text: string): Access {
  const range = parseIpRange(text);
  if (!range) throw new ExpressionError(`${quote(text)} is neither an IP address nor a range in CIDR notation`);
  return { kind: 'address', range };
}

/** The header is there, and holds the value. */
function hasHeader(name: string, text: string): Access {
  const left: Operand = { kind: 'header', name };
  const differsFrom = (right: Operand): Access => ({ kind: 'not', operand: { kind: 'equal', left, right } });
  const holds: Access = { kind: 'equal', left, right: { kind: 'text', text }, test: 'contains' };
  return { kind: 'and', operands: [differsFrom({ kind: 'null' }), differsFrom({ kind: 'text', text: '' }), holds] };
}

class Parser {
  #index = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly variables: readonly string[],
    private readonly dialect: Dialect,
  ) {}

  parse(): Access {
    const access = this.#or(0);
    if (this.#index < this.tokens.length) throw this.#unexpected();
    return access;
  }

  #or(depth: number): Access {
    return this.#series('or', '||', () => this.#series('and', '&&', () => this.#comparison() ?? this.#unary(depth)));
  }

  #series(kind: 'and' | 'or', symbol: string, next: () => Access): Access {
    const first = next();
    const operands = [first];
    while (this.#accept(kind, symbol)) operands.push(next());
    return operands.length === 1 ? first : { kind, operands };
  }

  #comparison(): Access | undefined {
    const left = this.#operand();
    if (!left) return undefined;
    if (this.#peek() === '.') return this.#stringTest(left);
    const negated = this.#accept('!=', 'ne');
    if (!negated) this.#expect('==', 'eq');
    const equal: Access = { kind: 'equal', left, right: this.#requiredOperand() };
    return negated ? { kind: 'not', operand: equal } : equal;
  }

  #stringTest(left: Operand): Access {
    this.#expect('.');
    const test = STRING_TESTS.find((name) => name === this.#peek());
    if (!test) throw this.#unexpected();
    this.#index++;
    this.#expect('(');
    const right = this.#requiredOperand();
    this.#expect(')');
    return { kind: 'equal', left, right, test };
  }

  #requiredOperand(): Operand {
    const operand = this.#operand();
    if (!operand) throw this.#unexpected();
    return operand;
  }

  #operand(): Operand | undefined {
    const token = this.#peek();
    if (this.dialect.isMatcher) return undefined;
    if (token === 'request.getHeader') {
      this.#index++;
      const [name, another] = this.#arguments().map(literal);
      if (name === undefined || another !== undefined) throw new ExpressionError('getHeader takes one name in quotes');
      return { kind: 'header', name };
    }
    const text = literal(token);
    const operand: Operand | undefined =
      text === undefined ? (OPERANDS.get(token) ?? this.#variable(token)) : { kind: 'text', text };
    if (operand) this.#index++;
    if (operand && token.startsWith('request.get')) for (const bracket of '()') this.#expect(bracket);
    return operand;
  }

  #variable(token: string): Operand | undefined {
    if (!token.startsWith('#')) return undefined;
    const name = token.slice(1);
    if (name !== 'this' && name !== 'root' && this.variables.includes(name)) return { kind: 'variable', name };
    throw new ExpressionError(`${quote(token)} is not a variable of the rule's pattern`);
  }

  #unary(depth: number): Access {
    if (depth > DEEPEST) throw new ExpressionError(`it is nested more than ${DEEPEST} levels deep`);
    if (this.#accept('!', 'not')) return { kind: 'not', operand: this.#unary(depth + 1) };
    if (this.#accept('true')) return PERMIT_ALL;
    if (this.#accept('false')) return DENY_ALL;
    const operand = this.#operand();
    if (operand) return this.#stringTest(operand);
    if (!this.#accept('(')) return this.#member();
    const inner = this.#or(depth + 1);
    this.#expect(')');
    return inner;
  }

  #member(): Access {
    const name = this.#peek();
    if (!isUnknownWord(name)) throw this.#unexpected();
    this.#index++;
    if (this.#peek() !== '(') return this.#property(name);
    const written = this.#arguments();
    const bare = written.find((token) => literal(token) === undefined);
    if (bare !== undefined) return broken(`${bare} needs quotes around it`);
    const call = this.#call(
      name,
      written.map((token) => literal(token) ?? ''),
    );
    return call ?? broken(`Spring has no method ${name} that takes ${written.length} arguments`);
  }

  #property(name: string): Access {
    const { isMatcher, readsMethodsAsProperties } = this.dialect;
    const [, property, access] = (!isMatcher && QUESTIONS.find((names) => names.includes(name))) || [];
    if (!access) return broken(`Spring has no property ${name}`);
    return property === name || readsMethodsAsProperties ? access : broken(`${name} needs () in this version`);
  }

  #call(name: string, values: readonly string[]): Access | undefined {
    const { rolePrefix, hierarchy, isMatcher } = this.dialect;
    const [first = '', second = ''] = values;
    if (name === 'hasIpAddress' && values.length === 1) return addressIn(first);
    if (isMatcher) return name === 'hasHeader' && values.length === 2 ? hasHeader(first, second) : undefined;
    const [, isAny, kind] = AUTHORITY_FUNCTION.exec(name) ?? [];
    if (kind === undefined) return values.length === 0 ? QUESTIONS.find(([method]) => method === name)?.[2] : undefined;
    if (!isAny && values.length !== 1) return undefined;
    const wanted = kind === 'Role' ? values.map((role) => withRolePrefix(role, rolePrefix)) : values;
    return { kind: 'authority', anyOf: satisfying(wanted, hierarchy) };
  }

  /** Each is text in quotes, or a word that should have been. */
  #arguments(): string[] {
    const written: string[] = [];
    this.#expect('(');
    if (this.#accept(')')) return written;
    do {
      const token = this.#peek();
      if (literal(token) === undefined && !isUnknownWord(token)) throw this.#unexpected();
      written.push(token);
      this.#index++;
    } while (this.#accept(','));
    this.#expect(')');
    return written;
  }

  #peek(): string {
    return this.tokens[this.#index] ?? '';
  }

  /** SpEL's operators and truth values are in any letter case. */
  #accept(...spellings: string[]): boolean {
    const found = spellings.includes(this.#peek().toLowerCase());
    if (found) this.#index++;
    return found;
  }

  #expect(...spellings: string[]): void {
    if (!this.#accept(...spellings)) throw this.#unexpected();
  }

  #unexpected(): ExpressionError {
    const token = this.#peek();
    return new ExpressionError(token === '' ? 'it ends too soon' : `${quote(token)} is not understood there`);
  }
}

/** Reads an `access` expression, or throws an `ExpressionError`. `variables` are those of the rule's pattern. */
export function parseAccessExpression(
  text: string,
  variables: readonly string[] = [],
  dialect: Dialect = USUAL_DIALECT,
): Access {
  if (text.length > LONGEST) throw new ExpressionError(`it is longer than ${LONGEST} characters`);
  const tokens = tokenize(text);
  const mistake = syntaxMistake(tokens);
  if (mistake !== undefined) throw new MalformedExpression(mistake);
  return new Parser(tokens, variables, dialect).parse();
}

/** The parts of an expression that are not `and`, `or` or `not`. */
export function termsOf(access: Access): Access[] {
  if ('operands' in access) return access.operands.flatMap(termsOf);
  return access.kind === 'not' ? termsOf(access.operand) : [access];
}

/** Why Spring fails when it evaluates the expression, if it can. */
export function whyBroken(access: Access): string | undefined {
  return termsOf(access).find((term) => term.kind === 'broken')?.why;
}
