// Methods that stand between the library's form of a method and its overrides.
import type { Context } from './context.js';
import { signatureCode, slotType } from './inheritance.js';
import { boundOrigin, isBridged, methodsOf, overriddenBy, signatureOf } from './members.js';
import { describeMethod } from './missing-classes.js';
import type { ClassSymbol, Method, Slot } from './model.js';
import { typedArrayOf } from './module.js';
import { nameOf, sharedOverloads } from './naming.js';
import { refuse, type Syntax } from './syntax.js';
import { represent } from './templates.js';
import { classType, lineage, ownType, superclassOf, VOID } from './types.js';

/** The library's form of each override that keeps Java's. */
export function bridges(context: Context, at: Syntax): string[] {
  const { module, owner } = context;
  return owner.members().methods.flatMap((method) => {
    const origin = boundOrigin(method);
    if (!origin || !isBridged(method) || overriddenBy(method).some((other) => other.owner.source)) return [];
    const result = represent(
      context,
      origin.result.conversion?.fromJava,
      { code: `this.${nameOf(method)}()` },
      false,
      at,
    );
    const type = slotType(context, origin.result, origin.result.type, origin.result);
    return `${module.typed('override ')}${nameOf(origin)}()${module.typed(`: ${type}`)} {\nreturn ${result};\n}`;
  });
}

/** Where the library has one method for several overloads, this one hands each call to the right override. */
export function dispatchers(context: Context, at: Syntax): string[] {
  const { owner } = context;
  const origins = owner
    .members()
    .methods.flatMap((method) =>
      overriddenBy(method).some((other) => other.owner.source) ? [] : (boundOrigin(method) ?? []),
    );
  const groups = new Map(origins.map((origin) => [nameOf(origin), sharedOverloads(origin, owner)]));
  return [...groups]
    .filter(([, overloads]) => overloads.length > 1)
    .map(([name, overloads]) => dispatcher(context, name, overloads, at));
}

function dispatcher(context: Context, name: string, overloads: readonly Method[], at: Syntax): string {
  const { module, owner } = context;
  const own = methodsOf(ownType(owner))
    .map(({ method }) => method)
    .filter((method) => method.owner.source);
  const sorted = overloads.toSorted((a, b) => b.parameters.length - a.parameters.length);
  const branches = sorted.map((overload, index) => {
    const override = own.find((method) => boundOrigin(method) === overload);
    if (!override && !inheritsFromClass(owner, overload))
      refuse(at, `${describeMethod(overload)} must be implemented too.`);
    const { parameters } = signatureOf(override ?? overload);
    const args = overload.parameters.map((slot, position) => {
      const type = slotType(context, override?.parameters[position] ?? slot, parameters[position] ?? VOID, slot);
      return `args[${position}]${module.typed(` as ${type}`)}`;
    });
    const call = `return ${override ? `this.${nameOf(override)}` : `super.${name}`}(${args.join(', ')});`;
    const rivals = sorted.slice(index + 1).filter((other) => other.parameters.length === parameters.length);
    const tests = [
      `args[${parameters.length - 1}] !== undefined`,
      ...rivals.map((rival) => tellApart(overload, rival, at)),
    ];
    return index === sorted.length - 1 ? call : `if (${[...new Set(tests)].join(' && ')}) ${call}`;
  });
  const modifier = overloads.some((overload) => inheritsFromClass(owner, overload)) ? module.typed('override ') : '';
  const declared = overloads.map((overload) => {
    const method = own.find((candidate) => boundOrigin(candidate) === overload) ?? overload;
    return module.typed(`${modifier}${name}${signatureCode(context, signatureOf(method)).code};\n`);
  });
  return `${declared.join('')}${modifier}${name}(...args${module.typed(': unknown[]')})${module.typed(': unknown')} {\n${branches.join('\n')}\n}`;
}

function inheritsFromClass(symbol: ClassSymbol, method: Method): boolean {
  return lineage(classType(superclassOf(symbol) ?? symbol)).some((type) => type.symbol === method.owner);
}

function tellApart(method: Method, rival: Method, at: Syntax): string {
  for (const [index, parameter] of method.parameters.entries()) {
    const [own, other] = [kindOf(parameter), kindOf(rival.parameters[index] ?? parameter)];
    if (own === other || !own || !other) continue;
    return own === 'object' || parameter.nullable
      ? `typeof args[${index}] !== '${other}'`
      : `typeof args[${index}] === '${own}'`;
  }
  return refuse(
    at,
    `${describeMethod(method)} and ${describeMethod(rival)} cannot be told apart at run time, so neither can be overridden.`,
  );
}

/** What `typeof` gives, where that is certain. */
function kindOf({ type, conversion }: Slot): string | undefined {
  if (conversion) return undefined;
  if (type.kind === 'array')
    return typedArrayOf(type.element) || type.element.kind === 'primitive' ? 'object' : undefined;
  if (type.kind === 'primitive')
    return { long: 'bigint', char: 'string', boolean: 'boolean' }[String(type.name)] ?? 'number';
  return type.kind === 'class' && type.symbol.name === 'java.lang.String' ? 'string' : undefined;
}
