import { nearMiss } from '../../../../core/near-miss.js';
import type { Located, Position } from '../../../../core/position.js';
import { quote } from '../../../../core/printable.js';
import type { XmlElement } from '../../../../descriptor/xml-model.js';
import { javaTrim } from '../../../../java/strings.js';
import type { BeanValue } from '../../beans/bean.js';
import { attribute, isElement } from '../../beans/elements.js';
import { attempt } from '../../beans/fault.js';
import { isRedirectUrl } from '../redirects.js';
import { invalid, unsupported, type Reading, inThisVersion } from './reading.js';
import { namesIn, otherVersionsWith } from './vocabulary.js';

/**
 * An element of the security namespace that knows what has been asked of it. Whatever nobody has asked for is not
 * implemented, so nothing can be passed over by mistake. A bad value is reported, and reads as absent.
 */
export class SecurityElement {
  readonly #element: XmlElement;
  readonly #askedAttributes = new Set<string>();
  readonly #askedChildren = new Set<string>();
  readonly #skipped = new Set<XmlElement>();
  readonly #opened = new Map<XmlElement, SecurityElement>();

  constructor(
    element: XmlElement,
    readonly reading: Reading,
  ) {
    this.#element = element;
  }

  get name(): string {
    return this.#element.name;
  }

  get at(): Position {
    return this.#element.at;
  }

  get hasChildren(): boolean {
    return this.#element.children.length > 0;
  }

  get attributeCount(): number {
    return this.#element.attributes.length;
  }

  get isBare(): boolean {
    return !this.hasChildren && this.attributeCount === 0;
  }

  hasChild(name: string): boolean {
    return this.#element.children.some((child) => isElement(child, 'security', name));
  }

  has(name: string): boolean {
    this.#askedAttributes.add(name);
    return javaTrim(attribute(this.#element, name)?.text ?? '') !== '';
  }

  /** For attributes that change nothing that a client or the application can see here. */
  ignore(...names: readonly string[]): void {
    for (const name of names) this.#askedAttributes.add(name);
  }

  /** With its placeholders filled. A blank one is absent. */
  located(name: string): Located | undefined {
    const written = this.has(name) ? attribute(this.#element, name) : undefined;
    if (!written) return undefined;
    // The schema makes tokens of nearly all, and so collapses their white space before Spring sees them.
    const text = name === 'password' ? written.text : javaTrim(written.text).replace(/[ \t\r\n]+/g, ' ');
    return attempt(this.reading.report, () => this.reading.context.fill({ text, at: written.at }));
  }

  text(name: string): string | undefined {
    return this.located(name)?.text;
  }

  required(name: string): Located | undefined {
    if (!this.has(name)) this.reject(`<${this.#element.name}> has no ${name}`, `Give it a ${name} attribute.`);
    return this.located(name);
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.located(name);
    const chosen = choices.find((choice) => choice === value?.text);
    if (value && chosen === undefined) {
      const meant = nearMiss(value.text, choices);
      const fix = meant === undefined ? `Use one of: ${choices.join(', ')}.` : `Did you mean ${meant}?`;
      this.reject(`${name} cannot be ${quote(value.text)}`, fix, value.at);
    }
    return chosen;
  }

  flag(name: string): boolean | undefined {
    const value = this.choice(name, ['true', 'false']);
    return value === undefined ? undefined : value === 'true';
  }

  number(name: string): number | undefined {
    const value = this.#valid(name, (text) => /^\d{1,15}$/.test(text), 'a whole number');
    return value === undefined ? undefined : Number(value);
  }

  integer(name: string): number | undefined {
    const value = this.#valid(name, (text) => /^-?\d{1,9}$/.test(text), 'a whole number');
    return value === undefined ? undefined : Number(value);
  }

  url(name: string): string | undefined {
    return this.#valid(name, isRedirectUrl, 'a path that starts with a slash, or an absolute URL');
  }

  path(name: string): string | undefined {
    return this.#valid(name, (text) => text.startsWith('/'), 'a path that starts with a slash');
  }

  /** Reads the bean that an attribute names. */
  bean<T>(name: string, read: (value: BeanValue, reading: Reading) => T): T | undefined {
    const reference = this.located(name);
    return reference && attempt(this.reading.report, () => read(this.reading.context.ref(reference), this.reading));
  }

  /** The first of that name. Spring passes over a second, but here that is reported. */
  child(name: string): SecurityElement | undefined {
    const [first] = this.#named(name);
    return first && this.#open(first);
  }

  children(name: string): SecurityElement[] {
    return this.#named(name).map((child) => this.#open(child));
  }

  /** Passes over children that cannot be read, for a reason that has been reported. */
  skip(name: string): void {
    for (const child of this.#named(name)) this.#skipped.add(child);
  }

  /** Reports what Spring would not start with. */
  reject(message: string, fix: string, at = this.at): void {
    this.reading.report(invalid(at, message, fix));
  }

  rejectTogether(one: string, other: string): void {
    if (this.has(one) && this.has(other)) this.reject(`${one} and ${other} exclude each other`, 'Remove one of them.');
  }

  /** Reports the names that the schema of this version lacks, and gives them. */
  rejectUnknownNames(): Set<string> {
    const { name: owner, attributes, children } = this.#element;
    const { generation, report } = this.reading;
    const known = namesIn(owner);
    const written = [
      ...attributes.map(({ name }) => name).filter(({ text }) => !text.includes(':')),
      ...children.map(({ name, at }) => ({ text: `<${name}>`, at })),
    ];
    const unknown = new Set<string>();
    for (const { text, at } of written) {
      const others = otherVersionsWith(owner, text, generation);
      if (others === undefined && known.includes(text)) continue;
      unknown.add(text);
      const meant = nearMiss(text, known);
      const message = `in Spring Security ${generation.name}, <${owner}> has no ${text}`;
      if (others !== undefined)
        report(inThisVersion(this.reading, at, `${message}; it exists ${others}`, 'Remove it.'));
      else report(invalid(at, message, meant === undefined ? 'Remove it.' : `Did you mean ${meant}?`));
    }
    return unknown;
  }

  /** Reports everything in the element that has not been asked for. */
  finish(): void {
    const { name: owner, attributes, children } = this.#element;
    const { report } = this.reading;
    const unknown = this.rejectUnknownNames();
    for (const { text, at } of attributes.map(({ name }) => name)) {
      if (this.#askedAttributes.has(text) || unknown.has(text) || text.endsWith(':schemaLocation')) continue;
      report(unsupported(at, `the attribute ${quote(text)} of <${owner}>`));
    }
    for (const child of children.filter((each) => !unknown.has(`<${each.name}>`) && !this.#skipped.has(each))) {
      const opened = this.#opened.get(child);
      if (opened) opened.finish();
      else if (!this.#named(child.name, false).includes(child))
        report(unsupported(child.at, `<${child.name}> in <${owner}>`));
      else report(unsupported(child.at, `a second <${child.name}>`, 'Remove it: Spring reads only the first.'));
    }
  }

  #named(name: string, asks = true): XmlElement[] {
    if (asks) this.#askedChildren.add(name);
    return this.#element.children.filter(
      (child) => this.#askedChildren.has(name) && isElement(child, 'security', name),
    );
  }

  #open(child: XmlElement): SecurityElement {
    const opened = this.#opened.get(child) ?? new SecurityElement(child, this.reading);
    this.#opened.set(child, opened);
    return opened;
  }

  #valid(name: string, isValid: (text: string) => boolean, wanted: string): string | undefined {
    const value = this.located(name);
    if (!value || isValid(value.text)) return value?.text;
    this.reject(`${name} cannot be ${quote(value.text)}`, `Give ${wanted}.`, value.at);
    return undefined;
  }
}
