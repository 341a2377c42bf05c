import type { Finding } from '../../../core/finding.js';
import type { Located } from '../../../core/position.js';
import { messageOf } from '../../../core/printable.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { parseProperties } from '../../../java/properties.js';
import { tokens } from '../tokens.js';
import type { BeanValue } from './bean.js';
import { BeanContext } from './context.js';
import type { Surroundings } from './documents.js';
import { attribute, childrenNamed, isElement } from './elements.js';
import { BeanFault, unsupported } from './fault.js';
import type { Properties } from './placeholders.js';
import { findResources, unreadable } from './resources.js';

/** Where one `<context:property-placeholder>`, or a bean that does its work, gets values. */
interface Configurer {
  readonly locations: readonly Located[];
  readonly inline: readonly BeanValue[];
  readonly mayBeMissing: boolean;
  /** Whether its own values beat system properties. */
  readonly overrides: boolean;
}

const SOURCES_CONFIGURER = 'org.springframework.context.support.PropertySourcesPlaceholderConfigurer';
const OLD_CONFIGURER = 'org.springframework.beans.factory.config.PropertyPlaceholderConfigurer';

/** The values that placeholders in beans get, or nothing if the context replaces none. */
export async function readPlaceholderValues(
  elements: readonly XmlElement[],
  surroundings: Surroundings,
): Promise<Properties | undefined> {
  const { properties: system, report } = surroundings;
  const context = new BeanContext({ elements, gaps: [], schemas: [], properties: system, report });
  const sources: Properties[] = [];
  for (const element of elements.filter(isConfigurer)) {
    try {
      const configurer = isElement(element, 'context') ? fromElement(element, context) : fromBean(element, context);
      const own = await readValues(configurer, context, surroundings);
      sources.push(
        configurer.overrides ? (name) => own.get(name) ?? system(name) : (name) => system(name) ?? own.get(name),
      );
    } catch (thrown) {
      if (!(thrown instanceof BeanFault)) throw thrown;
      sources.push(givenOnly(system, thrown.finding));
    }
  }
  // A scan may find a configurer in Java code.
  if (elements.some((element) => isElement(element, 'context', 'component-scan'))) sources.push(system);
  if (sources.length === 0) return undefined;
  return (name) => sources.reduce<string | undefined>((found, source) => found ?? source(name), undefined);
}

/** A default must not stand in for a value that may be in a file which could not be read. */
function givenOnly(system: Properties, cause: Finding): Properties {
  return (name) => {
    const value = system(name);
    if (value !== undefined) return value;
    throw new BeanFault(
      'SPRING_PLACEHOLDER_UNRESOLVED',
      cause,
      cause.message,
      `Give -D ${name}=VALUE. Or: ${cause.fix}`,
    );
  };
}

function isConfigurer(element: XmlElement): boolean {
  const className = attribute(element, 'class')?.text ?? '';
  return isElement(element, 'context', 'property-placeholder') || /Placeholder\w*Configurer$/i.test(className);
}

function fromElement(element: XmlElement, context: BeanContext): Configurer {
  const reference = attribute(element, 'properties-ref');
  const mode = attribute(element, 'system-properties-mode')?.text;
  return {
    locations: locationsIn(attribute(element, 'location'), context),
    inline: reference ? [context.ref(reference)] : [],
    mayBeMissing: attribute(element, 'ignore-resource-not-found')?.text === 'true',
    overrides: attribute(element, 'local-override')?.text === 'true' || mode === 'FALLBACK' || mode === 'NEVER',
  };
}

function fromBean(element: XmlElement, context: BeanContext): Configurer {
  const { className, properties } = context.inner(element).bean();
  if (className.text !== SOURCES_CONFIGURER && className.text !== OLD_CONFIGURER) {
    throw unsupported(className.at, `the placeholders of ${className.text}`);
  }
  const text = (name: string): string | undefined => properties.get(name)?.text().text;
  const listed = (...names: string[]): BeanValue[] => names.flatMap((name) => properties.get(name)?.list() ?? []);
  const systemWins = text('systemPropertiesModeName') === 'SYSTEM_PROPERTIES_MODE_OVERRIDE';
  return {
    locations: listed('location', 'locations').flatMap((location) => locationsIn(location.text(), context)),
    inline: listed('properties', 'propertiesArray'),
    mayBeMissing: text('ignoreResourceNotFound') === 'true',
    overrides: className.text === OLD_CONFIGURER ? !systemWins : text('localOverride') === 'true',
  };
}

function locationsIn(list: Located | undefined, context: BeanContext): Located[] {
  return list ? tokens(context.fill(list).text).map((text) => ({ text, at: list.at })) : [];
}

/** A later file beats an earlier one, and files beat values in the XML. */
async function readValues(
  { locations, inline, mayBeMissing }: Configurer,
  context: BeanContext,
  surroundings: Surroundings,
): Promise<Map<string, string>> {
  const entries: [string, string][] = [];
  const files: Located[] = [];
  for (const value of inline) {
    const { element } = value;
    if (!element) entries.push(...entriesOf(value.text().text));
    else if (element.name !== 'props' && element.name !== 'properties') throw unsupported(value.at, 'these properties');
    else {
      const props = childrenNamed(element, 'prop');
      entries.push(...props.map((prop): [string, string] => [attribute(prop, 'key')?.text ?? '', prop.content.text]));
      files.push(...locationsIn(attribute(element, 'location'), context));
    }
  }
  for (const location of [...files, ...locations]) {
    const found = await findResources(location, surroundings, mayBeMissing);
    try {
      entries.push(...found.flatMap(({ bytes }) => entriesOf(bytes.toString('latin1'))));
    } catch (thrown) {
      throw unreadable(location, messageOf(thrown));
    }
  }
  return new Map(entries);
}

function entriesOf(text: string): [string, string][] {
  return [...parseProperties(text)].map(([name, { value }]) => [name, value]);
}
