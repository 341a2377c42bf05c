// From an expression to JavaScript. `$el` is `operations.ts`, and `$page` the page context.
import { quote } from '../../../core/printable.js';
import { invalid, type Place } from '../fault.js';
import { literal } from '../translate/code.js';
import type { BinaryOperator, Expression, FunctionCall, Lambda, Member } from './tree.js';

/** What the names in an expression stand for. Each answer is JavaScript. */
export interface Names {
  readonly at: Place;
  /** Whether a name that nothing has is an error, and not null. */
  readonly mustExist: boolean;
  function(prefix: string, name: string): { readonly code: string; readonly parameters: readonly string[] };
  /** The class that a simple name stands for in the page, if any. */
  class(name: string): string | undefined;
  /** A function that reads this property of its argument. */
  property(name: string): string;
}

const ARITHMETIC: Partial<Record<BinaryOperator, string>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '+=': 'concatenate',
  '==': 'areEqual',
  '!=': 'differ',
  '<=': 'isAtMost',
  '>=': 'isAtLeast',
};

const OF_OPERANDS: Partial<Record<BinaryOperator, string>> = {
  '+': 'sumOperand',
  '-': 'differenceOperand',
  '%': 'remainderOperand',
};

const SCOPES = ['pageScope', 'requestScope', 'sessionScope', 'applicationScope'];
const REQUEST_MAPS = ['param', 'paramValues', 'header', 'headerValues', 'cookie', 'initParam'];

export function emitExpression(expression: Expression, names: Names): string {
  return new Emitter(names).emit(expression);
}

class Emitter {
  /** The parameters of the lambdas around the expression, the innermost last. */
  readonly #parameters: string[] = [];
  #lambdas = 0;
  #lambdaReadsParameters = false;

  constructor(private readonly names: Names) {}

  emit(node: Expression): string {
    switch (node.kind) {
      case 'constant':
        return literal(node.value);
      case 'integer':
        return BigInt(node.digits) < 2n ** 63n ? `${BigInt(node.digits)}n` : `$el.largeInteger("${node.digits}")`;
      case 'decimal':
        return `$el.decimal("${node.digits}")`;
      case 'name':
        return this.#existing(this.#name(node.name), node.name);
      case 'member':
        return this.#member(node);
      case 'function':
        return this.#function(node);
      case 'lambda':
        // Tomcat calls a lambda at once if it has no use for arguments.
        return takesArguments(node) ? this.#lambda(node) : this.emit(node.body);
      case 'invocation': {
        const lambda = node.lambda.kind === 'lambda' ? this.#lambda(node.lambda) : this.emit(node.lambda);
        return this.#waited(`$el.invoke(${lambda}, ${this.#list(node.args)})`);
      }
      case 'unary':
        if (node.operator === '!') return `!${this.#test(node.operand)}`;
        return `$el.${node.operator === '-' ? 'negate' : 'isEmpty'}(${this.emit(node.operand)})`;
      case 'binary':
        return this.#binary(node.operator, node.left, node.right);
      case 'choice':
        return `(${this.#test(node.test)} ? ${this.emit(node.yes)} : ${this.emit(node.no)})`;
      case 'assignment':
        return this.#assignment(node.target, this.emit(node.value));
      default:
        return `$el.${node.kind}Of(${this.#list(node.items)})`;
    }
  }

  #test(node: Expression): string {
    return `$el.toBoolean(${this.emit(node)})`;
  }

  #list(nodes: readonly Expression[]): string {
    return `[${nodes.map((node) => this.emit(node)).join(', ')}]`;
  }

  #binary(operator: BinaryOperator, left: Expression, right: Expression): string {
    if (operator === '&&' || operator === '||') return `(${this.#test(left)} ${operator} ${this.#test(right)})`;
    if (operator === ';') return `(${this.emit(left)}, ${this.emit(right)})`;
    const [one, other] = [this.#operand(left), this.#operand(right)];
    const name = ARITHMETIC[operator];
    if (name) return `$el.${name}(${one}, ${other})`;
    return `(($w = ${one}) !== null && $el.${operator === '<' ? 'isLess' : 'isGreater'}($w, ${other}))`;
  }

  /** An operator treats an `Integer` as it does a `Long`, and a `number` costs far less than a `bigint`. */
  #operand(node: Expression): string {
    if (node.kind === 'integer' && node.digits.length < 10) return String(Number(node.digits));
    const name = node.kind === 'binary' ? OF_OPERANDS[node.operator] : undefined;
    if (node.kind !== 'binary' || name === undefined) return this.emit(node);
    return `$el.${name}(${this.#operand(node.left)}, ${this.#operand(node.right)})`;
  }

  #name(name: string): string {
    const parameter = this.#parameters.lastIndexOf(name);
    if (parameter >= 0) return `$a${parameter}`;
    if (name === 'pageContext') return '$page';
    if (SCOPES.includes(name)) return `$el.scopeMap($page, ${SCOPES.indexOf(name) + 1})`;
    if (name.startsWith('param') && REQUEST_MAPS.includes(name)) return this.#withParameters(`$el.${name}Map($page)`);
    return REQUEST_MAPS.includes(name) ? `$el.${name}Map($page)` : `$page.findAttribute(${literal(name)})`;
  }

  #existing(code: string, name: string): string {
    return this.names.mustExist && !this.#parameters.includes(name) ? `$el.existing(${code}, ${literal(name)})` : code;
  }

  #member({ target, key, args }: Member): string {
    const property = key.kind === 'constant' && typeof key.value === 'string' && !args ? key.value : undefined;
    const implicit = target.kind === 'name' && !this.#parameters.includes(target.name) ? target.name : '';
    if (property !== undefined) {
      const name = literal(property);
      // These spare the making of a whole map.
      if (implicit === 'param') return this.#withParameters(`$page.getRequest().getParameter(${name})`);
      if (implicit === 'header') return `$page.getRequest().getHeader(${name})`;
      if (SCOPES.includes(implicit)) return `$el.inScope($page, ${name}, ${SCOPES.indexOf(implicit) + 1})`;
    }
    const owner = implicit === '' ? undefined : this.names.class(implicit);
    const base = owner === undefined ? this.emit(target) : `(${this.#name(implicit)} ?? ${owner})`;
    if (property !== undefined) return this.#waited(`${this.names.property(property)}(${base})`);
    const use = args ? `$el.call($w, ${this.emit(key)}, ${this.#list(args)})` : `$el.get($w, ${this.emit(key)})`;
    return this.#waited(`(($w = ${base}) === null ? null : ${use})`);
  }

  #function({ prefix, name, args }: FunctionCall): string {
    if (prefix === '') {
      const callee = `${this.#name(name)} ?? ${this.names.class(name) ?? 'null'}`;
      return this.#waited(`$el.invoke(${callee}, ${this.#list(args)})`);
    }
    const { code, parameters } = this.names.function(prefix, name);
    if (parameters.length !== args.length) {
      const message = `the function ${quote(`${prefix}:${name}`)} takes ${parameters.length} arguments, not ${args.length}`;
      throw invalid(this.names.at, message);
    }
    const values = args.map((arg, index) => `$el.coerce(${this.emit(arg)}, ${literal(parameters[index])})`);
    return this.#waited(`${code}(${values.join(', ')})`);
  }

  #lambda({ parameters, body }: Lambda): string {
    const outer = this.#parameters.length;
    this.#parameters.push(...parameters);
    this.#lambdas++;
    const result = body.kind === 'lambda' ? this.#lambda(body) : this.emit(body);
    this.#lambdas--;
    this.#parameters.length = outer;
    const lambda = `((${parameters.map((_, index) => `$a${outer + index}`).join(', ')}) => ${result})`;
    if (this.#lambdas > 0 || !this.#lambdaReadsParameters) return lambda;
    return `(${this.#waited('$page.getRequest().getParameterMap()')}, ${lambda})`;
  }

  #assignment(target: Expression, value: string): string {
    if (target.kind === 'name' && !this.#parameters.includes(target.name)) {
      return `$el.assign($page, ${literal(target.name)}, ${value})`;
    }
    if (target.kind !== 'member' || target.args)
      throw invalid(this.names.at, 'only a name or a property can be assigned');
    return `$el.assignMember(${value}, ${this.emit(target.target)}, ${this.emit(target.key)})`;
  }

  /** A lambda cannot wait for the request's body, so the body is read before the lambda is made. */
  #withParameters(code: string): string {
    if (this.#lambdas > 0) this.#lambdaReadsParameters = true;
    return this.#waited(code);
  }

  #waited(code: string): string {
    return this.#lambdas > 0 ? `$el.atOnce(${code})` : `(($w = ${code}) instanceof Promise ? yield $w : $w)`;
  }
}

function takesArguments({ parameters, body }: Lambda): boolean {
  return parameters.length > 0 || (body.kind === 'lambda' && takesArguments(body));
}
