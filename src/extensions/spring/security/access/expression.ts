import { quote } from '../../../../core/printable.js';
import { parseIpRange, type IpRange } from './ip-range.js';

/** As SpEL's own limit. */
const LONGEST = 10_000;
const DEEPEST = 64;
const ROLE_PREFIX = 'ROLE_';

export type Operand =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'userName' | 'principalName' | 'method' };

/** Who may pass. It is data: no part of an expression is ever run as code. */
export type Access =
  | { readonly kind: 'constant'; readonly granted: boolean }
  | { readonly kind: 'anonymous' | 'authenticated' | 'rememberMe' }
  | { readonly kind: 'authority'; readonly anyOf: readonly string[] }
  | { readonly kind: 'address'; readonly range: IpRange }
  | { readonly kind: 'equal'; readonly left: Operand; readonly right: Operand }
  | { readonly kind: 'not'; readonly operand: Access }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Access[] };

/** The text is malformed, or is SpEL beyond what is implemented. */
export class ExpressionError extends Error {
  override readonly name = 'ExpressionError';
}

export const PERMIT_ALL: Access = { kind: 'constant', granted: true };
const DENY_ALL: Access = { kind: 'constant', granted: false };
export const AUTHENTICATED: Access = { kind: 'authenticated' };

export function withRolePrefix(role: string): string {
  return role.startsWith(ROLE_PREFIX) ? role : ROLE_PREFIX + role;
}

/** Methods without arguments, which SpEL also reads as properties. Without remember-me, every login is a full one. */
const METHODS: ReadonlyMap<string, Access> = new Map<string, Access>([
  ['permitAll', PERMIT_ALL],
  ['denyAll', DENY_ALL],
  ['isAnonymous', { kind: 'anonymous' }],
  ['isAuthenticated', AUTHENTICATED],
  ['isFullyAuthenticated', AUTHENTICATED],
  ['isRememberMe', { kind: 'rememberMe' }],
]);

const PROPERTIES: ReadonlyMap<string, Access> = new Map<string, Access>([
  ['anonymous', { kind: 'anonymous' }],
  ['authenticated', AUTHENTICATED],
  ['fullyAuthenticated', AUTHENTICATED],
  ['rememberMe', { kind: 'rememberMe' }],
]);

const FUNCTIONS: ReadonlyMap<string, (values: readonly string[]) => Access> = new Map<
  string,
  (values: readonly string[]) => Access
>([
  ['hasRole', (values) => ({ kind: 'authority', anyOf: [withRolePrefix(only(values))] })],
  ['hasAnyRole', (values) => ({ kind: 'authority', anyOf: values.map(withRolePrefix) })],
  ['hasAuthority', (values) => ({ kind: 'authority', anyOf: [only(values)] })],
  ['hasAnyAuthority', (values) => ({ kind: 'authority', anyOf: values })],
  ['hasIpAddress', (values) => addressIn(only(values))],
]);

const OPERANDS: ReadonlyMap<string, Operand> = new Map<string, Operand>([
  ['authentication.name', { kind: 'userName' }],
  ['principal.username', { kind: 'principalName' }],
  ['authentication.principal.username', { kind: 'principalName' }],
  ['request.method', { kind: 'method' }],
]);

const TOKEN = /[ \t\r\n]*('(?:[^']|'')*'|"(?:[^"]|"")*"|#?[A-Za-z_][\w.]*|&&|\|\||[=!]=|[^ \t\r\n])/gy;

function only(values: readonly string[]): string {
  const [value] = values;
  if (value === undefined || values.length > 1) throw new ExpressionError('this function takes one argument');
  return value;
}

function addressIn(text: string): Access {
  const range = parseIpRange(text);
  if (!range) throw new ExpressionError(`${quote(text)} is neither an IP address nor a range in CIDR notation`);
  return { kind: 'address', range };
}

function literal(token: string): string | undefined {
  const mark = token.charAt(0);
  if (token.length < 2 || (mark !== "'" && mark !== '"')) return undefined;
  return token.slice(1, -1).replaceAll(mark + mark, mark);
}

class Parser {
  readonly #tokens: readonly string[];
  readonly #variables: readonly string[];
  #index = 0;

  constructor(text: string, variables: readonly string[]) {
    this.#tokens = Array.from(text.matchAll(TOKEN), ([, token = '']) => token);
    this.#variables = variables;
  }

  parse(): Access {
    const access = this.#or(0);
    if (this.#index < this.#tokens.length) throw this.#unexpected();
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
    const negated = this.#accept('!=', 'ne');
    if (!negated) this.#expect('==', 'eq');
    const right = this.#operand();
    if (!right) throw this.#unexpected();
    const equal: Access = { kind: 'equal', left, right };
    return negated ? { kind: 'not', operand: equal } : equal;
  }

  #operand(): Operand | undefined {
    const token = this.#peek();
    const text = literal(token);
    const operand: Operand | undefined =
      text === undefined ? (OPERANDS.get(token) ?? this.#variable(token)) : { kind: 'text', text };
    if (operand) this.#index++;
    return operand;
  }

  #variable(token: string): Operand | undefined {
    if (!token.startsWith('#')) return undefined;
    const name = token.slice(1);
    if (name !== 'this' && name !== 'root' && this.#variables.includes(name)) return { kind: 'variable', name };
    throw new ExpressionError(`${quote(token)} is not a variable of the rule's pattern`);
  }

  #unary(depth: number): Access {
    if (depth > DEEPEST) throw new ExpressionError(`it is nested more than ${DEEPEST} levels deep`);
    if (this.#accept('!', 'not')) return { kind: 'not', operand: this.#unary(depth + 1) };
    if (this.#accept('true')) return PERMIT_ALL;
    if (this.#accept('false')) return DENY_ALL;
    if (!this.#accept('(')) return this.#member();
    const inner = this.#or(depth + 1);
    this.#expect(')');
    return inner;
  }

  #member(): Access {
    const name = this.#peek();
    const apply = FUNCTIONS.get(name);
    if (apply) {
      this.#index++;
      return apply(this.#arguments());
    }
    const access = METHODS.get(name) ?? PROPERTIES.get(name);
    if (!access) throw this.#unexpected();
    this.#index++;
    if (METHODS.has(name) && this.#accept('(')) this.#expect(')');
    return access;
  }

  #arguments(): string[] {
    const values: string[] = [];
    this.#expect('(');
    do {
      const value = literal(this.#peek());
      if (value === undefined) throw this.#unexpected();
      values.push(value);
      this.#index++;
    } while (this.#accept(','));
    this.#expect(')');
    return values;
  }

  #peek(): string {
    return this.#tokens[this.#index] ?? '';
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
export function parseAccessExpression(text: string, variables: readonly string[] = []): Access {
  if (text.length > LONGEST) throw new ExpressionError(`it is longer than ${LONGEST} characters`);
  return new Parser(text, variables).parse();
}

const ATTRIBUTES: ReadonlyMap<string, Access> = new Map<string, Access>([
  ['IS_AUTHENTICATED_ANONYMOUSLY', PERMIT_ALL],
  ['IS_AUTHENTICATED_REMEMBERED', AUTHENTICATED],
  ['IS_AUTHENTICATED_FULLY', AUTHENTICATED],
]);

/** Reads `access` under `use-expressions="false"`: any one of the attributes grants. */
export function parseAccessAttributes(attributes: readonly string[]): Access {
  const operands = attributes.map((attribute): Access => {
    if (attribute.startsWith(ROLE_PREFIX)) return { kind: 'authority', anyOf: [attribute] };
    const access = ATTRIBUTES.get(attribute);
    if (access) return access;
    throw new ExpressionError(`${quote(attribute)} is none of ROLE_…, ${[...ATTRIBUTES.keys()].join(', ')}`);
  });
  return { kind: 'or', operands };
}
