// `new`, anonymous classes, and the calls between constructors.
import { callSite, resolveCall, type CallSite } from './calls.js';
import { refuseUnported, type Context } from './context.js';
import { nonNull } from './conversions.js';
import { construct, constructorArguments, type Call } from './invocation.js';
import { extendsClass, signatureOf } from './members.js';
import type { ClassSymbol, ClassType, Type } from './model.js';
import { enclosingInstance, refuseMember } from './names.js';
import { describeCall } from './overloads.js';
import { refuse, type Syntax } from './syntax.js';
import { classType, isOpen, lineage, ownType } from './types.js';
import { valueOf, type Value } from './value.js';

export function resolveConstructor(context: Context, type: ClassType, site: CallSite, isDiamond = false): Call {
  const { symbol } = type;
  if (context.isUnported(symbol)) refuseUnported(symbol, site.at);
  const created = isDiamond ? ownType(symbol) : type;
  const signatures = symbol
    .members()
    .constructors.map((method) => ({ ...signatureOf(method, created), result: created }));
  const call = resolveCall(context, signatures, site, isDiamond ? symbol.typeParameters : []);
  return call ?? refuseMember(type, describeCall('new', site.args), site.at);
}

/** An inner class is passed its outer instance first. */
export function outerArgument(context: Context, symbol: ClassSymbol, at: Syntax, given?: Value): string[] {
  const outer = symbol.source?.placement === 'inner' ? symbol.source.outer : undefined;
  if (!outer) return [];
  return [
    given
      ? nonNull(context, given).code
      : enclosingInstance(context, (candidate) => extendsClass(candidate, outer), at).code,
  ];
}

export function instantiate(
  context: Context,
  type: ClassType,
  site: CallSite,
  isDiamond: boolean,
  outer?: Value,
): Value {
  const { symbol } = type;
  if (symbol.isAbstract) refuse(site.at, `${symbol.simpleName} is abstract.`);
  const call = resolveConstructor(context, type, site, isDiamond);
  const shown =
    isDiamond && context.body.isLambda && call.result.kind === 'class' && !isOpen(call.result) ? call.result : type;
  const isWritten = shown.args.length > 0 && symbol.binding?.typeScript === undefined;
  return construct(
    context,
    call,
    outerArgument(context, symbol, site.at, outer),
    isWritten ? context.module.typeArguments(shown) : '',
  );
}

export function objectCreation(context: Context, node: Syntax, target: Type | undefined): Value {
  const written = node.get('type');
  const outer = node.first.start === node.start ? context.expression(node.first) : undefined;
  const isDiamond = written.type === 'generic_type' && written.last.children.length === 0;
  const type = outer ? memberType(context, outer, written) : context.unit.names.resolveClass(written, context);
  const body = node.child('class_body');
  if (!body) return instantiate(context, type, callSite(context, node, target), isDiamond, outer);

  const expected = isDiamond && target ? lineage(target).find(({ symbol }) => symbol === type.symbol) : undefined;
  if (isDiamond && target?.kind === 'open') return { ...valueOf('', type), needsTarget: true };
  if (isDiamond && (!expected || isOpen(expected)))
    refuse(node, 'Write out the type arguments of this anonymous class.');
  return anonymous(
    context,
    body,
    expected ?? type,
    callSite(context, node, undefined),
    outerArgument(context, type.symbol, node, outer),
  );
}

function memberType(context: Context, outer: Value, written: Syntax): ClassType {
  const symbol =
    outer.type.kind === 'class' ? context.unit.names.memberClass(outer.type.symbol, written.text) : undefined;
  return symbol ? classType(symbol) : refuse(written, `The inner class ${written.text} is not known.`);
}

/** Its constructor passes all its arguments on. */
export function anonymous(
  context: Context,
  body: Syntax,
  base: ClassType,
  site: CallSite,
  leading: readonly string[],
): Value {
  const call = base.symbol.kind === 'interface' ? undefined : resolveConstructor(context, base, site);
  const args = call ? constructorArguments(context, call, leading) : '';
  const { symbol, code } = context.unit.translator.localClass(context, body, base);
  for (const constructor of symbol.members().constructors) {
    context.use(constructor);
    if (call) context.facts.use(constructor, call.method);
  }
  return valueOf(`(new (${code})(${args}))`, classType(symbol));
}
