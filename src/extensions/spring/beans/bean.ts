import type { Located, Position } from '../../../core/position.js';
import { quote } from '../../../core/printable.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { tokens } from '../tokens.js';
import { attribute, childrenNamed, isElement } from './elements.js';
import { BeanFault, invalid, unsupported } from './fault.js';

/** A `<bean>`, with what it inherits from its parent. */
export interface Bean {
  /** An inner bean without a name is called after its class. */
  readonly name: Located;
  readonly className: Located;
  /** By index, which is their order unless they say otherwise, or by name. */
  readonly arguments: ReadonlyMap<number | string, BeanValue>;
  readonly properties: ReadonlyMap<string, BeanValue>;
  readonly initMethod?: Located;
  readonly at: Position;
}

/** What a value needs of the context in which it was written. */
export interface Scope {
  find(name: string): BeanValue | undefined;
  fill(text: Located): Located;
  readonly mayHaveOthers: boolean;
}

type Written = { readonly text: Located } | { readonly ref: Located } | { readonly element: XmlElement };

const LONGEST_CHAIN = 64;
const STATIC_FIELD = /^\s*#\{\s*T\(([\w.]+)\)\.(\w+)\s*\}\s*$/;
/** The `p:` and `c:` attributes; their prefixes are taken by convention, as the model keeps no namespace for them. */
const SHORTHAND = /^([pc]):(.+?)(-ref)?$/;

/**
 * A value of a property or an argument. It is read only when asked for, so that what no filter needs cannot stop the
 * start. Each method follows references, fills placeholders, and throws a `BeanFault` for a value of another kind.
 */
export class BeanValue {
  readonly #written: Written;
  readonly #scope: Scope;

  constructor(written: Written, scope: Scope) {
    this.#written = written;
    this.#scope = scope;
  }

  get at(): Position {
    const written = this.#written;
    return ('text' in written ? written.text : 'ref' in written ? written.ref : written.element).at;
  }

  /** The name of the bean that it refers to, which need not exist. */
  get reference(): Located | undefined {
    const written = this.#written;
    if ('text' in written) return undefined;
    if ('ref' in written) return this.#scope.fill(written.ref);
    if (!isElement(written.element, 'beans', 'ref')) return undefined;
    const name = attribute(written.element, 'bean') ?? attribute(written.element, 'local');
    return name && this.#scope.fill(name);
  }

  /** The element that it is or refers to, unless it is plain text. */
  get element(): XmlElement | undefined {
    const written = this.#target().#written;
    return 'element' in written && !isElement(written.element, 'beans', 'value') ? written.element : undefined;
  }

  /** Whether it names a bean that the XML does not define, but that something else may. */
  get isOutOfSight(): boolean {
    const { reference } = this;
    return reference !== undefined && this.#scope.mayHaveOthers && !this.#scope.find(reference.text);
  }

  get isNull(): boolean {
    return this.element?.name === 'null';
  }

  /** The static field, with its class, that `<util:constant>` or `#{T(class).FIELD}` names. */
  get constant(): string | undefined {
    const written = this.#target().#written;
    if ('element' in written && isElement(written.element, 'util', 'constant')) {
      return attribute(written.element, 'static-field')?.text;
    }
    const text = 'element' in written ? written.element.content : 'text' in written ? written.text : undefined;
    return STATIC_FIELD.exec(text?.text ?? '')
      ?.slice(1)
      .join('.');
  }

  text(): Located {
    const target = this.#target();
    const written = target.#written;
    if ('text' in written) return target.#scope.fill(written.text);
    if ('element' in written && !target.element) return target.#scope.fill(written.element.content);
    throw this.#mismatch('text');
  }

  /** Anything but a collection is a list of one, commas or not. */
  list(): BeanValue[] {
    const target = this.#target();
    const { element } = target;
    if (!element || !['list', 'set', 'array'].includes(element.name)) return [target];
    return contentOf(element).map((item) => new BeanValue({ element: item }, target.#scope));
  }

  map(): [key: Located, value: BeanValue][] {
    return this.entries().map(([key, value]) => [key.text(), value]);
  }

  /** For a map whose keys may be beans. */
  entries(): [key: BeanValue, value: BeanValue][] {
    const target = this.#target();
    const { element } = target;
    if (element?.name !== 'map' && element?.name !== 'props') throw this.#mismatch('a <map>');
    return contentOf(element).map((entry) => {
      const [keyElement] = childrenNamed(entry, 'key');
      const key = keyElement ? valueIn(keyElement, target.#scope) : valueIn(entry, target.#scope, 'key', 'key-ref');
      const text = entry.name === 'prop' ? new BeanValue({ text: entry.content }, target.#scope) : undefined;
      return [key, text ?? valueIn(entry, target.#scope, 'value', 'value-ref')];
    });
  }

  bean(): Bean {
    const { name, className, ...rest } = this.#definition(0);
    if (!className) throw invalid(rest.at, 'the bean has no class', 'Give it a class, or a parent that has one.');
    return { ...rest, className, name: this.reference ?? name ?? className };
  }

  #definition(depth: number): Omit<Bean, 'name' | 'className'> & Partial<Bean> {
    const target = this.#target();
    const scope = target.#scope;
    const { element } = target;
    if (!element || !isElement(element, 'beans', 'bean')) throw this.#mismatch('a <bean>');
    if (depth > LONGEST_CHAIN) throw invalid(element.at, 'the bean is its own parent', 'Remove one parent attribute.');
    const factory = attribute(element, 'factory-method');
    if (factory) throw unsupported(factory.at, `the factory method ${quote(factory.text)}`);

    const parentName = attribute(element, 'parent');
    const parent = parentName && new BeanValue({ ref: parentName }, scope).#definition(depth + 1);
    const className = attribute(element, 'class');
    const [name] = namesOf(element);
    return {
      name,
      className: className ? scope.fill(className) : parent?.className,
      arguments: new Map([...(parent?.arguments ?? []), ...argumentsOf(element, scope)]),
      properties: new Map([...(parent?.properties ?? []), ...propertiesOf(element, scope)]),
      initMethod: attribute(element, 'init-method') ?? parent?.initMethod,
      at: element.at,
    };
  }

  #target(): BeanValue {
    const { reference } = this;
    if (!reference) return this;
    const found = this.#scope.find(reference.text);
    if (found) return found;
    if (this.#scope.mayHaveOthers) {
      const what = `the bean ${quote(reference.text)}, which no XML defines, and which may come from Java code`;
      throw unsupported(reference.at, what, `Port it, and give it with --bind ${reference.text}=MODULE.`);
    }
    const fix = 'Correct the name, or define the bean.';
    throw new BeanFault('SPRING_BEAN_NOT_FOUND', reference.at, `no XML defines the bean ${quote(reference.text)}`, fix);
  }

  #mismatch(wanted: string): BeanFault {
    const { element } = this;
    if (element) return unsupported(this.at, `<${element.name}> in the place of ${wanted}`);
    return invalid(this.at, `expected ${wanted}, but found text`, 'To name another bean, use ref instead of value.');
  }
}

/** The `id` and the `name`s of a top-level element. */
export function namesOf(element: XmlElement): Located[] {
  const id = attribute(element, 'id');
  const names = isElement(element, 'beans', 'bean') ? attribute(element, 'name') : undefined;
  const others = names ? tokens(names.text, /[,; ]/).map((text) => ({ text, at: names.at })) : [];
  return id ? [id, ...others] : others;
}

function contentOf(element: XmlElement): XmlElement[] {
  const merge = attribute(element, 'merge');
  if (merge?.text === 'true')
    throw unsupported(merge.at, "a collection that is merged with the parent's", 'List all its items here.');
  return element.children.filter(({ name }) => name !== 'description' && name !== 'meta' && name !== 'key');
}

function valueIn(holder: XmlElement, scope: Scope, textName = 'value', refName = 'ref'): BeanValue {
  const text = attribute(holder, textName);
  const ref = attribute(holder, refName);
  const [element] = contentOf(holder);
  const written = text ? { text } : ref ? { ref } : element && { element };
  if (!written) throw invalid(holder.at, `<${holder.name}> has no ${textName}`, `Give it ${textName} or ${refName}.`);
  return new BeanValue(written, scope);
}

function shorthands(element: XmlElement, prefix: 'p' | 'c', scope: Scope): [string, BeanValue][] {
  return element.attributes.flatMap(({ name, value }) => {
    const [, written, dashed = '', isRef] = SHORTHAND.exec(name.text) ?? [];
    const camelCase = dashed.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return written === prefix ? [[camelCase, new BeanValue(isRef ? { ref: value } : { text: value }, scope)]] : [];
  });
}

function propertiesOf(element: XmlElement, scope: Scope): [string, BeanValue][] {
  const written = childrenNamed(element, 'property').map((property): [string, BeanValue] => [
    attribute(property, 'name')?.text ?? '',
    valueIn(property, scope),
  ]);
  return [...written, ...shorthands(element, 'p', scope)];
}

function argumentsOf(element: XmlElement, scope: Scope): [number | string, BeanValue][] {
  const keyOf = (text: string): number | string => (/^_?\d+$/.test(text) ? Number(text.replace('_', '')) : text);
  const written = childrenNamed(element, 'constructor-arg').map((argument, order): [string, BeanValue] => [
    (attribute(argument, 'index') ?? attribute(argument, 'name'))?.text ?? String(order),
    valueIn(argument, scope),
  ]);
  return [...written, ...shorthands(element, 'c', scope)].map(([key, value]) => [keyOf(key), value]);
}
