import { parseProperties } from '../../properties.js';
import type { JavaSet } from '../collections/collection.js';
import { ConcurrentHashMap, HashMap, Hashtable } from '../collections/hash-maps.js';
import type { Enumeration } from '../collections/iterators.js';
import type { JavaMap } from '../collections/map.js';
import { UnmodifiableSet } from '../collections/unmodifiable.js';
import { InputStream } from '../io/byte-streams.js';
import { StandardCharsets } from '../io/charset.js';
import { InputStreamReader, type Reader } from '../io/readers.js';
import { StringWriter } from '../io/writers.js';
import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';

/** Since Java 9 the entries are in a concurrent map, though the class still extends `Hashtable`. */
export class Properties extends ConcurrentHashMap<unknown, unknown> {
  readonly #defaults: Properties | null;

  constructor(defaults: Properties | null = null) {
    super(8);
    this.#defaults = defaults;
  }

  getProperty(name: string): string | null;
  getProperty<D extends string | null>(name: string, fallback: D): string | D;
  getProperty(name: string, fallback: string | null = null): string | null {
    const value = this.get(name);
    return (typeof value === 'string' ? value : this.#defaults?.getProperty(name)) ?? fallback;
  }
  setProperty(name: string, value: string): unknown {
    return this.put(name, value);
  }
  load(source: InputStream | Reader): void {
    const text = new StringWriter();
    (source instanceof InputStream ? new InputStreamReader(source, StandardCharsets.ISO_8859_1) : source).transferTo(
      text,
    );
    let entries;
    try {
      entries = parseProperties(text.toString());
    } catch {
      throw new IllegalArgumentException('Malformed \\uxxxx encoding.');
    }
    for (const [name, { value }] of entries) this.put(name, value);
  }
  propertyNames(): Enumeration<unknown> {
    return this.#gather(new Hashtable<unknown, unknown>()).keys();
  }
  stringPropertyNames(): JavaSet<string> {
    const all = this.#gather(new HashMap<unknown, unknown>(), (pair) => pair.every((part) => typeof part === 'string'));
    return new UnmodifiableSet(all.keySet() as JavaSet<string>);
  }

  #gather<M extends JavaMap<unknown, unknown>>(target: M, test?: (pair: unknown[]) => boolean): M {
    if (this.#defaults) this.#defaults.#gather(target, test);
    for (const pair of this) if (test?.(pair) ?? true) target.put(...pair);
    return target;
  }
}

javaClass(Properties, 'java.util.Properties');
