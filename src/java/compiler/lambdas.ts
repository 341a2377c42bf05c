// Lambdas and method references.
import { callOn, callStatic, superReceiver, type CallSite } from './calls.js';
import type { Body, Context, ResultHandler } from './context.js';
import { asElement, box, convert, nonNull } from './conversions.js';
import { instantiate } from './creation.js';
import { NULLABLE, SILENTLY_NULL, worstOf } from './facts.js';
import { forwardedDefaults } from './inheritance.js';
import { functionOf, methodsOf, type Signature } from './members.js';
import type { ClassType, Type } from './model.js';
import { meaningOf, read, readVariable } from './names.js';
import { nameOf, sharedOverloads } from './naming.js';
import { chooseOverload, lambdaParameters } from './overloads.js';
import { attempt, refuse, Unsupported, type Syntax } from './syntax.js';
import { withDimensions } from './type-names.js';
import * as types from './types.js';
import { OBJECT, OPEN, VOID } from './types.js';
import { filledArray } from './arrays.js';
import { valueOf, type Value, type Variable } from './value.js';

/** Builds the arrow function that implements an interface's one method. */
class Arrow implements ResultHandler {
  readonly context: Context;
  readonly signature: Signature;
  readonly #interface: ClassType;
  readonly #parameters: Variable[] = [];
  readonly #results: Type[] = [];

  constructor(
    private readonly outer: Context,
    expected: Type | undefined,
    private readonly at: Syntax,
  ) {
    const signature = expected && functionOf(expected);
    if (!signature || expected.kind !== 'class') refuse(at, 'The interface that this lambda implements is not known.');
    this.signature = signature;
    this.#interface = expected;
    this.context = outer.nested(outer.body.inner());
    Object.assign(this.context.body, { onReturn: this, isLambda: true });
  }

  get target(): Type | undefined {
    return this.signature.result === OPEN ? undefined : this.signature.result;
  }

  /** @param known Its type, if the code says it. */
  parameter(name: string, slot: object, known?: Type): Value {
    const { context, signature } = this;
    const index = this.#parameters.length;
    const given = signature.parameters[index] ?? refuse(this.at, 'The lambda has too many parameters.');
    const declared = signature.method.parameters[index];
    context.facts.store(
      slot,
      declared?.nullable ? NULLABLE : worstOf(SILENTLY_NULL, context.facts.nullness(declared ?? slot)),
    );
    const variable = context.declare(name, known ?? (given === OPEN ? context.known(OBJECT) : given), slot);
    this.#parameters.push(variable);
    return readVariable(context, variable);
  }

  accept(context: Context, value: Value, at: Syntax): string {
    const { method } = this.signature;
    const result = this.target ? convert(context, value, this.target, at) : box(context, value);
    this.#results.push(box(context, value).type);
    if (method.result.nullable) return result.code;
    if (method.owner.binding || method.result.type.kind === 'variable') return asElement(context, result, result.type);
    context.facts.store(method.result, result.nullness);
    return result.code;
  }

  expressionBody(value: Value): string {
    const isVoid = this.signature.result === VOID;
    const code = isVoid ? value.code : this.accept(this.context, value, this.at);
    const { hoisted, waits } = this.context.body;
    const isAsync = waits.length > 0 || this.context.facts.has('waits', this.signature.method);
    if (hoisted.length === 0 && !(isVoid && isAsync)) return `(${code})`;
    return `{\n${hoisted.join('\n')}\n${isVoid ? '' : 'return '}${code};\n}`;
  }

  finish(bodyCode: string): Value {
    const { module, facts, body } = this.context;
    const { method } = this.signature;
    const isAsync = body.waits.length > 0 && this.outer.body.asyncLambdas.has(this.at);
    if (!isAsync) noteWaiting(this.context, body, this.signature);
    if (method.owner.source) facts.use(method, body.user);
    const list = this.#parameters.map(({ code, type, slot }) => code + module.annotation(type, facts.nullness(slot)));
    const arrow = `${body.waits.length > 0 || facts.has('waits', method) ? 'async ' : ''}(${list.join(', ')}) => ${bodyCode}`;
    const code = this.#interface.symbol.binding?.isFunction ? `(${arrow})` : this.#object(arrow);
    return { ...valueOf(code, this.#inferred()), isAsync };
  }

  #object(arrow: string): string {
    const { outer, at } = this;
    const { method } = this.signature;
    const { symbol } = this.#interface;
    const isConverted = [method.result, ...method.parameters].some(({ conversion }) => conversion);
    if (
      symbol.binding?.isFinal ||
      isConverted ||
      (method.owner.binding && sharedOverloads(method, symbol).length > 1)
    ) {
      refuse(at, `A lambda cannot implement ${symbol.name} here.`);
    }
    const members = [`${nameOf(method)}: ${arrow}`, ...forwardedDefaults(outer, this.#interface)];
    const typeArgument = types.isOpen(this.#interface)
      ? ''
      : outer.module.typed(`<${outer.module.type(this.#interface)}>`);
    return `${outer.module.helper('implement')}${typeArgument}(${outer.classCode(symbol, at)}, { ${members.join(', ')} })`;
  }

  /** The interface, with the types that the lambda has shown. */
  #inferred(): Type {
    const { symbol } = this.#interface;
    const generic = functionOf(types.ownType(symbol));
    const returned = this.#results.reduce((a, b) => types.commonType(a, b, this.context.known(OBJECT)), types.NULL);
    const args = this.#interface.args.map((argument, index) => {
      const variable = symbol.typeParameters[index];
      const position = generic?.parameters.findIndex((type) => type === variable) ?? -1;
      if (position >= 0) return types.isOpen(argument) ? (this.#parameters[position]?.type ?? argument) : argument;
      return generic?.result === variable && returned !== types.NULL ? returned : argument;
    });
    return types.classType(symbol, args);
  }
}

function noteWaiting(context: Context, { waits: [wait] }: Body, { method }: Signature): void {
  if (!wait || method.waits) return;
  if (method.owner.source) context.facts.mark('waits', method);
  else
    refuse(
      wait,
      `This call may have to wait, but the ${method.owner.simpleName} that it stands in cannot. Use a loop, or make the call first.`,
    );
}

export function lambda(outer: Context, node: Syntax, target: Type | undefined): Value {
  const arrow = new Arrow(outer, target, node);
  const { context } = arrow;
  for (const parameter of lambdaParameters(node)) {
    const written = parameter.optional('type');
    const known = written && written.text !== 'var' ? withDimensions(context.type(written), parameter) : undefined;
    arrow.parameter((parameter.optional('name') ?? parameter).text, parameter, known);
  }
  const body = node.get('body');
  if (body.type === 'block') return arrow.finish(context.statement(body));
  return arrow.finish(
    arrow.expressionBody(context.expression(body, arrow.signature.result === VOID ? undefined : arrow.target)),
  );
}

/** The parameters of a method reference have no syntax to file their facts under. */
const referenceSlots = new WeakMap<Syntax, object[]>();

export function methodReference(outer: Context, node: Syntax, target: Type | undefined): Value {
  const arrow = new Arrow(outer, target, node);
  const { context, signature } = arrow;
  const subject = subjectOf(outer, node.first);
  const name = node.tokens.includes('new') ? 'new' : node.last.text;
  const slots = referenceSlots.get(node) ?? signature.parameters.map(() => ({}));
  referenceSlots.set(node, slots);
  const known = 'code' in subject ? [] : exactParameters(subject, name, slots.length);
  const values = slots.map((slot, index) => {
    const label = slots.length === 1 ? 'item' : String.fromCharCode(97 + index);
    return arrow.parameter(label, slot, signature.parameters[index] === OPEN ? known[index] : undefined);
  });
  const site = (args: readonly Value[]): CallSite => ({
    args: args.map((value) => ({ node, value })),
    target: signature.result === VOID ? undefined : arrow.target,
    at: node,
  });
  if (!('code' in subject))
    return arrow.finish(arrow.expressionBody(callThroughType(context, subject, name, values, site)));

  // The receiver is evaluated, and checked, when the reference is made.
  const receiver = nonNull(outer, subject);
  const isFixed = receiver.isSimple && !(subject.slot && outer.facts.has('reassigned', subject.slot));
  const held = isFixed ? receiver : valueOf(context.invent('receiver'), receiver.type);
  const result = arrow.finish(arrow.expressionBody(callOn(context, held, name, site(values))));
  return isFixed ? result : { ...result, code: `((${held.code}) => ${result.code})(${receiver.code})` };
}

function subjectOf(context: Context, node: Syntax): Value | Type {
  if (node.type === 'super') return superReceiver(context, node);
  if (/type/.test(node.type)) return context.type(node);
  const meaning = meaningOf(context, node);
  return 'className' in meaning ? meaning.className : read(context, meaning, node);
}

/** A method without overloads tells the types of the parameters. */
function exactParameters(type: Type, name: string, count: number): readonly Type[] {
  const [only, ...others] = methodsOf(type, name);
  if (!only || others.length > 0) return only?.method.isStatic === false ? [type] : [];
  const parameters = only.parameters.length === count ? only.parameters : [type, ...only.parameters];
  return parameters.map(types.erasure).filter(({ kind }) => kind !== 'primitive');
}

function callThroughType(
  context: Context,
  type: Type,
  name: string,
  values: readonly Value[],
  site: (args: readonly Value[]) => CallSite,
): Value {
  const [first, ...rest] = values;
  const whole = site(values);
  if (name === 'new' && type.kind === 'array' && first) {
    return valueOf(filledArray(context, type, [convert(context, first, types.INT, whole.at)]), type);
  }
  if (type.kind !== 'class') return refuse(whole.at, 'This method reference is not supported.');
  if (name === 'new') return instantiate(context, type, whole, types.isRaw(type));
  const choice = attempt(() => chooseOverload(context, methodsOf(type, name), whole.args, whole.at));
  const isStatic = !(choice instanceof Unsupported) && choice?.signature.method.isStatic;
  if (isStatic || !first) return callStatic(context, [type], name, whole);
  const boxed = box(context, first);
  return callOn(
    context,
    {
      ...boxed,
      type:
        types.asSuper(boxed.type, type.symbol) ?? refuse(whole.at, 'This method reference does not fit its interface.'),
    },
    name,
    site(rest),
  );
}
