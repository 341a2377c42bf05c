import { warning, type Report } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import { messageOf, quote } from '../../core/printable.js';
import { parseJavaBoolean, parseJavaInt } from '../../java/numbers.js';
import type { XmlElement } from '../xml-model.js';
import { attributeOf, ignored, propertyName, unsupported } from './elements.js';

/** The names of the settings that always hold a `Value`. */
export type KeysOf<Settings, Value> = keyof {
  [Name in keyof Settings as Settings[Name] extends Value ? Name : never]: Value;
};

/** The attributes of elements that configure one object in turn, so that a later value beats an earlier one. */
export class Attributes {
  private readonly asked = new Map<string, string>();

  constructor(
    private readonly elements: readonly XmlElement[],
    private readonly report: Report,
  ) {}

  /** As in Tomcat, a value that cannot be parsed changes nothing. */
  parsed<T>(name: string, parse: (text: string) => T): T | undefined {
    this.accept(name);
    let result: T | undefined;
    for (const value of this.elements.flatMap((element) => attributeOf(element, name) ?? [])) {
      try {
        result = parse(value.text);
      } catch (thrown) {
        const message = `${name} is ignored: ${messageOf(thrown)}`;
        this.report(warning('CONF_VALUE_IGNORED', value.at, message, 'Correct the value, or remove the attribute.'));
      }
    }
    return result;
  }

  text(name: string): string | undefined {
    return this.parsed(name, String);
  }

  number(name: string): number | undefined {
    return this.parsed(name, parseJavaInt);
  }

  boolean(name: string): boolean | undefined {
    return this.parsed(name, parseJavaBoolean);
  }

  /** Stops the start for any value but the harmless ones. */
  refuse(name: string, ...harmless: string[]): void {
    this.accept(name);
    for (const element of this.elements) {
      const value = attributeOf(element, name);
      if (!value || harmless.includes(value.text)) continue;
      this.report(unsupported(value.at, `${name}=${quote(value.text)} of <${element.name}>`));
    }
  }

  /** For attributes that are read elsewhere. */
  accept(...names: string[]): void {
    for (const name of names) this.asked.set(propertyName(name), name);
  }

  /** Mentions the attributes that nobody asked for. */
  reportRest(): void {
    for (const element of this.elements) {
      const unused: string[] = [];
      for (const { name } of element.attributes) {
        if (this.asked.has(propertyName(name.text)) || name.text.includes(':')) continue;
        const meant = nearMiss(name.text, this.asked.values(), name.text.length < 10 ? 0 : 2);
        if (meant) this.report(warning('CONF_MISSPELT', name.at, `Tomcat ignores ${name.text}`, `Write ${meant}.`));
        else unused.push(name.text);
      }
      if (unused.length > 0) this.report(ignored(element.at, `${unused.join(', ')} of <${element.name}>`));
    }
  }
}
