import type { Located } from '../../../core/position.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';

const SCHEMA = 'http://www.springframework.org/schema';

export const NAMESPACES = {
  beans: `${SCHEMA}/beans`,
  context: `${SCHEMA}/context`,
  mvc: `${SCHEMA}/mvc`,
  security: `${SCHEMA}/security`,
  util: `${SCHEMA}/util`,
} as const;

/** An element without a namespace is one of `beans`, as in files that have a DTD. */
export function isElement(element: XmlElement, namespace: keyof typeof NAMESPACES, ...names: string[]): boolean {
  const isInside = (element.namespace || NAMESPACES.beans) === NAMESPACES[namespace];
  return isInside && (names.length === 0 || names.includes(element.name));
}

export function attribute(element: XmlElement, name: string): Located | undefined {
  return element.attributes.find((candidate) => candidate.name.text === name)?.value;
}

export function childrenNamed(element: XmlElement, ...names: string[]): XmlElement[] {
  return element.children.filter((child) => names.includes(child.name));
}
