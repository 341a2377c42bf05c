import { warning, type Report } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { CodeGuard } from '../deployment.js';
import type { Descriptor } from '../model.js';
import type { ClassIndex } from './class-index.js';
import type { Annotation, AnnotationValue } from '../annotation.js';
import type { JavaClass } from './java-class.js';

/** Patterns with a `%` are left out, because it depends on Tomcat's version whether they are decoded. */
const PLAIN_PATTERN = /^(?:|\*\.[^/%]*|\/[^*%]*|(?:\/[^*%]*)?\/\*)$/;

export function guardOf(
  kind: CodeGuard['kind'],
  { name, at }: Pick<JavaClass, 'name' | 'at'>,
  patterns?: readonly string[],
): CodeGuard {
  return { kind, className: { text: name, at }, urlPatterns: patterns?.length ? [...new Set(patterns)] : ['/*'] };
}

/** The guard of a `@WebFilter`, unless the descriptor has a filter of its name and says where that runs. */
export function filterGuard(type: JavaClass, descriptor: Descriptor, report: Report): CodeGuard | undefined {
  const annotation = type.annotations.get('WebFilter');
  if (!annotation) return undefined;
  const name = isSet(annotation, 'filterName') ? stringsOf(annotation.filterName)?.[0] : type.name;
  const byServlet = isSet(annotation, 'servletNames');
  const patterns = patternsOf(annotation);
  const mapsItself = byServlet || patterns?.length !== 0;
  const isDeclared = descriptor.filters.some((filter) => filter.name.text === name);
  const mapping = descriptor.filterMappings.find(({ filterName }) => filterName.text === name);
  // Tomcat gives the annotation's patterns to a mapping that has none, and a jar's mapping to a filter that has none.
  if (!isDeclared || (mapsItself && !mapping?.urlPatterns.length)) {
    return guardOf('WebFilter', type, byServlet ? undefined : patterns);
  }
  for (const element of ['initParams', 'dispatcherTypes'].filter((setting) => isSet(annotation, setting))) {
    const message = `Tomcat adds the ${element} of this @WebFilter where the descriptor gives none. webxml does so only for a ported class`;
    report(warning('ANNOTATION_IGNORED', type.at, message, `See that the filter ${quote(name ?? '')} states them.`));
  }
  return undefined;
}

/** The guard of a servlet that has or inherits `@ServletSecurity`. One that nothing maps may be mapped by code. */
export function securityGuard(type: JavaClass, descriptor: Descriptor, index: ClassIndex): CodeGuard | undefined {
  if (!index.inherited(type, 'ServletSecurity')) return undefined;
  const annotation = type.annotations.get('WebServlet');
  const annotated = annotation ? patternsOf(annotation) : [];
  if (!annotated) return guardOf('ServletSecurity', type);
  const declared = descriptor.servlets.filter(({ className }) => className.text === type.name);
  const names = [type.name, ...(stringsOf(annotation?.name) ?? []), ...declared.map(({ name }) => name.text)];
  const mappings = descriptor.servletMappings.filter(({ servletName }) => names.includes(servletName.text));
  const patterns = [...annotated, ...mappings.map(({ urlPattern }) => urlPattern.text)];
  // A constraint of the descriptor on the very same pattern takes the place of the annotation.
  const collections = descriptor.constraints.flatMap((constraint) => constraint.collections);
  const constrained = collections.flatMap(({ urlPatterns }) => urlPatterns.map(({ text }) => text));
  const left = patterns.filter((pattern) => !constrained.includes(pattern));
  if (patterns.length > 0 && left.length === 0) return undefined;
  return guardOf('ServletSecurity', type, left.includes('/') ? undefined : left);
}

function isSet(annotation: Annotation, element: string): boolean {
  return stringsOf(annotation[element])?.length !== 0;
}

/** `undefined` if any of them cannot be read. */
function stringsOf(value: AnnotationValue | undefined): string[] | undefined {
  const items: readonly AnnotationValue[] = value === undefined ? [] : Array.isArray(value) ? value : [value];
  return items.every((item) => typeof item === 'string') ? [...items] : undefined;
}

/** `undefined` if any of them cannot be read. */
function patternsOf(annotation: Annotation): string[] | undefined {
  const values = ['value', 'urlPatterns'].map((element) => stringsOf(annotation[element]));
  if (!values.every((value) => value !== undefined)) return undefined;
  const patterns = values.flat();
  return patterns.every((pattern) => PLAIN_PATTERN.test(pattern)) ? patterns : undefined;
}

/** One guard for each kind and class, covering all that any copy of the class does. */
export function distinctGuards(guards: readonly CodeGuard[]): CodeGuard[] {
  const merged = new Map<string, CodeGuard>();
  for (const guard of guards) {
    const key = `${guard.kind} ${guard.className.text}`;
    const first = merged.get(key) ?? guard;
    merged.set(key, { ...first, urlPatterns: [...new Set([...first.urlPatterns, ...guard.urlPatterns])] });
  }
  return [...merged.values()];
}
