import { ISO_8859_1, UTF_8 } from '../../charsets.js';
import { parseProperties } from '../../properties.js';
import type { JavaSet } from '../collections/collection.js';
import { HashSet } from '../collections/hash-maps.js';
import { enumerationOf, type Enumeration } from '../collections/iterators.js';
import { classPathOf, readResource } from '../lang/class.js';
import { javaClass } from '../lang/classes.js';
import { MissingResourceException } from '../lang/exceptions.js';
import { candidatesOf, Locale } from './locale.js';

type Texts = ReadonlyMap<string, { value: string }>;

/** Clients choose the locale, so the names that were looked for must not pile up. */
const MOST_REMEMBERED = 2000;
const files = new Map<string, Texts | undefined>();

function readTexts(folders: readonly string[], baseName: string, locale: Locale): Texts | undefined {
  const parts = [
    locale.getLanguage(),
    ...(locale.getScript() ? [locale.getScript()] : []),
    locale.getCountry(),
    locale.getVariant(),
  ];
  const name = `${[baseName, ...parts]
    .join('_')
    .replace(/_{1,3}$/, '')
    .replaceAll('.', '/')}.properties`;
  const key = [name, ...folders].join('\0');
  if (files.has(key)) return files.get(key);
  const bytes = readResource(folders, name);
  const texts = bytes && parseProperties(UTF_8.decodeStrictly(bytes) ?? ISO_8859_1.decode(bytes));
  if (files.size >= MOST_REMEMBERED) files.clear();
  files.set(key, texts);
  return texts;
}

/** The bundle of the nearest locale that has a file, with its parents. The default locale is not tried. */
export function findBundle(folders: readonly string[], baseName: string, locale: Locale): ResourceBundle | undefined {
  return candidatesOf(locale).reduceRight<ResourceBundle | undefined>((parent, candidate) => {
    const texts = readTexts(folders, baseName, candidate);
    return texts ? new ResourceBundle(texts, candidate, parent) : parent;
  }, undefined);
}

/** A bundle of `.properties` files. Bundles that are classes are not found. */
export class ResourceBundle {
  readonly #texts: Texts;
  readonly #locale: Locale;
  readonly #parent: ResourceBundle | undefined;

  constructor(texts: Texts, locale: Locale, parent?: ResourceBundle) {
    this.#texts = texts;
    this.#locale = locale;
    this.#parent = parent;
  }

  /** `moduleUrl` tells whose class path to search. */
  static getBundle(baseName: string, moduleUrl: string, locale = Locale.getDefault()): ResourceBundle {
    const folders = classPathOf(moduleUrl);
    const nearest = findBundle(folders, baseName, locale);
    const isSettled = nearest && (locale.equals(Locale.ROOT) || !nearest.#locale.equals(Locale.ROOT));
    const bundle = isSettled ? nearest : findBundle(folders, baseName, Locale.getDefault());
    if (bundle) return bundle;
    throw new MissingResourceException(`Can't find bundle for base name ${baseName}, locale ${locale.toString()}`);
  }

  getLocale(): Locale {
    return this.#locale;
  }
  containsKey(key: string): boolean {
    return this.#find(key) !== undefined;
  }
  getString(key: string): string {
    const text = this.#find(key);
    if (text !== undefined) return text;
    throw new MissingResourceException(`Can't find resource for bundle java.util.PropertyResourceBundle, key ${key}`);
  }
  keySet(): JavaSet<string> {
    const keys = new HashSet<string>();
    keys.addAll(this.#keys());
    return keys;
  }
  getKeys(): Enumeration<string> {
    return enumerationOf(new Set(this.#keys()));
  }

  #find(key: string): string | undefined {
    return this.#texts.get(key)?.value ?? (this.#parent && this.#parent.#find(key));
  }
  #keys(): string[] {
    return [...new HashSet(this.#texts.keys()), ...(this.#parent ? this.#parent.#keys() : [])];
  }
}

javaClass(ResourceBundle, 'java.util.PropertyResourceBundle');
