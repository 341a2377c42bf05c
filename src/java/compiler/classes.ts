// Classes, enums, records and interfaces.
import { annotationComments, isServletAnnotation } from './annotations.js';
import { commentCode, commentedOut, layOut, unportedNote, type Piece } from './comments.js';
import { Constructors } from './constructors.js';
import { Body, Context, type Unit } from './context.js';
import { bridges, dispatchers } from './dispatchers.js';
import { webSocketRegistration } from './endpoints.js';
import { earlyFields, fieldDeclaration, initializerBlock } from './fields.js';
import { checkSupertypes, extendedClass, forwardedDefaults, repeatedAbstracts, signatureCode } from './inheritance.js';
import { INITIALIZE, initializeCall } from './load-order.js';
import { quote } from './literals.js';
import { signatureOf } from './members.js';
import { impliedMethod, memberLabel, methodCode } from './methods.js';
import type { ClassSource, ClassSymbol, Type } from './model.js';
import { nameOf, outerField, standsAlone } from './naming.js';
import { interfacesOf, interfaceTokens, registration } from './registration.js';
import { ownServletAnnotations, type Annotations, type AnnotationValue } from './servlet-annotations.js';
import { attempt, Unsupported, type Syntax } from './syntax.js';
import { classType, inherits, lineage, OPEN, ownType, superclassOf } from './types.js';

const CONSTRUCTORS = ['constructor_declaration', 'compact_constructor_declaration'];

/** The scope of a class's members. @param site For a local class, the scope that declares it. */
export function classContext(unit: Unit, symbol: ClassSymbol, source: ClassSource, site?: Context): Context {
  const parent = site ?? (source.outer?.source && classContext(unit, source.outer, source.outer.source));
  return new Context(unit, symbol, new Body(source.syntax, symbol.simpleName, undefined), parent, source.scope, true);
}

/** The scope of the members of a class, or of one of its superclasses. */
function scopeOf(context: Context, symbol: ClassSymbol): Context {
  const { source } = symbol;
  if (symbol === context.owner || !source) return context;
  return classContext(context.unit.translator.unit(source.file), symbol, source);
}

/** A part of a class that leaves a note if it is refused. */
function orNote(context: Context, name: string, write: () => string, instead = (): string => ''): string {
  const code = attempt(write, context.owner.source?.syntax);
  return code instanceof Unsupported ? `${unportedNote(context, name, code)}\n${instead()}` : code;
}

/** The notes that go before a class. */
export function classPreface(context: Context, { syntax }: ClassSource): string {
  const name = context.owner.simpleName || context.body.label;
  const check = (): string => {
    checkSupertypes(context, syntax);
    return '';
  };
  return orNote(context, name, check) + orNote(context, name, () => annotationComments(context, syntax));
}

function commentsOf({ syntax }: ClassSource): Syntax[] {
  const body = syntax.optional('body') ?? syntax;
  return [...body.comments, ...(body.child('enum_body_declarations')?.comments ?? [])];
}

/** A comment before a nested class goes with that class. */
export function leadingComments(comments: readonly Syntax[], siblings: readonly Syntax[], node: Syntax): Syntax[] {
  const previous = siblings[siblings.indexOf(node) - 1];
  return comments.filter(
    ({ start, line }) => start < node.start && (!previous || (start >= previous.end && line > previous.endLine)),
  );
}

export function commentsBefore(symbol: ClassSymbol): Syntax[] {
  const outer = symbol.source?.outer?.source;
  return outer && symbol.source ? leadingComments(commentsOf(outer), outer.declarations, symbol.source.syntax) : [];
}

function ownComments(source: ClassSource): Syntax[] {
  const moved = new Set(source.nested.flatMap(commentsBefore));
  return commentsOf(source).filter((comment) => !moved.has(comment));
}

function heritage(context: Context, keyword: string): string {
  const named = interfacesOf(context.owner).filter(
    ({ symbol }) =>
      symbol.binding?.typeScript === undefined && !symbol.binding?.isFinal && symbol.name !== 'java.lang.Comparable',
  );
  return context.module.typed(
    named.length > 0 ? ` ${keyword} ${named.map((type) => context.module.type(type)).join(', ')}` : '',
  );
}

export function classCode(context: Context, source: ClassSource, name: string): string {
  const { owner, module } = context;
  const { syntax, declarations } = source;
  const { fields, methods } = owner.members();
  const label = memberLabel(owner, 'new');
  const early = earlyFields(context);
  const head: string[] = [];
  const pieces: Piece[] = [];
  const initializers: string[] = [];
  const isLazy = context.facts.has('lazy', owner);
  const lazySteps: string[] = [];
  if (source.placement === 'inner' && source.outer) {
    head.push(
      `${module.typed('readonly ')}${outerField(owner)}${context.facts.has('unfinished', owner) ? module.typed('!') : ''}${module.annotation(ownType(source.outer))};`,
    );
  }
  for (const node of [...(syntax.optional('parameters')?.children ?? []), ...declarations]) {
    const declared = fields.filter(
      (field) => field.syntax === node || node.all('declarator').some((own) => own === field.syntax),
    );
    const lines = declared.flatMap((field) => {
      if (field.name === 'serialVersionUID' && !context.facts.has('used', field)) return [];
      const { declaration, assignment } = fieldDeclaration(context, field, node);
      if (assignment) (field.isStatic ? lazySteps : initializers).push(assignment);
      return early.includes(field) ? (head.push(declaration), []) : declaration;
    });
    const method = methods.find((candidate) => candidate.syntax === node);
    if (method) lines.push(context.unit.method?.(context, method, node) ?? methodCode(context, method, node));
    if (node.type === 'static_initializer') (isLazy ? lazySteps : lines).push(initializerBlock(context, node));
    if (node.type === 'block') initializers.push(initializerBlock(context, node));
    if (lines.length > 0) pieces.push({ node, code: lines.join('\n'), standsApart: declared.length === 0 });
  }

  const written = declarations.filter(({ type }) => CONSTRUCTORS.includes(type));
  const constructors = new Constructors(context, initializers, syntax);
  const constructor = orNote(
    context,
    label,
    () => constructors.code(),
    () => [...written.map(commentedOut), constructors.skeleton()].join('\n'),
  );
  const firstMethod = declarations.find(({ type }) => type === 'method_declaration');
  const lastField = declarations.findLast(
    (node) => node.type === 'field_declaration' && node.start < (firstMethod?.start ?? 0),
  );
  const place = written[0] ?? lastField;

  // The comments of all constructors stand before the one that they become.
  const merged = written.slice(1).flatMap((node) => leadingComments(commentsOf(source), declarations, node));
  const comments = ownComments(source).filter((comment) => !merged.includes(comment));
  const notes = module.isPage ? [] : merged.map(commentCode);
  if (place) pieces.push({ node: place, code: [...notes, constructor].join('\n'), standsApart: true });
  const implied = [
    ...(place ? [] : [constructor]),
    ...(isLazy ? [lazyInitializer(context, lazySteps)] : []),
    ...methods
      .filter((method) => !method.syntax)
      .map((method) => orNote(context, memberLabel(owner, method.name), () => impliedMethod(context, method, syntax))),
    orNote(context, owner.simpleName, () =>
      [...bridges(context, syntax), ...dispatchers(context, syntax)].join('\n\n'),
    ),
    ...forwardedDefaults(context, ownType(owner)),
    ...(isAbstract(owner) ? repeatedAbstracts(context) : []),
  ];
  const members = [
    registration(context, source),
    annotationField(context),
    orNote(context, owner.simpleName, () =>
      webSocketRegistration(context, syntax, (symbol) => scopeOf(context, symbol)),
    ),
    constructors.tags() + [...head, ...inheritedDeclarations(context)].join('\n'),
    layOut(context, pieces, comments),
    ...implied,
  ];
  const modifier = isAbstract(owner) ? module.typed('abstract ') : '';
  const header = `${modifier}class ${name}${module.typeParameters(owner.typeParameters)}${extension(context, syntax)}${heritage(context, 'implements')}`;
  return `${header} {\n${members.filter(Boolean).join('\n\n')}\n}`;
}

/** As the container sees them: a subclass inherits `@ServletSecurity`, and no other. */
export function servletAnnotations({ unit, owner }: Context): Annotations {
  const [own = {}, ...inherited] = lineage(ownType(owner)).flatMap<Annotations>(({ symbol }) =>
    symbol.source && symbol.kind === 'class'
      ? ownServletAnnotations(
          classContext(unit.translator.unit(symbol.source.file), symbol, symbol.source),
          symbol.source,
        )
      : [],
  );
  const security = [own, ...inherited].find(({ ServletSecurity }) => ServletSecurity)?.ServletSecurity;
  return security ? { ...own, ServletSecurity: security } : own;
}

export function writeAnnotations(value: AnnotationValue): string {
  if (Array.isArray(value)) return `[${value.map(writeAnnotations).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? quote(value) : String(value);
  return `{ ${Object.entries(value)
    .map(([name, element]) => `${name}: ${writeAnnotations(element)}`)
    .join(', ')} }`;
}

/** `serve` may not have the sources, so it reads the annotations from this field's text. */
function annotationField(context: Context): string {
  const { owner, module } = context;
  const annotations = module.isPage || owner.kind !== 'class' ? {} : servletAnnotations(context);
  if (Object.keys(annotations).length === 0) return '';
  const isInherited = lineage(ownType(owner))
    .slice(1)
    .some(({ symbol: { source } }) =>
      source?.syntax.annotations.some((annotation) => isServletAnnotation(source.file, annotation)),
    );
  return `static ${isInherited ? 'override ' : ''}readonly servletAnnotations: object = ${writeAnnotations(annotations)};`;
}

/** `javaClass` gives a class these members of the library's interfaces, and TypeScript has to be told. */
function inheritedDeclarations({ owner, module }: Context): string[] {
  const parent = superclassOf(owner);
  const argumentOf = (name: string): Type | undefined => {
    const type = lineage(ownType(owner)).find(({ symbol }) => symbol.name === name);
    return type && parent && !inherits(parent, name) && !module.isPage ? (type.args[0] ?? OPEN) : undefined;
  };
  const element = argumentOf('java.lang.Iterable');
  const lacksRemove =
    argumentOf('java.util.Iterator') && !owner.members().methods.some(({ name }) => name === 'remove');
  return [
    ...(element ? [`declare [Symbol.iterator]: () => Iterator<${module.type(element)}>;`] : []),
    ...(lacksRemove ? ['declare remove: () => void;'] : []),
  ];
}

function lazyInitializer(context: Context, steps: readonly string[]): string {
  const { module, owner } = context;
  const parent = superclassOf(owner);
  const first = parent ? initializeCall(context, parent) : '';
  const run = context.call('onFirstUse', `() => {\n${[...(first ? [`${first};`] : []), ...steps].join('\n')}\n}`);
  return `/** Runs the static initialisers when the class is first used, as Java does. */
    static ${module.typed(`${first ? 'override ' : ''}readonly `)}${INITIALIZE}${module.typed(': () => void')} = ${run};`;
}

function isAbstract(symbol: ClassSymbol): boolean {
  const hasBodies =
    symbol.kind === 'enum' &&
    symbol.members().fields.every(({ syntax }) => syntax?.type !== 'enum_constant' || syntax.optional('body'));
  return (
    symbol.isAbstract ||
    (hasBodies && symbol.source?.declarations.some(({ type }) => type === 'enum_constant') === true)
  );
}

function extension(context: Context, at: Syntax): string {
  const parent = extendedClass(context);
  if (!parent) return '';
  const isGeneric = parent.symbol.binding?.typeScript === undefined;
  return ` extends ${context.classCode(parent.symbol, at)}${isGeneric ? context.module.typeArguments(parent) : ''}`;
}

/** The interface, its token, and beside them whatever has code. */
export function interfaceCode(context: Context, source: ClassSource, name: string, prefix: string): string {
  const { owner, module } = context;
  const { fields, methods } = owner.members();
  const inside: Piece[] = [];
  const beside: Piece[] = [];
  for (const node of source.declarations) {
    const method = methods.find((candidate) => candidate.syntax === node);
    const declared = fields.filter((field) => node.all('declarator').some((own) => own === field.syntax));
    if (declared.length > 0)
      beside.push({
        node,
        code: declared.map((field) => fieldDeclaration(context, field, node).declaration).join('\n'),
      });
    if (!method) continue;
    (standsAlone(method) ? beside : inside).push({ node, code: methodCode(context, method, node) });
    if (standsAlone(method) && !method.isStatic && method.access === 'public') {
      inside.push({ node, code: `${nameOf(method)}${signatureCode(context, signatureOf(method)).code};` });
    }
  }
  const comments = ownComments(source);
  const moved = beside.flatMap(({ node }) => leadingComments(comments, source.declarations, node));
  const members = layOut(
    context,
    inside,
    comments.filter((comment) => !moved.includes(comment)),
  );
  const type = module.typed(
    `${prefix}interface ${name}${module.typeParameters(owner.typeParameters)}${heritage(context, 'extends')} {\n${members}\n}\n`,
  );
  const args = [quote(owner.binaryName), ...interfaceTokens(context, source.syntax)].join(', ');
  const token = `${prefix}const ${name} = ${module.helper('javaInterface')}${module.typed(`<${module.type(classType(owner))}>`)}(${args});`;
  const rest = layOut(context, beside, moved);
  return `${type}${token}\n\n${module.isPage ? rest.replace(/^export /gm, '') : rest}`;
}
