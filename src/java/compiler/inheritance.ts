// What a class must have, or cannot have, because of what it extends and implements.
import { refuseUnported, type Context } from './context.js';
import { NULLABLE, SILENTLY_NULL } from './facts.js';
import {
  boundOrigin,
  boundResult,
  isObjectMethod,
  methodsOf,
  overriddenBy,
  overriddenIn,
  type Signature,
} from './members.js';
import { describeMethod, missingMemberReason } from './missing-classes.js';
import type { ClassType, Method, Slot, Type } from './model.js';
import { nameOf, standsAlone } from './naming.js';
import { NOT_SUPPORTED } from './signatures.js';
import { refuse, type Syntax } from './syntax.js';
import { asSuper, classType, inherits, lineage, OBJECT, ownType, superclassOf } from './types.js';

/** The JDK's collections call their own methods in ways that the library does not repeat. */
const CLOSED_CLASSES = /^java\.(util|text|time)\.(?!EventObject$)/;
const ATTRIBUTE_LISTENERS = ['ServletContext', 'ServletRequest', 'http.HttpSession'];

export function checkSupertypes(context: Context, at: Syntax): void {
  const { owner } = context;
  const [problem] = owner.source?.problems() ?? [];
  if (problem) throw problem;
  for (const { symbol } of owner.supertypes()) {
    if (context.isUnported(symbol)) refuseUnported(symbol, at);
    if (symbol.binding?.isFinal) refuse(at, `A class of your own cannot extend or implement ${symbol.name} here.`);
    context.facts.mark('extended', symbol);
  }
  if (ATTRIBUTE_LISTENERS.filter((name) => inherits(owner, `jakarta.servlet.${name}AttributeListener`)).length > 1) {
    refuse(at, 'One class cannot listen to two kinds of attributes here. Split it in two.');
  }
  // A method of the superclass may be what implements a method of an interface.
  for (const { method } of methodsOf(ownType(owner))) {
    if (method.owner === owner || method.owner.kind === 'interface' || isObjectMethod(method)) continue;
    for (const other of overriddenIn(owner, method).filter(
      (candidate) => !asSuper(classType(method.owner), candidate.owner),
    )) {
      if (
        nameOf(other) !== nameOf(method) ||
        method.template !== undefined ||
        (method.waits && !other.waits && other.owner.binding)
      ) {
        refuse(at, `The inherited ${describeMethod(method)} cannot implement that of ${other.owner.simpleName} here.`);
      }
      if (method.waits) context.facts.mark('waits', method);
      if (method.result.nullable) context.facts.store(method.result, NULLABLE);
      if (other.owner.source) context.facts.share(method, other);
      else if (context.facts.has('waits', method) && !other.waits)
        refuse(at, `${describeMethod(method)} waits, which ${other.owner.name} does not allow.`);
    }
  }
}

/** The superclass that JavaScript's class names. A skeleton goes without one that cannot be extended. */
export function extendedClass(context: Context): ClassType | undefined {
  const [parent] = context.owner.supertypes();
  if (!parent || parent.symbol.name === OBJECT) return undefined;
  return parent.symbol.binding?.isFinal || context.isUnported(parent.symbol) ? undefined : parent;
}

/** Ties a method to those that it overrides, or refuses it. */
export function checkOverride(context: Context, method: Method, at: Syntax): void {
  const { facts } = context;
  const overridden = overriddenBy(method);
  const isMarked = at.annotations.some((annotation) => annotation.get('name').text === 'Override');
  if (
    isMarked &&
    overridden.length === 0 &&
    method.owner.kind !== 'record' &&
    method.owner.source?.problems().length === 0
  ) {
    refuse(at, `${describeMethod(method)} overrides a method that is not in webxml's Java library.`);
  }
  for (const parent of overridden) {
    if (parent.owner.binding) checkBoundOverride(method, parent, at);
    else if (nameOf(parent) !== nameOf(method))
      refuse(at, `${describeMethod(method)} overrides two methods that have different names here.`);
    else {
      facts.share(method, parent);
      facts.use(parent, method);
    }
  }
  const origin = boundOrigin(method);
  if (origin || (method.access !== 'protected' && overridden.length > 0)) facts.mark('exposed', method);
  method.parameters.forEach((parameter, index) => {
    const declared = origin?.parameters[index];
    if (declared?.nullable) facts.store(parameter, NULLABLE);
    if (
      declared?.type.kind === 'variable' ||
      overridden.some(({ parameters }) => parameters[index]?.type.kind === 'variable')
    ) {
      facts.store(parameter, SILENTLY_NULL);
    }
  });
  const twin = methodsOf(ownType(method.owner), method.name).find(
    (other) =>
      other.method !== method &&
      other.method.owner.source &&
      !other.method.isStatic &&
      !other.method.problem &&
      nameOf(other.method) === nameOf(method),
  );
  if (twin && !method.isStatic) {
    refuse(at, `${describeMethod(method)} and ${describeMethod(twin.method)} are one method here. Merge them.`);
  }
}

function checkBoundOverride(method: Method, parent: Method, at: Syntax): void {
  if (isObjectMethod(parent)) return;
  const { template, owner } = parent;
  const isDispatched = parent.isAbstract || overriddenBy(method).some((other) => other.template === undefined);
  const closed = lineage(classType(method.owner)).find(
    ({ symbol }) => symbol.kind !== 'interface' && CLOSED_CLASSES.test(symbol.name),
  );
  const isClosed = closed && parent.access === 'public' && asSuper(closed, owner);
  if (template === NOT_SUPPORTED) refuse(at, missingMemberReason(owner.name, describeMethod(parent)));
  if ((template !== undefined && !isDispatched && !repeatsSuccessor(method, parent)) || isClosed) {
    refuse(at, `${owner.name}.${describeMethod(parent)} cannot be overridden here.`);
  }
}

/** The table sends `encodeUrl` to `encodeURL`. A class may override both, if they do the same. */
function repeatsSuccessor(method: Method, parent: Method): boolean {
  const name = /^\$this\.(\w+)\(\$0\)$/.exec(parent.template ?? '')?.[1];
  const bodyOf = ({ syntax, parameters }: Method): string | undefined =>
    syntax
      ?.optional('body')
      ?.children.map(({ text }) => text)
      .join('')
      .replaceAll(new RegExp(`\\b${parameters[0]?.name}\\b`, 'g'), '$')
      .replace(/\s|this\./g, '');
  const successor = method.owner.members().methods.find((other) => other.name === name);
  return successor !== undefined && [bodyOf(successor), `return${name}($);`].includes(bodyOf(method));
}

/** The type of a parameter or a result as JavaScript has it. */
export function slotType(context: Context, slot: Slot, type: Type, declared: Slot | undefined): string {
  const { module, facts } = context;
  const nullness = slot.nullable ? NULLABLE : facts.nullness(slot);
  const converted = declared?.conversion && module.link(declared.conversion.typeScript, 't');
  return converted ? converted + (nullness === NULLABLE ? ' | null' : '') : module.type(type, nullness);
}

/** The parameter list and the result of a method that has no body of its own. */
export function signatureCode(
  context: Context,
  { method, parameters, result }: Signature,
): { names: string[]; list: string[]; code: string } {
  const { module, facts } = context;
  const origin = boundOrigin(method);
  const scope = context.nested();
  const names = method.parameters.map((parameter) => scope.declare(parameter.name, parameter.type, parameter).code);
  const list = method.parameters.map((parameter, index) => {
    const type = slotType(context, parameter, parameters[index] ?? parameter.type, origin?.parameters[index]);
    return `${names[index]}${module.typed(`: ${type}`)}`;
  });
  const returned = slotType(context, method.result, result, boundResult(method));
  const awaited = facts.has('waits', method)
    ? `Promise<${returned}>`
    : method.waits
      ? `${returned} | Promise<${returned}>`
      : returned;
  return {
    names,
    list,
    code: `${module.typeParameters(method.typeParameters)}(${list.join(', ')})${module.typed(`: ${awaited}`)}`,
  };
}

/** The methods of interfaces that a class neither declares nor has from its superclass. */
function takenFromInterfaces(type: ClassType): Signature[] {
  const parent = superclassOf(type.symbol);
  return methodsOf(type).filter(
    ({ method }) =>
      method.owner.kind === 'interface' &&
      !method.isStatic &&
      method.access !== 'private' &&
      !(parent && asSuper(classType(parent), method.owner)),
  );
}

/** A default method is a function beside its interface, so each class that takes it calls that function. */
export function forwardedDefaults(context: Context, type: ClassType): string[] {
  return takenFromInterfaces(type)
    .filter(({ method }) => standsAlone(method))
    .map((signature) => {
      const { names, code } = signatureCode(context, signature);
      const call = `${context.module.refer(signature.method)}(${['this', ...names].join(', ')})`;
      return `${nameOf(signature.method)}${code} {\nreturn ${call};\n}`;
    });
}

/** TypeScript wants an abstract class to repeat what it leaves to its subclasses. */
export function repeatedAbstracts(context: Context): string[] {
  return takenFromInterfaces(ownType(context.owner))
    .filter(({ method }) => method.isAbstract && !isObjectMethod(method) && !context.module.isPage)
    .map((signature) => `abstract ${nameOf(signature.method)}${signatureCode(context, signature).code};`);
}

export function overridesClassMethod(method: Method): boolean {
  const parent = superclassOf(method.owner);
  const classes = parent ? lineage(classType(parent)).filter(({ symbol }) => symbol.kind !== 'interface') : [];
  // A default method of the library is optional in TypeScript, so a translated superclass does not get it.
  const isInParent = ({ owner, template, isAbstract }: Method): boolean =>
    owner.name !== OBJECT &&
    template === undefined &&
    classes.some((type) => (isAbstract || owner.source || type.symbol.binding) && asSuper(type, owner));
  return (
    method.owner.kind !== 'interface' &&
    overriddenBy(method).some((other) => isInParent(other) && nameOf(other) === nameOf(method))
  );
}
