// Writes down what Tomcat's WebSocket container would find by reflection: annotated methods, and types of messages.
import { webSocketAnnotationName } from './annotations.js';
import type { Context } from './context.js';
import { quote } from './literals.js';
import { overriddenBy } from './members.js';
import type { ClassSymbol, Method, Parameter, Type } from './model.js';
import { nameOf } from './naming.js';
import { refuse, type Syntax } from './syntax.js';
import { describe, erasure, inherits, lineage, ownType } from './types.js';

const EVENTS = ['Open', 'Message', 'Close', 'Error'];
const TYPE_ARGUMENTS = [
  ['handles', /^jakarta\.websocket\.MessageHandler\./],
  ['encodes', /^jakarta\.websocket\.Encoder\./],
  ['decodes', /^jakarta\.websocket\.Decoder\./],
] as const;

/** The scope of a class's members, in which the constants of its annotations are found. */
type ScopeOf = (symbol: ClassSymbol) => Context;

function annotationOf(owner: ClassSymbol, declaration: Syntax | undefined, name: string): Syntax | undefined {
  const file = owner.source?.file;
  return file && declaration?.annotations.find((annotation) => webSocketAnnotationName(file, annotation) === name);
}

function elementOf(annotation: Syntax, name: string): Syntax | undefined {
  const element = annotation
    .optional('arguments')
    ?.children.find((node) => (node.optional('key')?.text ?? 'value') === name);
  return element?.type === 'element_value_pair' ? element.get('value') : element;
}

function constantOf(scope: Context, node: Syntax): string {
  return String(scope.expression(node).constant ?? refuse(node, `${node.text} is not a constant.`));
}

function typeCode(context: Context, generic: Type, at: Syntax): string {
  const type = erasure(generic);
  if (type.kind === 'primitive') return quote(type.name);
  if (type.kind === 'class') return context.classCode(type.symbol, at);
  return describe(type) === 'byte[]'
    ? 'Int8Array'
    : refuse(at, `A message of type ${describe(type)} is not supported.`);
}

function parameterCode(context: Context, scope: Context, { type, syntax }: Parameter, at: Syntax): string {
  const code = typeCode(context, type, at);
  const annotation = annotationOf(scope.owner, syntax, 'PathParam');
  const name = annotation && elementOf(annotation, 'value');
  return name ? `{ pathParam: ${quote(constantOf(scope, name))}, type: ${code} }` : code;
}

function methodEntries(context: Context, scopeOf: ScopeOf, method: Method): string[] {
  return EVENTS.flatMap((event) => {
    const annotation = annotationOf(method.owner, method.syntax, `On${event}`);
    if (!annotation) return [];
    if (method.problem) throw method.problem;
    if (method.access !== 'public') refuse(annotation, `Tomcat refuses an @On${event} method that is not public.`);
    if (method.isStatic) refuse(annotation, `A static @On${event} method is not supported.`);
    const scope = scopeOf(method.owner);
    const parameters = method.parameters.map((parameter) => parameterCode(context, scope, parameter, annotation));
    const limit = elementOf(annotation, 'maxMessageSize');
    const entries = [
      `on: ${quote(event.toLowerCase())}`,
      `method: ${quote(nameOf(method))}`,
      `parameters: [${parameters.join(', ')}]`,
      ...(limit ? [`maxMessageSize: ${constantOf(scope, limit)}`] : []),
    ];
    return `{ ${entries.join(', ')} }`;
  });
}

/** An override hides the annotation of the method that it overrides, even if it has none itself. */
function annotatedMethods(context: Context, scopeOf: ScopeOf): string[] {
  const methods = lineage(ownType(context.owner))
    .filter(({ symbol }) => symbol.source && symbol.kind === 'class')
    .flatMap(({ symbol }) => symbol.members().methods);
  if (!methods.some(({ syntax }) => syntax?.annotations.length)) return [];
  const hidden = new Set(methods.flatMap((method) => (method.problem ? [] : overriddenBy(method))));
  return methods.filter((method) => !hidden.has(method)).flatMap((method) => methodEntries(context, scopeOf, method));
}

function namedClasses(context: Context, annotation: Syntax): string[] {
  const codeOf = (literal: Syntax): string => typeCode(context, context.type(literal.first), literal);
  return ['configurator', 'encoders', 'decoders'].flatMap((name) => {
    const node = elementOf(annotation, name);
    if (!node) return [];
    const literals = node.type === 'element_value_array_initializer' ? node.children : [node];
    return `${name}: ${name === 'configurator' ? codeOf(node) : `[${literals.map(codeOf).join(', ')}]`}`;
  });
}

function typeArguments(context: Context, at: Syntax): string[] {
  return TYPE_ARGUMENTS.flatMap(([name, pattern]) => {
    const type = lineage(ownType(context.owner)).find(({ symbol }) => pattern.test(symbol.name));
    return type ? `${name}: ${typeCode(context, type.args[0] ?? context.known('java.lang.Object'), at)}` : [];
  });
}

/** Empty for a class that has nothing to do with WebSockets. */
export function webSocketRegistration(context: Context, syntax: Syntax, scopeOf: ScopeOf): string {
  const { owner } = context;
  if (owner.kind !== 'class' || owner.isAbstract) return '';
  const annotation = annotationOf(owner, syntax, 'ServerEndpoint');
  if (annotation && !syntax.hasModifier('public')) refuse(annotation, 'Tomcat ignores an endpoint that is not public.');
  const methods = annotatedMethods(context, scopeOf);
  const details = [
    ...(annotation ? namedClasses(context, annotation) : []),
    ...(annotation || methods.length > 0 ? [`methods: [${methods.join(', ')}]`] : []),
    ...typeArguments(context, syntax),
  ];
  if (details.length === 0) return '';
  return `static {\n${context.call('webSocketClass', 'this', `() => ({ ${details.join(', ')} })`)};\n}`;
}

/** For `Name.class`, where a `ServerApplicationConfig` names an endpoint that the container has found. */
export function scannedClassCode(context: Context, named: ClassSymbol): string | undefined {
  if (!context.body.self || !inherits(context.owner, 'jakarta.websocket.server.ServerApplicationConfig'))
    return undefined;
  const isEndpoint =
    inherits(named, 'jakarta.websocket.Endpoint') || annotationOf(named, named.source?.syntax, 'ServerEndpoint');
  return isEndpoint && !named.isAbstract ? context.call('scannedClass', quote(named.binaryName)) : undefined;
}
