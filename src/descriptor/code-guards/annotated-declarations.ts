// What each annotation adds to a descriptor. Whatever the descriptor already says comes first, as in Tomcat.
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import {
  DEFAULT_DISPATCHERS,
  DISPATCHER_TYPES,
  type DispatcherType,
  type HttpConstraint,
  type MultipartConfig,
  type ServletSecurity,
} from '../model.js';
import { securityFault } from '../servlet-security.js';
import type { Component, Layer } from '../web/layer.js';
import { AnnotationElements, AnnotationFault } from './annotation-elements.js';
import type { Annotation } from '../annotation.js';
import type { JavaClass } from './java-class.js';

const SHARED_ELEMENTS = [
  'value',
  'urlPatterns',
  'initParams',
  'asyncSupported',
  'description',
  'displayName',
  'smallIcon',
  'largeIcon',
];
const CONSTRAINT_ELEMENTS = ['value', 'rolesAllowed', 'transportGuarantee'];

/** The name that an annotation gives its filter or servlet. */
export function componentName(type: JavaClass, annotation: Annotation, element: 'name' | 'filterName'): string {
  const [name] = [annotation[element]].flat();
  return typeof name === 'string' && name !== '' ? name : type.name;
}

/** Changes nothing if it throws. Says whether the servlet is new to the layer. */
export function addServlet(type: JavaClass, annotation: Annotation, layer: Layer, isMapped: boolean): boolean {
  const elements = new AnnotationElements(annotation, type.at, [...SHARED_ELEMENTS, 'name', 'loadOnStartup']);
  const name = nameOf(type, elements, 'name');
  const declared = layer.servlets.get(name.text);
  const patterns = patternsOf(elements);
  if (!declared && !elements.has('value') && !elements.has('urlPatterns')) return false;
  const servlet = componentOf(type, name, elements, declared, { 'load-on-startup': elements.number('loadOnStartup') });

  const mappings = [...layer.servletMappings.values()];
  const hasOwnMapping = mappings.some(({ servletName }) => servletName.text === name.text);
  const added = hasOwnMapping || !isMapped ? [] : patterns;
  const rival = mappings.find(({ urlPattern }) => added.some(({ text }) => text === urlPattern.text));
  // Tomcat refuses this too. But a port that the descriptor declares in the annotation's place means no harm.
  if (rival && !declared && layer.servlets.get(rival.servletName.text)?.code?.className.text === type.name)
    return false;
  if (rival)
    throw new AnnotationFault(
      `the servlet ${quote(rival.servletName.text)} already has the pattern ${quote(rival.urlPattern.text)}`,
    );
  layer.servlets.set(name.text, servlet);
  for (const urlPattern of added) layer.servletMappings.set(urlPattern.text, { servletName: name, urlPattern });
  return !declared;
}

/** Changes nothing if it throws. */
export function addFilter(type: JavaClass, annotation: Annotation, layer: Layer): void {
  const elements = new AnnotationElements(annotation, type.at, [
    ...SHARED_ELEMENTS,
    'filterName',
    'servletNames',
    'dispatcherTypes',
  ]);
  const name = nameOf(type, elements, 'filterName');
  const [urlPatterns, servletNames] = [patternsOf(elements), elements.located('servletNames')];
  const types = elements.strings('dispatcherTypes').map(dispatcherType);
  const dispatchers = types.length > 0 ? types : DEFAULT_DISPATCHERS;
  const declared = layer.filters.get(name.text);
  layer.filters.set(name.text, componentOf(type, name, elements, declared, {}));

  const index = layer.filterMappings.findIndex(({ filterName }) => filterName.text === name.text);
  const mapping = layer.filterMappings[index];
  // Only the first mapping of the descriptor gains what it lacks.
  if (mapping) {
    layer.filterMappings[index] = {
      ...mapping,
      urlPatterns: mapping.urlPatterns.length > 0 ? mapping.urlPatterns : urlPatterns,
      dispatchers: mapping.dispatchers === DEFAULT_DISPATCHERS ? dispatchers : mapping.dispatchers,
    };
  }
  if (!declared && urlPatterns.length + servletNames.length > 0) {
    layer.filterMappings.push({ filterName: name, urlPatterns, servletNames, dispatchers, at: type.at });
  }
}

export function multipartConfigOf({ at }: JavaClass, annotation: Annotation): MultipartConfig {
  const elements = new AnnotationElements(annotation, at, [
    'location',
    'maxFileSize',
    'maxRequestSize',
    'fileSizeThreshold',
  ]);
  return {
    location: elements.strings('location')[0] || undefined,
    maxFileSize: elements.number('maxFileSize') ?? -1,
    maxRequestSize: elements.number('maxRequestSize') ?? -1,
    fileSizeThreshold: elements.number('fileSizeThreshold') ?? 0,
    at,
  };
}

export function servletSecurityOf({ at }: JavaClass, annotation: Annotation): ServletSecurity {
  const elements = new AnnotationElements(annotation, at, ['value', 'httpMethodConstraints']);
  const [others] = elements.nested('value', CONSTRAINT_ELEMENTS);
  const byMethod = elements.nested('httpMethodConstraints', [...CONSTRAINT_ELEMENTS, 'emptyRoleSemantic']);
  const security = {
    value: others && constraintOf(others, 'value'),
    httpMethodConstraints: byMethod.map((each) => {
      const { value: emptyRoleSemantic, ...rest } = constraintOf(each, 'emptyRoleSemantic');
      return { ...rest, emptyRoleSemantic, value: each.strings('value')[0] ?? '' };
    }),
  };
  const fault = securityFault(security);
  if (fault !== undefined) throw new AnnotationFault(fault);
  return security;
}

/** `securityFault` checks the two enums. */
function constraintOf(elements: AnnotationElements, semanticElement: string): HttpConstraint {
  return {
    value: elements.strings(semanticElement)[0] as HttpConstraint['value'],
    rolesAllowed: elements.strings('rolesAllowed'),
    transportGuarantee: elements.strings('transportGuarantee')[0] as HttpConstraint['transportGuarantee'],
  };
}

function nameOf({ name, at }: JavaClass, elements: AnnotationElements, element: string): Located {
  return { text: elements.strings(element)[0] || name, at };
}

function patternsOf(elements: AnnotationElements): Located[] {
  if (elements.has('value') && elements.has('urlPatterns'))
    throw new AnnotationFault('it has both value and urlPatterns');
  const patterns = [...elements.located('value'), ...elements.located('urlPatterns')];
  const escaped = patterns.find(({ text }) => text.includes('%'));
  if (escaped) throw new AnnotationFault(`only some versions of Tomcat decode the pattern ${quote(escaped.text)}`);
  return patterns;
}

function dispatcherType(text: string): DispatcherType {
  const type = DISPATCHER_TYPES.find((known) => known === text);
  if (!type) throw new AnnotationFault(`${quote(text)} is not a dispatcher type`);
  return type;
}

function componentOf(
  { name: className, at }: JavaClass,
  name: Located,
  elements: AnnotationElements,
  declared: Component | undefined,
  moreSettings: Readonly<Record<string, number | undefined>>,
): Component {
  const params = new Map(declared?.params);
  const annotated = elements.nested('initParams', ['name', 'value', 'description']).map((param) => {
    const [[paramName], [value]] = [param.located('name'), param.located('value')];
    if (!paramName || !value) throw new AnnotationFault('an init parameter lacks its name or its value');
    return [paramName.text, { name: paramName, value }] as const;
  });
  // Of two in one annotation, the last counts.
  for (const [key, param] of new Map(annotated)) if (!params.has(key)) params.set(key, param);
  const settings = new Map(declared?.settings);
  for (const [key, value] of Object.entries({
    'async-supported': elements.boolean('asyncSupported'),
    ...moreSettings,
  })) {
    if (value !== undefined && !settings.has(key)) settings.set(key, { text: String(value), at });
  }
  return { name, code: { className: { text: className, at } }, roleRefs: [], at, ...declared, params, settings };
}
