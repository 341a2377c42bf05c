import { warning, type Report } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { CodeGuard } from '../deployment.js';
import type { Descriptor } from '../model.js';
import type { ClassIndex } from './class-index.js';
import type { Annotation, JavaClass } from './java-class.js';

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
  const name = annotation.has('filterName') ? annotation.get('filterName')?.[0] : type.name;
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
    const message = `Tomcat adds the ${element} of this @WebFilter where the descriptor gives none, and webxml does not`;
    report(warning('ANNOTATION_IGNORED', type.at, message, `See that the filter ${quote(name ?? '')} states them.`));
  }
  return undefined;
}

/** The guard of a servlet that has or inherits `@ServletSecurity`. One that nothing maps may be mapped by code. */
export function securityGuard(type: JavaClass, descriptor: Descriptor, index: ClassIndex): CodeGuard | undefined {
  const isSecured = (candidate?: JavaClass): boolean => candidate?.annotations.has('ServletSecurity') ?? false;
  if (!isSecured(type) && !index.lineage(type).some((name) => isSecured(index.find(name)))) return undefined;
  const annotation = type.annotations.get('WebServlet');
  const annotated = annotation ? patternsOf(annotation) : [];
  if (!annotated) return guardOf('ServletSecurity', type);
  const declared = descriptor.servlets.filter(({ className }) => className.text === type.name);
  const names = [type.name, ...(annotation?.get('name') ?? []), ...declared.map(({ name }) => name.text)];
  const mappings = descriptor.servletMappings.filter(({ servletName }) => names.includes(servletName.text));
  const patterns = [...annotated, ...mappings.map(({ urlPattern }) => urlPattern.text)];
  // A constraint of the descriptor on the very same pattern takes the place of the annotation.
  const collections = descriptor.constraints.flatMap((constraint) => constraint.collections);
  const constrained = collections.flatMap(({ urlPatterns }) => urlPatterns.map(({ text }) => text));
  const left = patterns.filter((pattern) => !constrained.includes(pattern));
  if (patterns.length > 0 && left.length === 0) return undefined;
  return guardOf('ServletSecurity', type, left.includes('/') ? undefined : left);
}

/** Servlets and listeners that only an annotation declares guard nothing, but their absence would be a surprise. */
export function checkUndeclared({ name, annotations, at }: JavaClass, descriptor: Descriptor, report: Report): void {
  const check = (annotation: string, element: string, isDeclared: () => boolean): void => {
    if (!annotations.has(annotation) || isDeclared()) return;
    const message = `${quote(name)} does not run, because only its @${annotation} declares it`;
    report(warning('ANNOTATION_IGNORED', at, message, `Port it, and declare it with <${element}>.`));
  };
  check('WebServlet', 'servlet', () => descriptor.servlets.some(({ className }) => className.text === name));
  check('WebListener', 'listener', () => descriptor.listeners.some(({ text }) => text === name));
}

function isSet(annotation: Annotation, element: string): boolean {
  return annotation.has(element) && annotation.get(element)?.length !== 0;
}

/** `undefined` if any of them cannot be read. */
function patternsOf(annotation: Annotation): string[] | undefined {
  const values = ['value', 'urlPatterns'].map((element) => (annotation.has(element) ? annotation.get(element) : []));
  if (!values.every((value) => value !== undefined)) return undefined;
  const patterns = values.flat();
  return patterns.every((pattern) => PLAIN_PATTERN.test(pattern)) ? patterns : undefined;
}
