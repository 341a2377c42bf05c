import { error, note, warning, type Finding, type Report } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import type { Located, Position } from '../../core/position.js';
import { javaTrim } from '../../java/strings.js';
import type { Param } from '../model.js';
import type { Source } from '../read-descriptor.js';
import { moreUnknown, MOST_UNKNOWN } from '../unknown-elements.js';
import type { XmlElement } from '../xml-model.js';
import { readXml, type XmlContext } from '../xml.js';

export function readRoot(source: Source | undefined, name: string, context: XmlContext): XmlElement | undefined {
  const document = source && readXml(source.bytes, source.file, context);
  const root = document && withPrefixes(document.root);
  if (!root || root.name === name) return root;
  const message = `the root element is <${root.name}>, not <${name}>`;
  context.report(error('CONF_ROOT_ELEMENT', root.at, message, `Put the content inside <${name}>; letter case counts.`));
  return undefined;
}

/** Tomcat reads its own files without namespaces, so a prefix is part of the name. */
function withPrefixes(element: XmlElement): XmlElement {
  const { prefix, name, children } = element;
  return { ...element, name: prefix === '' ? name : `${prefix}:${name}`, children: children.map(withPrefixes) };
}

export function childrenOf(elements: XmlElement | readonly XmlElement[], name: string): XmlElement[] {
  return [elements].flat().flatMap(({ children }) => children.filter((child) => child.name === name));
}

/** Tomcat capitalises an attribute's name to find its setter, so `Deny` works as well as `deny`. */
export function propertyName(attributeName: string): string {
  return attributeName.charAt(0).toLowerCase() + attributeName.slice(1);
}

export function attributeOf(element: XmlElement, name: string): Located | undefined {
  return element.attributes.findLast((attribute) => propertyName(attribute.name.text) === propertyName(name))?.value;
}

/** The attributes that configure the element's class. */
export function paramsOf({ attributes }: XmlElement): Param[] {
  const params = attributes.map(({ name, value }) => ({ name: { ...name, text: propertyName(name.text) }, value }));
  const distinct = new Map(params.map((param) => [param.name.text, param]));
  distinct.delete('className');
  return [...distinct.values()];
}

export function requiredAttribute(element: XmlElement, name: string, report: Report): Located | undefined {
  const value = attributeOf(element, name);
  if (!value) report(error('CONF_INCOMPLETE', element.at, `<${element.name}> has no ${name}`, `Add ${name}="…".`));
  return value;
}

export function commaList(text: string): string[] {
  return text
    .split(',')
    .map(javaTrim)
    .filter((item) => item !== '');
}

/** What the element says, wherever and in whichever order of attributes it is written. */
export function contentOf(element: XmlElement, without: readonly string[] = []): unknown {
  const attributes = element.attributes.filter(({ name }) => !without.includes(name.text));
  const settings = attributes.map(({ name, value }) => `${name.text}=${value.text}`).sort();
  return [element.name, settings, element.children.map((child) => contentOf(child))];
}

export function unsupported(at: Position, what: string, instead = 'Enforce it in front of webxml'): Finding {
  const fix = `${instead}, then remove it from a copy of this file.`;
  return error('CONF_UNSUPPORTED', at, `${what} could restrict access, and is not implemented`, fix);
}

export function ignored(at: Position, what: string, fix = 'None is needed.'): Finding {
  return note('CONF_IGNORED', at, `no effect here: ${what}`, fix);
}

/** Tomcat passes over an element that it does not expect, even a guard. */
export function checkChildren(parent: XmlElement, known: readonly string[], report: Report): void {
  const unknown = parent.children.filter((child) => !known.includes(child.name));
  if (unknown[MOST_UNKNOWN]) report(moreUnknown('CONF_MISSPELT', unknown[MOST_UNKNOWN].at, unknown.length));
  for (const { name, at } of unknown.slice(0, MOST_UNKNOWN)) {
    const meant = nearMiss(name, known);
    const fix = meant ? `Write <${meant}>.` : 'Move it to where Tomcat reads it, or remove it.';
    report(warning('CONF_MISSPELT', at, `Tomcat ignores <${name}> inside <${parent.name}>`, fix));
  }
}
