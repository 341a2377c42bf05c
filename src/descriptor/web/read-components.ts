import { error, warning } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { parseJavaBoolean, parseJavaInt, parseJavaLong } from '../../java/numbers.js';
import {
  DEFAULT_DISPATCHERS,
  DISPATCHER_TYPES,
  JSP_SERVLET_CLASS,
  type DispatcherType,
  type RoleRef,
} from '../model.js';
import type { XmlElement } from '../xml-model.js';
import { elementsAt, setPresent, textsAt, type ElementReader } from './element-reader.js';
import type { Component, DeclaredParam, Layer } from './layer.js';

/** Reads the filters, the servlets and their mappings. */
export function readComponents(root: XmlElement, layer: Layer, read: ElementReader): void {
  for (const element of elementsAt(root, 'filter')) addFilter(element, layer, read);
  for (const element of elementsAt(root, 'filter-mapping')) addFilterMapping(element, layer, read);
  for (const element of elementsAt(root, 'servlet')) addServlet(element, layer, read);
  for (const element of elementsAt(root, 'servlet-mapping')) addServletMapping(element, layer, read);
}

function addFilter(element: XmlElement, { filters }: Layer, read: ElementReader): void {
  const name = readName(element, read);
  if (!name) return;
  const className = read.text(element, 'filter-class');
  const filter = { ...readShared(element, read), name, code: className && { className }, roleRefs: [] };
  const earlier = filters.get(name.text);
  if (earlier) read.duplicate(`the filter ${quote(name.text)}`, name.at, earlier.name.at);
  else filters.set(name.text, filter);
}

function addServlet(element: XmlElement, { servlets }: Layer, read: ElementReader): void {
  const name = readName(element, read);
  if (!name) return;
  const shared = readShared(element, read);
  const multipart = read.last(element, 'multipart-config');
  setPresent(shared.settings, {
    'load-on-startup': read.number(element, 'load-on-startup', parseJavaInt),
    enabled: readBoolean(element, 'enabled', read),
    ...(multipart && readMultipart(multipart, read)),
  });
  const earlier = servlets.get(name.text);
  if (earlier) read.overridden(`the servlet ${quote(name.text)}`, earlier.name.at, name.at);
  servlets.set(name.text, { ...shared, name, code: readCode(element, read), roleRefs: readRoleRefs(element, read) });
}

function readName(element: XmlElement, read: ElementReader): Located | undefined {
  const name = read.required(element, `${element.name}-name`);
  if (name?.text !== '') return name;
  read.report(error('VALUE_INVALID', name.at, `<${element.name}-name> is empty`, `Give the ${element.name} a name.`));
  return undefined;
}

function readShared(
  element: XmlElement,
  read: ElementReader,
): Pick<Component, 'params' | 'at'> & { settings: Map<string, Located> } {
  return {
    params: readInitParams(element, read),
    settings: setPresent(new Map<string, Located>(), {
      'async-supported': readBoolean(element, 'async-supported', read),
    }),
    at: element.at,
  };
}

function readBoolean(parent: XmlElement, name: string, read: ElementReader): Located | undefined {
  const value = read.text(parent, name);
  return value && { text: String(parseJavaBoolean(value.text)), at: value.at };
}

/** Here the first of a name counts, whereas of context parameters it is the last. */
function readInitParams(parent: XmlElement, read: ElementReader): Map<string, DeclaredParam> {
  const params = new Map<string, DeclaredParam>();
  for (const element of elementsAt(parent, 'init-param')) {
    // Tomcat hands on a parameter without a name, and a class that refuses unknown parameters refuses this one too.
    const name = read.wanted(element, 'param-name', 'so no class can use it') ?? { text: '', at: element.at };
    const value = read.wanted(element, 'param-value');
    const earlier = params.get(name.text);
    if (earlier) read.overridden(`the parameter ${quote(name.text)}`, name.at, earlier.name.at);
    else params.set(name.text, { name, value });
  }
  return params;
}

function readCode(servlet: XmlElement, read: ElementReader): Component['code'] {
  const className = read.text(servlet, 'servlet-class');
  const jspFile = read.text(servlet, 'jsp-file');
  if (!jspFile) return className && { className };
  if (className) read.overridden('<servlet-class>', className.at, jspFile.at);
  return { className: { text: JSP_SERVLET_CLASS, at: jspFile.at }, jspFile };
}

function readMultipart(element: XmlElement, read: ElementReader): Record<string, Located | undefined> {
  return {
    'multipart-config': { text: '', at: element.at },
    location: read.text(element, 'location'),
    'max-file-size': read.number(element, 'max-file-size', parseJavaLong),
    'max-request-size': read.number(element, 'max-request-size', parseJavaLong),
    'file-size-threshold': read.number(element, 'file-size-threshold', parseJavaInt),
  };
}

function readRoleRefs(servlet: XmlElement, read: ElementReader): RoleRef[] {
  return elementsAt(servlet, 'security-role-ref').flatMap((element) => {
    const name = read.wanted(element, 'role-name');
    return name ? { name, link: read.text(element, 'role-link') } : [];
  });
}

function addFilterMapping(element: XmlElement, { filterMappings }: Layer, read: ElementReader): void {
  const filterName = read.required(element, 'filter-name');
  if (!filterName) return;
  filterMappings.push({
    filterName,
    urlPatterns: read.urlPatterns(element),
    servletNames: textsAt(element, 'servlet-name'),
    dispatchers: readDispatchers(element, read),
    at: element.at,
  });
}

function readDispatchers(mapping: XmlElement, read: ElementReader): readonly DispatcherType[] {
  const dispatchers = new Set<DispatcherType>();
  for (const { text, at } of textsAt(mapping, 'dispatcher')) {
    const type = DISPATCHER_TYPES.find((known) => known === text.toUpperCase());
    if (type) {
      dispatchers.add(type);
      continue;
    }
    const meant = nearMiss(text, DISPATCHER_TYPES);
    const fix = meant ? `Did you mean ${meant}?` : `Give each <dispatcher> one of ${DISPATCHER_TYPES.join(', ')}.`;
    read.report(warning('VALUE_INVALID', at, `Tomcat ignores the unknown dispatcher ${quote(text)}`, fix));
  }
  return dispatchers.size > 0 ? [...dispatchers] : DEFAULT_DISPATCHERS;
}

function addServletMapping(element: XmlElement, { servletMappings }: Layer, read: ElementReader): void {
  const servletName = read.required(element, 'servlet-name');
  const urlPatterns = read.urlPatterns(element);
  if (urlPatterns.length === 0) read.required(element, 'url-pattern');
  if (!servletName) return;
  for (const urlPattern of urlPatterns) {
    const earlier = servletMappings.get(urlPattern.text)?.urlPattern;
    if (earlier) read.duplicate(`a servlet mapping for ${quote(urlPattern.text)}`, urlPattern.at, earlier.at);
    else servletMappings.set(urlPattern.text, { servletName, urlPattern });
  }
}
