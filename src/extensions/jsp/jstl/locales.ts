// How JSTL's formatting tags find their locale, their resource bundle and their time zone.
import { toText } from '../../../filters/tags/coercion.js';
import type { TagCall } from '../../../filters/tags/tag-library.js';
import { javaClass, REVIVE, STORED_STATE } from '../../../java/library/lang/classes.js';
import { isAvailableLocale, Locale } from '../../../java/library/util/locale.js';
import { findBundle, type ResourceBundle } from '../../../java/library/util/resource-bundle.js';
import { TimeZone } from '../../../java/library/util/time-zone.js';
import { IllegalArgumentException, IllegalStateException } from '../../../servlet/exceptions.js';
import { PageContext } from '../../../servlet/jsp/page-context.js';

type Setting = 'locale' | 'fallbackLocale' | 'localizationContext' | 'timeZone';
type AnyTag = Pick<TagCall, 'page' | 'nearest'>;

const SCOPE_NAMES = ['page', 'request', 'session', 'application'];

/** A bundle, and the locale for which it was found. The root bundle has none. */
export class LocalizationContext {
  readonly #found: readonly [folders: readonly string[], baseName: string, locale: Locale | null];
  readonly #bundle: ResourceBundle | null;

  constructor(
    folders: readonly string[],
    baseName: string,
    locale: Locale | null,
    bundle = findBundle(folders, baseName, locale ?? Locale.ROOT),
  ) {
    this.#found = [folders, baseName, locale];
    this.#bundle = bundle ?? null;
  }

  static [REVIVE]([folders, baseName, locale]: [string[], string, Locale | null]): LocalizationContext {
    return new LocalizationContext(folders, baseName, locale);
  }
  [STORED_STATE](): unknown[] {
    return [...this.#found];
  }

  getResourceBundle(): ResourceBundle | null {
    return this.#bundle;
  }
  getLocale(): Locale | null {
    return this.#found[2];
  }
}

javaClass(LocalizationContext, 'org.apache.taglibs.standard.LocalizationContext');

/** The state of `fmt:bundle`. */
export class BundleScope {
  constructor(
    readonly context: LocalizationContext,
    readonly prefix: string,
  ) {}
}

const attributeNames = new Map<string, string[]>();

/** The context parameter of a setting, and then its attribute in each scope. */
function namesOf({ shared }: PageContext, setting: Setting): string[] {
  const key = shared.apiPackage.startsWith('javax') ? `javax ${setting}` : setting;
  let names = attributeNames.get(key);
  if (!names) {
    const name = `${shared.apiPackage}.jsp.jstl.fmt.${setting}`;
    attributeNames.set(key, (names = [name, ...SCOPE_NAMES.map((scope) => `${name}.${scope}`)]));
  }
  return names;
}

function findSetting(page: PageContext, setting: Setting): unknown {
  const names = namesOf(page, setting);
  for (let scope = 1; scope <= 4; scope++) {
    // Only the session scope can have this name, and the search does not fail without a session.
    const value =
      scope === PageContext.SESSION_SCOPE
        ? page.findAttribute(names[scope] ?? '')
        : page.getAttribute(names[scope] ?? '', scope);
    if (value !== null) return value;
  }
  return page.getServletContext().getInitParameter(names[0] ?? '');
}

export function setSetting(page: PageContext, setting: Setting, value: unknown, scope: number): void {
  page.setAttribute(namesOf(page, setting)[scope] ?? '', value, scope);
}

export function toLocale(value: unknown, variant: string | null = null): Locale {
  if (value instanceof Locale) return value;
  const text = toText(value);
  const separator = text.includes('-') ? text.indexOf('-') : text.indexOf('_');
  if (separator === 0 || text === '') throw new IllegalArgumentException('the locale has no language');
  if (separator === text.length - 1) throw new IllegalArgumentException('the locale has an empty country');
  return separator < 0
    ? new Locale(text, '', variant ?? '')
    : new Locale(text.slice(0, separator), text.slice(separator + 1), variant ?? '');
}

export function charsetAttribute({ shared }: PageContext): string {
  return `${shared.apiPackage}.jsp.jstl.fmt.request.charset`;
}

/** The session remembers the encoding, for `fmt:requestEncoding` to read the next form with. */
export function setResponseLocale(page: PageContext, locale: Locale): void {
  const [response, session] = [page.getResponse(), page.getSession()];
  const tag = locale.toLanguageTag();
  if (!response.isCommitted()) response.setLocale(tag);
  try {
    const [name, encoding] = [charsetAttribute(page), response.getCharacterEncoding()];
    if (session && session.getAttribute(name) !== encoding) session.setAttribute(name, encoding);
  } catch (thrown) {
    if (!(thrown instanceof IllegalStateException)) throw thrown;
  }
}

/** The locale that the application has set, or else those that the client accepts, and then the fallback. */
function* preferredLocales(page: PageContext): Generator<Locale> {
  const [chosen, request] = [findSetting(page, 'locale'), page.getRequest()];
  if (chosen !== null) yield toLocale(chosen);
  else if (request.getHeader('Accept-Language') !== null)
    for (const tag of request.getLocales()) yield Locale.forLanguageTag(tag);
  const fallback = findSetting(page, 'fallbackLocale');
  if (fallback !== null) yield toLocale(fallback);
}

export function nearestAvailable(page: PageContext): Locale | null {
  for (const locale of preferredLocales(page)) {
    if (isAvailableLocale(locale)) return locale;
    const wider = [
      ...(locale.getVariant() ? [new Locale(locale.getLanguage(), locale.getCountry())] : []),
      new Locale(locale.getLanguage()),
    ];
    const found = wider.find(isAvailableLocale);
    if (found) return found;
  }
  return null;
}

export function toTimeZone(value: unknown): TimeZone {
  return value instanceof TimeZone ? value : TimeZone.getTimeZone(toText(value).trim() === '' ? 'GMT' : toText(value));
}

export function timeZoneOf(tag: AnyTag, own: unknown): TimeZone | undefined {
  const zone = own == null || own === '' ? (tag.nearest(TimeZone) ?? findSetting(tag.page, 'timeZone')) : own;
  return zone === null ? undefined : toTimeZone(zone);
}

/** The bundles of one application. */
export class Bundles {
  constructor(private readonly folders: readonly string[]) {}

  /** The first preferred locale whose language has a bundle, or else the root bundle. */
  contextOf(page: PageContext, baseName: string): LocalizationContext {
    for (const locale of baseName === '' ? [] : preferredLocales(page)) {
      const bundle = this.#find(baseName, locale);
      const found = bundle?.getLocale();
      if (found?.getLanguage() !== locale.getLanguage() || !['', locale.getCountry()].includes(found.getCountry()))
        continue;
      setResponseLocale(page, locale);
      return new LocalizationContext(this.folders, baseName, locale, bundle);
    }
    return new LocalizationContext(this.folders, baseName, null);
  }

  defaultContext(page: PageContext): LocalizationContext | undefined {
    const setting = findSetting(page, 'localizationContext');
    return setting instanceof LocalizationContext
      ? setting
      : setting === null
        ? undefined
        : this.contextOf(page, toText(setting));
  }

  /** A tag that formats also announces the locale in the response. */
  formattingLocale(tag: AnyTag, isFormatting: boolean): Locale | null {
    const { page } = tag;
    const locale =
      tag.nearest(BundleScope)?.context.getLocale() ?? this.defaultContext(page)?.getLocale() ?? nearestAvailable(page);
    if (locale && isFormatting) setResponseLocale(page, locale);
    return locale;
  }

  /** Java turns to the machine's locale before it settles for the root bundle, and that one may share the language. */
  #find(baseName: string, locale: Locale): ResourceBundle | undefined {
    const nearest = findBundle(this.folders, baseName, locale);
    return nearest?.getLocale().getLanguage() || locale.getLanguage() === ''
      ? nearest
      : findBundle(this.folders, baseName, Locale.getDefault());
  }
}
