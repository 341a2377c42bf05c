import { warning, type Finding, type Report } from '../../../core/finding.js';
import type { Located } from '../../../core/position.js';
import { quote } from '../../../core/printable.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { BeanValue, namesOf, type Scope } from './bean.js';
import type { ComponentScan } from './component-scan.js';
import { attribute, childrenNamed, isElement, NAMESPACES } from './elements.js';
import { attempt, unsupported } from './fault.js';
import { fillPlaceholders, type Properties } from './placeholders.js';

export interface ContextParts {
  readonly elements: readonly XmlElement[];
  readonly gaps: readonly Finding[];
  readonly schemas: readonly Located[];
  /** Absent where nothing makes Spring replace placeholders. */
  readonly properties?: Properties;
  readonly parent?: BeanContext;
  readonly components?: ComponentScan;
  readonly report: Report;
}

/** The XML of one Spring application context. It creates no bean: it only says what the files say. */
export class BeanContext implements Scope {
  /** The top-level elements of its own files, in order, with their placeholders still in them. */
  readonly elements: readonly XmlElement[];
  /** Errors that say what could not be read, here or in the parent. Nobody has reported them yet. */
  readonly gaps: readonly Finding[];
  readonly parent: BeanContext | undefined;
  readonly #parts: ContextParts;
  readonly #named = new Map<string, XmlElement>();
  readonly #aliases = new Map<string, string>();
  /** The beans whose methods other beans call, with the place of the call. */
  readonly #called = new Map<string, Located>();

  constructor(parts: ContextParts) {
    this.#parts = parts;
    this.elements = parts.elements;
    this.parent = parts.parent;
    this.gaps = [...(parts.parent?.gaps ?? []), ...parts.gaps];
    for (const element of parts.elements) this.#register(element);
    for (const callee of parts.elements.flatMap(calleesOf)) this.#called.set(this.canonicalName(callee.text), callee);
  }

  /** The `schemaLocation` of each of its own files. */
  get schemas(): readonly Located[] {
    return this.#parts.schemas;
  }

  /** The name at the end of a chain of aliases. */
  canonicalName(name: string): string {
    const passed = new Set<string>();
    let current = name;
    while (!passed.has(current)) {
      passed.add(current);
      current = this.#aliases.get(current) ?? current;
    }
    return current;
  }

  /** A top-level element by its id, name or alias, here or in the parent. The last of a name wins. */
  find(name: string): BeanValue | undefined {
    const canonical = this.canonicalName(name);
    const call = this.#called.get(canonical);
    if (call) throw unsupported(call.at, `a call of a method of the bean ${quote(name)}`);
    const element = this.#named.get(canonical);
    if (element) return this.inner(element);
    const scanned = this.parent?.has(canonical) ? undefined : this.#parts.components?.classOf(canonical);
    if (!scanned) return this.parent?.find(canonical);
    const { at } = scanned.element;
    const attributes = [
      { name: { text: 'id', at }, value: { text: canonical, at } },
      { name: { text: 'class', at }, value: { text: scanned.className, at } },
    ];
    return this.inner({ ...scanned.element, namespace: NAMESPACES.beans, name: 'bean', attributes, children: [] });
  }

  /** Whether Java code or another namespace may define beans that the XML does not show. */
  get mayHaveOthers(): boolean {
    return this.gaps.length > 0 || this.elements.some(mayDefineBeans) || (this.parent?.mayHaveOthers ?? false);
  }

  has(name: string): boolean {
    const canonical = this.canonicalName(name);
    return this.#named.has(canonical) || (this.parent?.has(canonical) ?? false);
  }

  /** A reference, which is followed when it is read. */
  ref(name: Located): BeanValue {
    return new BeanValue({ ref: name }, this);
  }

  /** A `<bean>`, `<ref>` or collection that stands inside another element. */
  inner(element: XmlElement): BeanValue {
    return new BeanValue({ element }, this);
  }

  /** Throws a `BeanFault` for a placeholder without a value, and for an expression. */
  fill(written: Located): Located {
    const { properties, report } = this.#parts;
    const filled = properties ? fillPlaceholders(written, properties) : written;
    if (/#\{.*\}/s.test(filled.text))
      throw unsupported(written.at, 'a #{…} expression', 'Write its value in its place, or use a ${…} placeholder.');
    if (!properties && written.text.includes('${')) {
      const message = 'nothing in this context replaces placeholders, so this one stands as plain text';
      report(warning('SPRING_PLACEHOLDER_LITERAL', written.at, message, 'Add <context:property-placeholder/>.'));
    }
    return filled;
  }

  /** The element with every placeholder in it filled. One that cannot be is reported as an error, and left. */
  filled(element: XmlElement): XmlElement {
    const fill = (text: Located): Located => attempt(this.#parts.report, () => this.fill(text)) ?? text;
    return {
      ...element,
      attributes: element.attributes.map(({ name, value }) => ({ name, value: fill(value) })),
      content: fill(element.content),
      children: element.children.map((child) => this.filled(child)),
    };
  }

  #register(element: XmlElement): void {
    if (isElement(element, 'beans', 'alias')) {
      this.#aliases.set(attribute(element, 'alias')?.text ?? '', attribute(element, 'name')?.text ?? '');
      return;
    }
    // These elements define their bean wherever they stand.
    if (isElement(element, 'security', 'authentication-manager', 'authentication-provider')) {
      for (const child of element.children) this.#register(child);
    }
    const [name, ...aliases] = namesOf(element);
    if (!name) return;
    this.#named.set(name.text, element);
    this.#aliases.delete(name.text);
    for (const alias of aliases) this.#aliases.set(alias.text, name.text);
  }
}

/** A `factory-bean`, or the `targetObject` of a `MethodInvokingBean`: either call may change the bean. */
function calleesOf(element: XmlElement): Located[] {
  const targets = childrenNamed(element, 'property')
    .filter((property) => attribute(property, 'name')?.text === 'targetObject')
    .flatMap((property) => [attribute(property, 'ref'), ...property.children.map((ref) => attribute(ref, 'bean'))]);
  const callees = [attribute(element, 'factory-bean'), attribute(element, 'p:targetObject-ref'), ...targets];
  return callees.filter((callee) => callee !== undefined);
}

function mayDefineBeans(element: XmlElement): boolean {
  if (isElement(element, 'context')) return !element.name.startsWith('property-');
  return !(['beans', 'security', 'util'] as const).some((namespace) => isElement(element, namespace));
}
