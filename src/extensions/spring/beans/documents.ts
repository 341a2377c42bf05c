import type { Finding } from '../../../core/finding.js';
import type { Located } from '../../../core/position.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { readXml } from '../../../descriptor/xml.js';
import { tokens } from '../tokens.js';
import { attribute, isElement } from './elements.js';
import { BeanFault, invalid } from './fault.js';
import { fillPlaceholders, type Properties } from './placeholders.js';
import { besides, findResources, unreadable, type Reading, type Resource } from './resources.js';

export interface Surroundings extends Reading {
  /** Spring's `CompositeEnvironment`: init-params, context-params and system properties. */
  readonly properties: Properties;
}

/** Imports may fan out; no application needs as many. */
const MOST_FILES = 1000;

/** Reads the files of one application context, with their imports, leaving out the profiles that are not active. */
export class Documents {
  /** What stands directly inside `<beans>`, in the order in which Spring meets it. */
  readonly elements: XmlElement[] = [];
  /** Why some of the configuration is not among them. */
  readonly gaps: Finding[] = [];
  /** The `schemaLocation` of each file. */
  readonly schemas: Located[] = [];
  /** Whether any part of the files depends on a profile. */
  hasProfiles = false;
  readonly #surroundings: Surroundings;
  readonly #profiles: ReadonlySet<string>;
  #files = 0;

  constructor(surroundings: Surroundings) {
    const { properties } = surroundings;
    const active = tokens(properties('spring.profiles.active') ?? '');
    this.#profiles = new Set(active.length > 0 ? active : tokens(properties('spring.profiles.default') ?? 'default'));
    this.#surroundings = surroundings;
  }

  /** `importers` are the files whose imports led here. */
  async read(written: Located, importers: readonly Resource[] = []): Promise<void> {
    const { properties, report } = this.#surroundings;
    try {
      const location = fillPlaceholders(written, properties);
      const importer = importers.at(-1);
      const whole = importer ? besides(importer, location) : location;
      for (const resource of await findResources(whole, this.#surroundings)) {
        if (importers.some(({ file }) => file === resource.file)) {
          throw invalid(location.at, `${resource.file} imports itself`, 'Remove the import that closes the circle.');
        }
        if (++this.#files > MOST_FILES) throw unreadable(location, `the limit of ${MOST_FILES} files is passed`);
        const root = readXml(resource.bytes, resource.file, { report })?.root;
        const schemas = root?.attributes.find(({ name }) => name.text.endsWith(':schemaLocation'));
        if (schemas) this.schemas.push(schemas.value);
        if (root) await this.#take(root, [...importers, resource]);
      }
    } catch (thrown) {
      if (!(thrown instanceof BeanFault)) throw thrown;
      if (thrown.finding.code === 'SPRING_BEAN_INVALID') report(thrown.finding);
      else this.gaps.push(thrown.finding);
    }
  }

  async #take(element: XmlElement, files: readonly Resource[]): Promise<void> {
    if (isElement(element, 'beans', 'import')) {
      await this.read(attribute(element, 'resource') ?? { text: '', at: element.at }, files);
    } else if (!isElement(element, 'beans', 'beans')) {
      this.elements.push(element);
    } else if (this.#isActive(tokens(attribute(element, 'profile')?.text ?? '', /[,; ]/))) {
      for (const child of element.children) await this.#take(child, files);
    }
  }

  #isActive(profiles: readonly string[]): boolean {
    const holds = (profile: string): boolean =>
      profile.startsWith('!') ? !this.#profiles.has(profile.slice(1)) : this.#profiles.has(profile);
    this.hasProfiles ||= profiles.length > 0;
    return profiles.length === 0 || profiles.some(holds);
  }
}
