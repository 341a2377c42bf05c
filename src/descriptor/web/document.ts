import { error, note, warning, type Finding, type Report } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { Descriptor } from '../model.js';
import type { ServletDtd, XmlElement } from '../xml-model.js';
import { readXml } from '../xml.js';
import { codePointName } from '../xml/fault.js';
import { unfilledName, type PropertySource } from '../xml/placeholders.js';
import type { Position } from '../../core/position.js';
import { moreUnknown, MOST_UNKNOWN } from '../unknown-elements.js';
import { CHILDREN, FLAG_OF_ELEMENT, IGNORED, parentsOf, UNCHECKED } from './vocabulary.js';

export interface Source {
  readonly file: string;
  readonly bytes: Buffer;
}

export interface DescriptorContext {
  readonly report: Report;
  readonly property: PropertySource;
  readonly tomcat: TomcatVersion;
  /** `xmlNamespaceAware` of the `<Context>`, without which Tomcat does not know an element that has a prefix. */
  readonly namespaceAware?: boolean;
}

/** A `web.xml` or a `web-fragment.xml`, holding only the elements that Tomcat knows where they stand. */
export interface WebDocument {
  readonly root: XmlElement;
  readonly dtd: ServletDtd | undefined;
}

interface UnknownElements {
  count: number;
  firstUnlisted?: Position;
}

const INVISIBLE_PADDING = /^[\s\u200b]|[\s\u200b]$/;

export function readDocument(
  { file, bytes }: Source,
  rootName: 'web-app' | 'web-fragment',
  context: DescriptorContext,
): WebDocument | undefined {
  const xml = readXml(bytes, file, context);
  if (!xml) return undefined;
  const problem = wrongRoot(xml.root, rootName) ?? unknownPrefix(xml.root, context);
  if (problem) {
    context.report(problem);
    return undefined;
  }
  if (xml.dtd && !xml.dtd.version) {
    const message = 'Tomcat knows only the DTDs of versions 2.2 and 2.3, by their exact public identifiers';
    context.report(error('DTD_UNKNOWN', xml.dtd.at, message, 'Remove the DOCTYPE; nothing needs it.'));
  }
  const unknown: UnknownElements = { count: 0 };
  const root = keepKnown(xml.root, context, unknown);
  if (unknown.firstUnlisted) context.report(moreUnknown('ELEMENT_UNKNOWN', unknown.firstUnlisted, unknown.count));
  return { root, dtd: xml.dtd?.version };
}

export function attributeOf({ root }: WebDocument, name: string): string | undefined {
  return root.attributes.find((attribute) => attribute.name.text === name)?.value.text;
}

export function apiOf(document: WebDocument): Descriptor['api'] {
  const { namespace } = document.root;
  if (namespace.includes('jakarta.ee')) return 'jakarta';
  if (document.dtd || /java\.sun\.com|jcp\.org/.test(namespace)) return 'javax';
  const version = Number.parseFloat(attributeOf(document, 'version') ?? '');
  if (Number.isNaN(version)) return undefined;
  return version >= 5 ? 'jakarta' : 'javax';
}

/** Tomcat reads nothing from such a file. That stops the start unless it lies in a jar, which the user cannot mend. */
function wrongRoot({ name, at }: XmlElement, expected: string): Finding | undefined {
  if (name === expected) return undefined;
  const fix = nearMiss(name, [expected]) ? `Did you mean <${expected}>?` : 'Check that it is the right file.';
  const finding = expected === 'web-app' ? error : warning;
  return finding('NOT_A_DESCRIPTOR', at, `the root element is <${name}>, not <${expected}>`, fix);
}

function unknownPrefix({ name, prefix, at }: XmlElement, context: DescriptorContext): Finding | undefined {
  if (prefix === '' || context.namespaceAware) return undefined;
  const message = `Tomcat ignores <${prefix}:${name}> and all that it holds, because of its prefix`;
  return warning('ELEMENT_UNKNOWN', at, message, `Write <${name}>, or set xmlNamespaceAware="true" on the <Context>.`);
}

function keepKnown(element: XmlElement, context: DescriptorContext, unknown: UnknownElements): XmlElement {
  if (IGNORED.has(element.name)) {
    const message = `<${element.name}> cannot restrict access, and is ignored`;
    context.report(note('ELEMENT_IGNORED', element.at, message, 'If ported code relies on it, provide it there.'));
    return element;
  }
  if (UNCHECKED.has(element.name)) return element;
  if (!CHILDREN.has(element.name)) {
    checkPlaceholders(element, context.report);
    checkPadding(element, context.report);
  }
  if (element.children.length === 0) return element;
  const children: XmlElement[] = [];
  for (const child of element.children) {
    if (!CHILDREN.get(element.name)?.has(child.name) && ++unknown.count > MOST_UNKNOWN) {
      unknown.firstUnlisted ??= child.at;
      continue;
    }
    const problem = whyUnknown(child, element, context);
    if (problem) context.report(problem);
    else children.push(keepKnown(child, context, unknown));
  }
  return { ...element, children };
}

function checkPlaceholders({ content }: XmlElement, report: Report): void {
  const name = unfilledName(content.text);
  if (name === undefined) return;
  const message = `nothing fills in \${${name}}, so it stays in the value as written`;
  const fix = `Pass -D ${name}=VALUE, or give it a default: \${${name}:-VALUE}.`;
  report(warning('PLACEHOLDER_UNFILLED', content.at, message, fix));
}

function checkPadding({ name, content }: XmlElement, report: Report): void {
  const character = INVISIBLE_PADDING.exec(content.text)?.[0];
  if (character === undefined) return;
  const message = `Tomcat does not trim the invisible ${codePointName(character)} off this <${name}>`;
  report(warning('VALUE_PADDED', content.at, message, 'Retype the value. It may have been copied from a web page.'));
}

function whyUnknown(element: XmlElement, parent: XmlElement, context: DescriptorContext): Finding | undefined {
  const { name, prefix, at } = element;
  const allowed = CHILDREN.get(parent.name) ?? new Set();
  if (allowed.has(name)) return unknownPrefix(element, context) ?? tooNew(element, context.tomcat);

  const ignored = `Tomcat ignores <${prefix && `${prefix}:`}${name}> in <${parent.name}>`;
  const homes = parentsOf(name).map((home) => `<${home}>`);
  if (homes.length > 0 && prefix === '') {
    return warning('ELEMENT_MISPLACED', at, ignored, `It belongs in ${homes.slice(0, 4).join(' or ')}.`);
  }
  const meant = nearMiss(name, allowed, name.length > 5 ? 2 : 1);
  if (meant && !UNCHECKED.has(meant)) return warning('ELEMENT_UNKNOWN', at, ignored, `Did you mean <${meant}>?`);
  const hidden = element.children.find((child) => allowed.has(child.name) && !UNCHECKED.has(child.name));
  if (!hidden) return note('ELEMENT_UNKNOWN', at, ignored, 'Remove it, unless another server reads it.');
  return warning('ELEMENT_UNKNOWN', at, `${ignored}, and the <${hidden.name}> in it`, 'Move what it holds out of it.');
}

function tooNew({ name, at }: XmlElement, tomcat: TomcatVersion): Finding | undefined {
  const flag = FLAG_OF_ELEMENT.get(name);
  if (flag === undefined || tomcat.has(flag)) return undefined;
  return warning('ELEMENT_UNKNOWN', at, `Tomcat ${tomcat.name} ignores <${name}>`, 'It needs a later version.');
}
