import { error, warning, type Report } from '../../core/finding.js';
import { formatPosition, type Located, type Position } from '../../core/position.js';
import { messageOf, quote } from '../../core/printable.js';
import { UTF_8 } from '../../java/charsets.js';
import type { XmlElement } from '../xml-model.js';

/** The elements at a path such as `auth-constraint/role-name`. */
export function elementsAt(parent: XmlElement, path: string): XmlElement[] {
  const slash = path.indexOf('/');
  if (slash < 0) return parent.children.filter(({ name }) => name === path);
  return elementsAt(parent, path.slice(0, slash)).flatMap((child) => elementsAt(child, path.slice(slash + 1)));
}

export function textsAt(parent: XmlElement, path: string): Located[] {
  return elementsAt(parent, path).map(({ content }) => content);
}

/** Takes values out of a descriptor's elements, and reports those that Tomcat refuses or drops. */
export class ElementReader {
  constructor(readonly report: Report) {}

  /** Of an element that should stand once, Tomcat keeps the last. */
  last(parent: XmlElement, path: string): XmlElement | undefined {
    const elements = elementsAt(parent, path);
    const kept = elements.pop();
    if (kept) for (const { name, at } of elements) this.overridden(`<${name}>`, at, kept.at);
    return kept;
  }

  text(parent: XmlElement, path: string): Located | undefined {
    return this.last(parent, path)?.content;
  }

  required(parent: XmlElement, name: string): Located | undefined {
    const value = this.text(parent, name);
    if (!value) this.report(error('ELEMENT_MISSING', parent.at, `<${parent.name}> has no <${name}>`, 'Add one.'));
    return value;
  }

  /** For a child without which Tomcat still reads the descriptor. */
  wanted(parent: XmlElement, name: string, consequence = 'so it has no effect'): Located | undefined {
    const value = this.text(parent, name);
    const message = `<${parent.name}> has no <${name}>, ${consequence}`;
    if (!value) this.report(warning('ELEMENT_MISSING', parent.at, message, 'Add one.'));
    return value;
  }

  /** Of these, Tomcat refuses a second. */
  only(parent: XmlElement, name: string): XmlElement | undefined {
    const [first, ...more] = elementsAt(parent, name);
    if (first) for (const { at } of more) this.duplicate(`<${name}>`, at, first.at);
    return first;
  }

  /** The number in its plain spelling. */
  number(parent: XmlElement, path: string, parse: (text: string) => number): Located | undefined {
    const element = this.last(parent, path);
    if (!element) return undefined;
    const { text, at } = element.content;
    try {
      return { text: String(parse(text)), at };
    } catch (thrown) {
      const fix = 'Write a whole number in plain digits, or remove the element.';
      this.report(error('VALUE_INVALID', at, `<${element.name}>: ${messageOf(thrown)}`, fix));
      return undefined;
    }
  }

  /** A pattern or a page with its `%xx` escapes decoded. */
  decoded(written: Located): Located {
    const { text, at } = written;
    if (!text.includes('%')) return written;
    if (/%(?![0-9a-f]{2})/i.test(text)) {
      this.report(error('VALUE_INVALID', at, `a "%" in ${quote(text)} starts no escape`, 'Write it as %25.'));
    }
    const decode = (escapes: string): string => UTF_8.decode(Buffer.from(escapes.replaceAll('%', ''), 'hex'));
    return { text: text.replace(/(?:%[0-9a-f]{2})+/gi, decode), at };
  }

  page(parent: XmlElement, path: string): Located | undefined {
    const page = this.text(parent, path);
    return page && this.decoded(page);
  }

  urlPatterns(parent: XmlElement): Located[] {
    return textsAt(parent, 'url-pattern').map((pattern) => this.decoded(pattern));
  }

  duplicate(what: string, at: Position, first: Position): void {
    const message = `${what} is declared twice, first at ${formatPosition(first)}`;
    this.report(error('DECLARED_TWICE', at, message, 'Make the two one, or remove one of them.'));
  }

  overridden(what: string, at: Position, winner: Position): void {
    const message = `${what} has no effect here: Tomcat uses the one at ${formatPosition(winner)}`;
    this.report(warning('DECLARATION_OVERRIDDEN', at, message, 'Keep only the one that is meant.'));
  }
}

export function setPresent<T>(map: Map<string, T>, values: Readonly<Record<string, T | undefined>>): Map<string, T> {
  for (const [key, value] of Object.entries(values)) if (value !== undefined) map.set(key, value);
  return map;
}
