import { NotSupportedError } from '../../not-supported.js';
import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { hashCode } from '../lang/objects.js';
import { nonNull } from '../lang/throwable.js';
import { languageName, localeData, regionData, type LocaleData } from './locale-data.js';

const RENAMED_LANGUAGES = new Map([
  ['iw', 'he'],
  ['ji', 'yi'],
  ['in', 'id'],
]);
const VARIANT = String.raw`[a-z\d]{5,8}|\d[a-z\d]{3}`;
const TAG = new RegExp(
  String.raw`^([a-z]{2,8})(?=-|$)((?:-[a-z]{3}(?=-|$)){0,3})(?:-([a-z]{4})(?=-|$))?(?:-([a-z]{2}|\d{3})(?=-|$))?((?:-(?:${VARIANT})(?=-|$))*)`,
  'i',
);

function asciiLowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function asciiUpperCase(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

let defaultLocale: Locale | undefined;

export class Locale {
  static readonly ROOT = new Locale('');
  static readonly ENGLISH = new Locale('en');
  static readonly FRENCH = new Locale('fr');
  static readonly GERMAN = new Locale('de');
  static readonly ITALIAN = new Locale('it');
  static readonly JAPANESE = new Locale('ja');
  static readonly KOREAN = new Locale('ko');
  static readonly CHINESE = new Locale('zh');
  static readonly SIMPLIFIED_CHINESE = new Locale('zh', 'CN');
  static readonly TRADITIONAL_CHINESE = new Locale('zh', 'TW');
  static readonly US = new Locale('en', 'US');
  static readonly UK = new Locale('en', 'GB');
  static readonly CANADA = new Locale('en', 'CA');
  static readonly CANADA_FRENCH = new Locale('fr', 'CA');
  static readonly FRANCE = new Locale('fr', 'FR');
  static readonly GERMANY = new Locale('de', 'DE');
  static readonly ITALY = new Locale('it', 'IT');
  static readonly JAPAN = new Locale('ja', 'JP');
  static readonly KOREA = new Locale('ko', 'KR');
  static readonly CHINA = Locale.SIMPLIFIED_CHINESE;
  static readonly PRC = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN = Locale.TRADITIONAL_CHINESE;

  readonly #language: string;
  readonly #country: string;
  readonly #variant: string;
  readonly #script: string;
  #data: LocaleData | undefined;

  constructor(language: string, country = '', variant = '', script = '') {
    const lower = asciiLowerCase(language);
    this.#language = RENAMED_LANGUAGES.get(lower) ?? lower;
    this.#country = asciiUpperCase(country);
    this.#variant = variant;
    this.#script = script;
  }

  /** The process's own, which `LANG` sets for Node as it does for the JVM. */
  static getDefault(): Locale {
    return (defaultLocale ??= Locale.forLanguageTag(new Intl.DateTimeFormat().resolvedOptions().locale));
  }
  /** Extensions, such as `-u-nu-thai`, are dropped. */
  static forLanguageTag(tag: string): Locale {
    const [, primary = '', extended = '', script = '', country = '', variants = ''] = TAG.exec(tag) ?? [];
    const language = extended.slice(1, 4) || (primary === 'und' ? '' : primary);
    const titled = script.charAt(0).toUpperCase() + script.slice(1).toLowerCase();
    return new Locale(language, country, variants.slice(1).replaceAll('-', '_'), titled);
  }
  static [REVIVE](parts: [string, string, string, string]): Locale {
    return new Locale(...parts);
  }

  [STORED_STATE](): string[] {
    return [this.#language, this.#country, this.#variant, this.#script];
  }
  getLanguage(): string {
    return this.#language;
  }
  getCountry(): string {
    return this.#country;
  }
  getVariant(): string {
    return this.#variant;
  }
  getScript(): string {
    return this.#script;
  }
  getDisplayLanguage(): string {
    const name = inEnglish(languageName(this.#language));
    if (name === undefined && this.#language.length === 3)
      throw new NotSupportedError(`the language ${this.#language} has no name here`);
    return name ?? this.#language;
  }
  getDisplayCountry(): string {
    return inEnglish(regionData(this.#country).name);
  }
  getDisplayName(): string {
    if (this.#script || this.#variant) throw new NotSupportedError(`the locale ${this.toString()} has no name here`);
    const [language, country] = [this.getDisplayLanguage(), this.getDisplayCountry()];
    return language && country ? `${language} (${country})` : language || country;
  }
  toLanguageTag(): string {
    const language = /^[a-z]{2,8}$/.test(this.#language) ? this.#language : 'und';
    const country = /^([A-Z]{2}|\d{3})$/.test(this.#country) ? this.#country : '';
    const variants = this.#variant.split('_');
    const end = variants.findIndex((variant) => !new RegExp(`^(${VARIANT})$`, 'i').test(variant));
    const others =
      /^(?:[a-z\d]{1,8}(?:_|$))*/i.exec(end < 0 ? '' : variants.slice(end).join('_'))?.[0].split('_') ?? [];
    const parts = [language, this.#script, country, ...(end < 0 ? variants : variants.slice(0, end))];
    return [...parts, ...(others[0] ? ['x-lvariant', ...others] : [])].filter(Boolean).join('-');
  }
  equals(other: unknown): boolean {
    return (
      other instanceof Locale && this[STORED_STATE]().every((part, index) => part === other[STORED_STATE]()[index])
    );
  }
  hashCode(): number {
    return [this.#language, this.#script, this.#country, this.#variant].reduce(
      (hash, part) => (Math.imul(hash, 31) + hashCode(part)) | 0,
      0,
    );
  }
  toString(): string {
    if (!this.#language && !this.#country) return '';
    const country = this.#country || this.#variant || this.#script ? `_${this.#country}` : '';
    return this.#language + country + (this.#variant && `_${this.#variant}`) + (this.#script && `_#${this.#script}`);
  }

  /** The facts of the nearest locale that the JDK has. Java has no such method. */
  data(): LocaleData {
    this.#data ??= candidatesOf(this)
      .map((candidate) => localeData(dataName(candidate)))
      .find(Boolean);
    return nonNull(this.#data);
  }
}

javaClass(Locale, 'java.util.Locale', { implements: [Serializable] });

function inEnglish<T>(name: T): T {
  if (Locale.getDefault().getLanguage() === 'en') return name;
  throw new NotSupportedError('the names of locales are known only in English');
}

function dataName(locale: Locale): string {
  if (!/^[a-z]+$/.test(locale.getLanguage())) return '';
  return [locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant()].filter(Boolean).join('-');
}

/** Whether `Locale.getAvailableLocales` has it. */
export function isAvailableLocale(locale: Locale): boolean {
  return dataName(locale) === '' ? locale.equals(Locale.ROOT) : localeData(dataName(locale)) !== undefined;
}

const CHINESE_SCRIPTS: Partial<Record<string, string>> = { TW: 'Hant', HK: 'Hant', MO: 'Hant', CN: 'Hans', SG: 'Hans' };

/** The locales that are searched for a resource, from the nearest to the root. */
export function candidatesOf(locale: Locale): Locale[] {
  const language = locale.getLanguage();
  const isChinese = language === 'zh';
  const script = locale.getScript() || ((isChinese && CHINESE_SCRIPTS[locale.getCountry()]) ?? '') || '';
  const variants = locale
    .getVariant()
    .split('_')
    .filter(Boolean)
    .map((_, index, all) => all.slice(0, all.length - index).join('_'));
  const within = (inScript: string, country: string): Locale[] => [
    ...variants.map((variant) => new Locale(language, country, variant, inScript)),
    ...(country ? [new Locale(language, country, '', inScript)] : []),
    ...(language ? [new Locale(language, '', '', inScript)] : []),
  ];
  const implied = isChinese ? ({ Hans: 'CN', Hant: 'TW' }[script] ?? '') : '';
  const found = [...(script ? within(script, locale.getCountry()) : []), ...within('', locale.getCountry() || implied)];
  // Java takes Norwegian Bokmål and Norwegian for each other.
  const other = { nb: 'no', no: 'nb', nn: 'no' }[language];
  const twinOf = (one: Locale): Locale[] =>
    typeof other === 'string' ? [new Locale(other, one.getCountry(), one.getVariant(), one.getScript())] : [];
  const all =
    language === 'nn'
      ? [...found, new Locale('no', 'NO', 'NY'), new Locale('no', 'NO'), new Locale('no')]
      : found.flatMap((one) => [one, ...twinOf(one)]);
  return [...all, Locale.ROOT];
}

function hasOwnCasing(locale: Locale): boolean {
  return ['tr', 'az', 'lt'].includes(locale.getLanguage());
}

export function toLowerCase(text: string, locale: Locale): string {
  return hasOwnCasing(locale) ? text.toLocaleLowerCase(locale.getLanguage()) : text.toLowerCase();
}

export function toUpperCase(text: string, locale: Locale): string {
  return hasOwnCasing(locale) ? text.toLocaleUpperCase(locale.getLanguage()) : text.toUpperCase();
}
