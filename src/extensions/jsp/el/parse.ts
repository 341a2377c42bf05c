import { quote } from '../../../core/printable.js';
import { invalid, type PageFault, type Place } from '../fault.js';
import { MAX_EXPRESSION_DEPTH, pastLimit } from '../limits.js';
import type { BinaryOperator, Expression, Lambda } from './tree.js';

interface Token {
  readonly kind: 'decimal' | 'integer' | 'string' | 'name' | 'symbol';
  readonly text: string;
}

const TOKEN = new RegExp(
  String.raw`[ \t\r\n]*(?:(?<decimal>(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)|(?<integer>\d+)|(?<string>["'])` +
    String.raw`|(?<name>[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*)` +
    String.raw`|(?<symbol>->|\+=|[<>=!]=|&&|\|\||[-+*/%<>=!?:;,.()[\]{}])|$)`,
  'uy',
);
const TOKEN_KINDS = ['decimal', 'integer', 'string', 'name', 'symbol'] as const;

/** Words that are operators or literals, by the symbol that means the same. */
const WORDS = new Map(
  'and:&& or:|| not:! eq:== ne:!= lt:< gt:> le:<= ge:>= div:/ mod:% empty true false null instanceof'
    .split(' ')
    .map((entry) => entry.split(':'))
    .map(([word = '', symbol = word]) => [word, symbol]),
);

const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends final
  finally float for goto if implements import int interface long native new package private protected public return
  short static strictfp super switch synchronized this throw throws transient try void volatile while`.split(/\s+/),
);

/** From the loosest to the tightest. */
const PRECEDENCE: readonly (readonly BinaryOperator[])[] = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['+='],
  ['+', '-'],
  ['*', '/', '%'],
];

/** Parses what stands between `${` and `}`. */
export function parseExpression(source: string, at: Place): Expression {
  return new Parser(source, at).parse();
}

/** The index of the brace that closes an expression whose text begins at `start`, or -1. */
export function expressionEnd(text: string, start: number): number {
  let delimiter = '';
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (delimiter !== '') {
      if (character === '\\') index++;
      else if (character === delimiter) delimiter = '';
    } else if (character === '"' || character === "'") delimiter = character;
    else if (character === '{') depth++;
    else if (character === '}' && depth-- === 0) return index;
  }
  return -1;
}

class Parser {
  readonly #tokens: Token[] = [];
  #index = 0;
  #depth = 0;

  constructor(
    private readonly source: string,
    private readonly at: Place,
  ) {}

  parse(): Expression {
    this.#readTokens();
    const expression = this.#sequence();
    if (this.#index < this.#tokens.length) throw this.#unexpected();
    return expression;
  }

  #readTokens(): void {
    for (let index = 0; ;) {
      TOKEN.lastIndex = index;
      const groups = TOKEN.exec(this.source)?.groups;
      if (!groups) throw this.#fault(`${quote(this.source.slice(index).trim().charAt(0))} is not expected`);
      index = TOKEN.lastIndex;
      const kind = TOKEN_KINDS.find((each) => groups[each] !== undefined);
      if (kind === undefined) return;
      const text = groups[kind] ?? '';
      const symbol = kind === 'name' ? WORDS.get(text) : undefined;
      if (kind === 'string') index = this.#readString(index, text);
      else this.#tokens.push(symbol === undefined ? { kind, text } : { kind: 'symbol', text: symbol });
    }
  }

  #readString(start: number, delimiter: string): number {
    let text = '';
    for (let index = start; index < this.source.length; index++) {
      let character = this.source.charAt(index);
      if (character === delimiter) {
        this.#tokens.push({ kind: 'string', text });
        return index + 1;
      }
      if (character === '\\') {
        character = this.source.charAt(++index);
        if (!`\\"'`.includes(character)) throw this.#fault('in a string, only a quote or a backslash can follow "\\"');
      }
      text += character;
    }
    throw this.#fault('a string is never closed');
  }

  #sequence(): Expression {
    return this.#chain([';'], () => this.#assignment());
  }

  #assignment(): Expression {
    if (this.#seesLambda()) return this.#lambda();
    const target = this.#choice();
    return this.#take('=') ? { kind: 'assignment', target, value: this.#nested(() => this.#assignment()) } : target;
  }

  #seesLambda(): boolean {
    if (this.#peek()?.kind === 'name') return this.#sees('->', 1);
    if (!this.#sees('(')) return false;
    let ahead = 1;
    while (ahead % 2 === 1 ? this.#peek(ahead)?.kind === 'name' : this.#sees(',', ahead)) ahead++;
    return this.#sees(')', ahead) && this.#sees('->', ahead + 1);
  }

  #lambda(): Lambda {
    const parameters = this.#take('(') ? this.#list(')', () => this.#name()) : [this.#name()];
    this.#expect('->');
    return {
      kind: 'lambda',
      parameters,
      body: this.#nested(() => (this.#seesLambda() ? this.#lambda() : this.#choice())),
    };
  }

  #choice(): Expression {
    const test = this.#binary(0);
    if (!this.#take('?')) return test;
    return this.#nested(() => {
      const yes = this.#choice();
      this.#expect(':');
      return { kind: 'choice', test, yes, no: this.#choice() };
    });
  }

  #binary(level: number): Expression {
    const operators = PRECEDENCE[level];
    return operators ? this.#chain(operators, () => this.#binary(level + 1)) : this.#unary();
  }

  #chain(operators: readonly BinaryOperator[], operand: () => Expression): Expression {
    const depth = this.#depth;
    let left = operand();
    for (;;) {
      const operator = operators.find((each) => this.#take(each));
      if (operator === undefined) break;
      this.#descend();
      left = { kind: 'binary', operator, left, right: operand() };
    }
    this.#depth = depth;
    return left;
  }

  #unary(): Expression {
    const operator = (['-', '!', 'empty'] as const).find((each) => this.#take(each));
    if (operator) return { kind: 'unary', operator, operand: this.#nested(() => this.#unary()) };
    return this.#nested(() => this.#members(this.#primary()));
  }

  #members(start: Expression): Expression {
    let target = start;
    while (this.#sees('.') || this.#sees('[')) {
      this.#descend();
      const key: Expression = this.#take('.') ? { kind: 'constant', value: this.#name() } : this.#enclosed('[', ']');
      target = { kind: 'member', target, key, args: this.#sees('(') ? this.#arguments() : undefined };
    }
    return target;
  }

  #primary(): Expression {
    const token = this.#peek();
    if (token?.kind === 'name') return this.#nameOrFunction();
    if (token && token.kind !== 'symbol') {
      this.#index++;
      return token.kind === 'string'
        ? { kind: 'constant', value: token.text }
        : { kind: token.kind, digits: token.text };
    }
    for (const value of [true, false, null]) if (this.#take(String(value))) return { kind: 'constant', value };
    if (this.#take('[')) return { kind: 'list', items: this.#list(']', () => this.#sequence()) };
    if (this.#take('{')) return this.#setOrMap();
    const inner = this.#enclosed('(', ')');
    return inner.kind === 'lambda' ? this.#invocations(inner) : inner;
  }

  #nameOrFunction(): Expression {
    const hasPrefix = this.#sees(':', 1) && this.#peek(2)?.kind === 'name' && this.#sees('(', 3);
    if (!hasPrefix && !this.#sees('(', 1)) return { kind: 'name', name: this.#name() };
    const prefix = hasPrefix ? (this.#peek()?.text ?? '') : '';
    const name = this.#peek(hasPrefix ? 2 : 0)?.text ?? '';
    this.#index += hasPrefix ? 3 : 1;
    return this.#invocations({ kind: 'function', prefix, name, args: this.#arguments() });
  }

  #invocations(start: Expression): Expression {
    let lambda = start;
    while (this.#sees('(')) {
      this.#descend();
      lambda = { kind: 'invocation', lambda, args: this.#arguments() };
    }
    return lambda;
  }

  #setOrMap(): Expression {
    const entries = this.#list('}', () => {
      const key = this.#sequence();
      return this.#take(':') ? [key, this.#sequence()] : [key];
    });
    if (entries.some((entry) => entry.length !== entries[0]?.length))
      throw this.#fault('a key of the map has no value');
    return { kind: entries[0]?.length === 2 ? 'map' : 'set', items: entries.flat() };
  }

  #arguments(): Expression[] {
    this.#expect('(');
    return this.#list(')', () => this.#sequence());
  }

  #list<T>(closer: string, item: () => T): T[] {
    if (this.#take(closer)) return [];
    const items = [item()];
    while (this.#take(',')) items.push(item());
    this.#expect(closer);
    return items;
  }

  #enclosed(opener: string, closer: string): Expression {
    this.#expect(opener);
    const inner = this.#sequence();
    this.#expect(closer);
    return inner;
  }

  #name(): string {
    const token = this.#peek();
    if (token?.kind !== 'name') throw this.#unexpected();
    if (JAVA_KEYWORDS.has(token.text))
      throw this.#fault(`${quote(token.text)} is a keyword of Java, and cannot be a name`);
    this.#index++;
    return token.text;
  }

  #nested<T>(read: () => T): T {
    const depth = this.#depth;
    this.#descend();
    const result = read();
    this.#depth = depth;
    return result;
  }

  #descend(): void {
    if (++this.#depth > MAX_EXPRESSION_DEPTH)
      throw pastLimit(this.at, `${MAX_EXPRESSION_DEPTH} levels in an expression`);
  }

  #peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#index + ahead];
  }

  #sees(symbol: string, ahead = 0): boolean {
    const token = this.#peek(ahead);
    return token?.kind === 'symbol' && token.text === symbol;
  }

  #take(symbol: string): boolean {
    const isThere = this.#sees(symbol);
    if (isThere) this.#index++;
    return isThere;
  }

  #expect(symbol: string): void {
    if (!this.#take(symbol)) throw this.#unexpected();
  }

  #unexpected(): PageFault {
    const token = this.#peek();
    return this.#fault(token ? `${quote(token.text)} is not expected` : 'it ends too early');
  }

  #fault(reason: string): PageFault {
    return invalid(this.at, `the expression ${quote(`\${${this.source}}`)} is malformed: ${reason}`);
  }
}
