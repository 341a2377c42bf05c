// The `messageSource` and `localeResolver` beans of the application's Spring XML.
import { quote } from '../../../core/printable.js';
import type { CompositeEnvironment } from '../../../filters/composite.js';
import { asJavaValue } from '../../../filters/tags/plain-data.js';
import { findCharset, ISO_8859_1 } from '../../../java/charsets.js';
import { MessageFormat } from '../../../java/library/text/message-format.js';
import { Locale } from '../../../java/library/util/locale.js';
import { parseProperties } from '../../../java/properties.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import type { Bean } from '../beans/bean.js';
import type { BeanContext } from '../beans/context.js';
import { rootContext, servletContext } from '../beans/contexts.js';
import { BeanFault, unsupported } from '../beans/fault.js';
import { findResources, type Reading } from '../beans/resources.js';
import { DISPATCHER_SERVLET } from '../class-names.js';

/** The files of one basename, by what follows it in their names, such as `_de_CH`. */
type Bundle = ReadonlyMap<string, ReadonlyMap<string, { value: string }>>;
type LocaleResolver = (page: PageContext) => Locale;

const RESOLVERS = 'org.springframework.web.servlet.i18n';
const SOURCE_CLASS = /^org\.springframework\.context\.support\.(Reloadable)?ResourceBundleMessageSource$/;

function textOf(bean: Bean, property: string): string | undefined {
  return bean.properties.get(property)?.text().text;
}

function suffixesOf(locale: Locale): string[] {
  const parts = [locale.getLanguage(), locale.getCountry(), locale.getVariant()];
  return [3, 2, 1].filter((count) => parts[count - 1] !== '').map((count) => `_${parts.slice(0, count).join('_')}`);
}

function parseLocale(text: string): Locale {
  const [language = '', country = '', variant = ''] = text.trim().split(/[-_ ]/);
  return new Locale(language, country, variant);
}

const acceptedLocale: LocaleResolver = (page) => Locale.forLanguageTag(page.getRequest().getLocale());

class MessageSource {
  constructor(
    private readonly bundles: readonly Bundle[],
    private readonly bean: Bean,
  ) {}

  static async read(bean: Bean, reading: Reading): Promise<MessageSource> {
    const [isKnown, isReloadable] = SOURCE_CLASS.exec(bean.className.text) ?? [];
    if (!isKnown || bean.properties.has('parentMessageSource'))
      throw unsupported(bean.at, `the message source ${quote(bean.className.text)}`);
    const charset = findCharset(textOf(bean, 'defaultEncoding') ?? '') ?? ISO_8859_1;
    const values = (bean.properties.get('basenames') ?? bean.properties.get('basename'))?.list() ?? [];
    const bundles: Bundle[] = [];
    for (const name of values.flatMap((value) => value.text().text.split(',')).map((each) => each.trim())) {
      const base = isReloadable ? name : `classpath:${name.replaceAll('.', '/')}`;
      const stem = base.slice(base.search(/[^/:]*$/));
      const files = await findResources({ text: `${base}*.properties`, at: bean.at }, reading);
      const suffixOf = (location: string): string =>
        location.slice(location.lastIndexOf('/') + 1 + stem.length, -'.properties'.length);
      bundles.push(
        new Map(files.map(({ location, bytes }) => [suffixOf(location), parseProperties(charset.decode(bytes))])),
      );
    }
    return new MessageSource(bundles, bean);
  }

  has(flag: 'useCodeAsDefaultMessage' | 'alwaysUseMessageFormat'): boolean {
    return textOf(this.bean, flag) === 'true';
  }

  find(code: string, locale: Locale): string | undefined {
    const own = suffixesOf(locale);
    const preferred = textOf(this.bean, 'defaultLocale');
    const system = textOf(this.bean, 'fallbackToSystemLocale') === 'false' ? [] : suffixesOf(Locale.getDefault());
    const fallback = preferred === undefined ? system : suffixesOf(parseLocale(preferred));
    for (const bundle of this.bundles) {
      // A resource bundle turns to the fallback only if the locale has no file at all.
      const skipsFallback =
        !this.bean.className.text.includes('Reloadable') && own.some((suffix) => bundle.has(suffix));
      const found = [...own, ...(skipsFallback ? [] : fallback), '']
        .map((suffix) => bundle.get(suffix)?.get(code))
        .find(Boolean);
      if (found) return found.value;
    }
    return undefined;
  }
}

function localeResolverOf(bean: Bean): LocaleResolver {
  const kind = bean.className.text.replace(`${RESOLVERS}.`, '');
  const named = textOf(bean, 'defaultLocale');
  const preferred = named === undefined ? undefined : parseLocale(named);
  if (kind === 'FixedLocaleResolver') return () => preferred ?? Locale.getDefault();
  if (kind === 'AcceptHeaderLocaleResolver' && !bean.properties.has('supportedLocales')) {
    return (page) =>
      preferred && page.getRequest().getHeader('Accept-Language') === null ? preferred : acceptedLocale(page);
  }
  const cookieName =
    textOf(bean, 'cookieName') ?? bean.arguments.get(0)?.text().text ?? `${RESOLVERS}.CookieLocaleResolver.LOCALE`;
  const chosen = new Map<string, (page: PageContext) => unknown>([
    ['SessionLocaleResolver', (page) => page.getSession()?.getAttribute(`${RESOLVERS}.SessionLocaleResolver.LOCALE`)],
    [
      'CookieLocaleResolver',
      (page) =>
        page
          .getRequest()
          .getCookies()
          ?.find((cookie) => cookie.getName() === cookieName)
          ?.getValue(),
    ],
  ]).get(kind);
  if (!chosen) throw unsupported(bean.at, `the locale resolver ${quote(bean.className.text)}`);
  return (page) => {
    const locale = chosen(page);
    if (typeof locale === 'string' && /^[a-z]/i.test(locale)) return parseLocale(locale.replace(/\/.*/, ''));
    return locale instanceof Locale ? locale : (preferred ?? acceptedLocale(page));
  };
}

export class Messages {
  /** @param obstacle Why the application's messages are out of reach, if they are. */
  constructor(
    private readonly sources: readonly MessageSource[],
    readonly localeOf: LocaleResolver,
    readonly obstacle: string | undefined,
  ) {}

  /** The message of the first code that has one, or else `otherwise`. A message without arguments is not formatted. */
  resolve(
    page: PageContext,
    codes: readonly string[],
    args: readonly unknown[],
    otherwise: string | null,
  ): string | null {
    const locale = this.localeOf(page);
    const [main] = this.sources;
    const found = codes.flatMap((code) => this.sources.flatMap((source) => source.find(code, locale) ?? []));
    const pattern = found[0] ?? otherwise;
    if (pattern === null) return main?.has('useCodeAsDefaultMessage') ? (codes[0] ?? null) : null;
    if (args.length === 0 && !main?.has('alwaysUseMessageFormat')) return pattern;
    return new MessageFormat(pattern, locale).format(args.map(asJavaValue));
  }
}

/** Those of the first `DispatcherServlet` that has a message source, and then those of the root context. */
export async function readMessages({ deployment }: CompositeEnvironment): Promise<Messages> {
  // What is wrong with the XML has been reported where a filter or a servlet needs it.
  const reading: Reading = { deployment, report: () => undefined };
  const servlets = deployment.descriptor.servlets.filter(({ className }) => className.text === DISPATCHER_SERVLET);
  const all = await Promise.all([...servlets.map((servlet) => servletContext(servlet, reading)), rootContext(reading)]);
  const contexts = all.filter((context) => context !== undefined);
  const beanIn = (context: BeanContext | undefined, name: string): Bean | undefined => context?.find(name)?.bean();
  try {
    const main = contexts.find((context) => context.has('messageSource'));
    const beans = [main, main?.parent].flatMap((context) => beanIn(context, 'messageSource') ?? []);
    const sources = await Promise.all(beans.map((bean) => MessageSource.read(bean, reading)));
    const resolver =
      servlets.length === 0
        ? undefined
        : beanIn(
            contexts.find((context) => context.has('localeResolver')),
            'localeResolver',
          );
    const isHidden = !main && (contexts.length === 0 || contexts.some(({ gaps }) => gaps.length > 0));
    const obstacle = isHidden ? 'no Spring XML that webxml can read has a messageSource bean' : undefined;
    return new Messages(sources, resolver ? localeResolverOf(resolver) : acceptedLocale, obstacle);
  } catch (thrown) {
    if (!(thrown instanceof BeanFault)) throw thrown;
    return new Messages([], acceptedLocale, thrown.message);
  }
}
