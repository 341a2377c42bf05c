// The servlet annotations of a class as data, with their constants folded.
import { annotationNames } from './annotations.js';
import type { Context } from './context.js';
import type { ClassSource } from './model.js';
import { attempt, Unsupported, type Syntax } from './syntax.js';

/** An enum constant is its name, and `null` is a value that could not be worked out. */
export type AnnotationValue =
  string | number | boolean | null | AnnotationValue[] | { [element: string]: AnnotationValue };
export type Annotations = Record<string, Record<string, AnnotationValue>>;

const CONTAINER_ANNOTATION =
  /^(?:javax|jakarta)\.(?:servlet\.annotation\.|websocket\.server\.(?=ServerEndpoint$))(\w+)$/;
const ENUM_CONSTANT =
  /^(?:(?:[\w.]+\.)?(?:DispatcherType|EmptyRoleSemantic|TransportGuarantee)\.)?(REQUEST|FORWARD|INCLUDE|ASYNC|ERROR|PERMIT|DENY|NONE|CONFIDENTIAL)$/;

/** By simple name. @param context The scope of the class's members. */
export function ownServletAnnotations(context: Context, { file, syntax }: ClassSource): Annotations {
  const entries = syntax.annotations.flatMap((annotation) => {
    const name = annotationNames(file, annotation)
      .map((candidate) => CONTAINER_ANNOTATION.exec(candidate)?.[1])
      .find(Boolean);
    return name === undefined ? [] : [[name, elementsOf(context, annotation)] as const];
  });
  return Object.fromEntries(entries);
}

function elementsOf(context: Context, annotation: Syntax): Record<string, AnnotationValue> {
  const elements = annotation.optional('arguments')?.children ?? [];
  return Object.fromEntries(
    elements.map((node) => [
      node.optional('key')?.text ?? 'value',
      valueOf(context, node.type === 'element_value_pair' ? node.get('value') : node),
    ]),
  );
}

function valueOf(context: Context, node: Syntax): AnnotationValue {
  if (node.type.endsWith('annotation')) return elementsOf(context, node);
  if (node.type === 'element_value_array_initializer') return node.children.map((item) => valueOf(context, item));
  if (node.type === 'class_literal') return node.first.text;
  const value = attempt(() => context.expression(node));
  const constant = value instanceof Unsupported ? undefined : value.constant;
  if (constant !== undefined) return typeof constant === 'bigint' ? Number(constant) : constant;
  const name = ENUM_CONSTANT.exec(node.text)?.[1];
  const isImported = context.unit.names.file.staticImports.some((imported) => /\.servlet\./.test(imported));
  return name !== undefined && (name !== node.text || isImported) ? name : null;
}
