// Describes translated classes in the format of the table, so that pages can use them without their sources.
import type { Unit } from './context.js';
import { boundOrigin } from './members.js';
import type { ClassSymbol, Field, Member, Method, Slot, SourceFile, TypeVariable } from './model.js';
import { constructorTag, mainClass, moduleNames, nameOf, standsAlone, withNested } from './naming.js';
import { describe } from './types.js';

export function portedSignatures(unit: Unit): string {
  const { file } = unit.module;
  return file.classes
    .flatMap(withNested)
    .flatMap((symbol) => classLines(unit, symbol))
    .join('\n');
}

function exportName(file: SourceFile, subject: ClassSymbol | Member): string {
  return subject === mainClass(file) ? 'default' : (moduleNames(file).get(subject) ?? '');
}

function reference(file: SourceFile, subject: ClassSymbol | Member): string {
  return `@{${mainClass(file)?.name}#${exportName(file, subject)}}`;
}

function typeParameters(variables: readonly TypeVariable[]): string {
  const declared = variables.map(
    ({ name, bounds }) =>
      `${name} extends ${bounds()
        .map((bound) => describe(bound, true))
        .join(' & ')}`,
  );
  return declared.length > 0 ? `<${declared.join(', ')}>` : '';
}

function classLines(unit: Unit, symbol: ClassSymbol): string[] {
  const { file } = unit.module;
  const { fields, methods, constructors } = symbol.members();
  const kind = symbol.kind === 'record' ? 'class' : symbol.kind;
  const supertypes = symbol.supertypes().map((type) => describe(type, true));
  const canBeCreated = symbol.kind !== 'enum' && symbol.source?.placement !== 'inner';
  const isVisible = ({ access, problem }: Member): boolean => access === 'public' && !problem;
  // An override of the library's method is called as that method is.
  const callable = [...(canBeCreated ? constructors : []), ...methods.filter((method) => !boundOrigin(method))];
  return [
    `final ${symbol.isAbstract ? 'abstract ' : ''}${kind} ${symbol.name}${typeParameters(symbol.typeParameters)} extends ${supertypes.join(', ')}` +
      ` as ${exportName(file, symbol)} from ${mainClass(file)?.name}`,
    ...fields.filter(isVisible).map((field) => `  ${fieldLine(unit, field)}`),
    ...callable.filter(isVisible).map((method) => `  ${methodLine(unit, method)}`),
  ];
}

/** A port may be edited, so nothing is promised about null. */
function slot({ type }: Slot): string {
  return describe(type, true) + (type.kind === 'primitive' ? '' : '?');
}

function holder(file: SourceFile, member: Field | Method): string {
  if (member.isStatic && standsAlone(member)) return reference(file, member);
  return `${member.isStatic ? reference(file, member.owner) : '$this'}.${nameOf(member)}`;
}

function fieldLine(unit: Unit, field: Field): string {
  const constant = unit.constantOf(field);
  const modifiers = `${field.isStatic ? 'static ' : ''}${field.isFinal ? 'final ' : ''}`;
  if (constant === undefined) return `${modifiers}${slot(field)} ${field.name} => ${holder(unit.module.file, field)}`;
  const literal =
    typeof constant === 'string'
      ? JSON.stringify(constant).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`)
      : Object.is(constant, -0)
        ? '-0'
        : String(constant);
  return `${modifiers}${describe(field.type, true)} ${field.name} = ${literal}`;
}

function methodLine({ module: { file }, facts }: Unit, method: Method): string {
  const { name, owner, parameters, isVarargs } = method;
  const list = parameters.map((parameter, index) => {
    const { type } = parameter;
    return isVarargs && index === parameters.length - 1 && type.kind === 'array'
      ? `${slot({ type: type.element })}...`
      : slot(parameter);
  });
  const waits = facts.has('waits', method);
  const args = parameters.map((_, index) => `$${index}`);
  const head = `${method.isStatic ? 'static ' : ''}${waits ? 'waits ' : ''}${typeParameters(method.typeParameters)}`;
  if (name !== 'new')
    return `${head}${slot(method.result)} ${name}(${list.join(', ')}) => ${holder(file, method)}(${args.join(', ')})`;
  const type = reference(file, owner);
  const tag = constructorTag(method);
  return `${head}new(${list.join(', ')}) => ${waits ? `${type}.create` : `new ${type}`}(${[...(tag ? [`${type}.${tag}`] : []), ...args].join(', ')})`;
}
