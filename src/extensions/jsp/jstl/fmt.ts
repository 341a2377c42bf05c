// JSTL's formatting library.
import { quote } from '../../../core/printable.js';
import type { Environment } from '../../../filters/definition.js';
import { cannotConvert, toText } from '../../../filters/tags/coercion.js';
import { asJavaValue } from '../../../filters/tags/plain-data.js';
import { deliver, RESULT } from '../../../filters/tags/results.js';
import { defineTag, OBJECT, STRING, type TagDefinition } from '../../../filters/tags/tag-library.js';
import { Double } from '../../../java/library/lang/boxes.js';
import { NumberFormatException } from '../../../java/library/lang/exceptions.js';
import { parseDouble } from '../../../java/library/lang/floating.js';
import { Long } from '../../../java/library/lang/integers.js';
import { SimpleDateFormat } from '../../../java/library/text/date-format.js';
import { Currency, DecimalFormat, DecimalFormatSymbols } from '../../../java/library/text/decimal-format.js';
import { MessageFormat } from '../../../java/library/text/message-format.js';
import { ParseException } from '../../../java/library/text/parsing.js';
import { JavaDate } from '../../../java/library/util/date.js';
import { Locale } from '../../../java/library/util/locale.js';
import type { TimeZone } from '../../../java/library/util/time-zone.js';
import { javaTrim } from '../../../java/strings.js';
import { JspException, JspTagException } from '../../../servlet/jsp/exceptions.js';
import { PageContext, scopeNamed } from '../../../servlet/jsp/page-context.js';
import {
  Bundles,
  BundleScope,
  charsetAttribute,
  LocalizationContext,
  nearestAvailable,
  setResponseLocale,
  setSetting,
  timeZoneOf,
  toLocale,
  toTimeZone,
} from './locales.js';

const NUMBER_STYLE = { type: STRING, pattern: STRING, ...RESULT } as const;
const DATE_STYLE = { ...NUMBER_STYLE, dateStyle: STRING, timeStyle: STRING, timeZone: OBJECT } as const;
const DIGITS = {
  maxIntegerDigits: 'int',
  minIntegerDigits: 'int',
  maxFractionDigits: 'int',
  minFractionDigits: 'int',
} as const;

type Style = Partial<Record<'type' | 'pattern' | 'dateStyle' | 'timeStyle', string | null>>;

class MessageArguments {
  readonly values: unknown[] = [];
}

/** A tag's value may stand in its body instead. */
function inputOf<Value>(attributes: { readonly value?: Value }, body: string | null): Value | string | null {
  const input = attributes.value === undefined ? javaTrim(body ?? '') : attributes.value;
  return input === '' ? null : input;
}

function numberFormat({ type, pattern }: Style, locale: Locale): DecimalFormat {
  if (pattern) return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
  const kind = type?.toLowerCase() ?? 'number';
  if (kind === 'number') return DecimalFormat.getNumberInstance(locale);
  if (kind === 'currency') return DecimalFormat.getCurrencyInstance(locale);
  if (kind === 'percent') return DecimalFormat.getPercentInstance(locale);
  throw new JspException(`${quote(type ?? '')} is not a type of number`);
}

function styleNamed(name: string | null | undefined): number {
  const style = ['full', 'long', 'medium', 'short'].indexOf(
    (name ?? 'default').toLowerCase().replace(/^default$/, 'medium'),
  );
  if (style < 0) throw new JspException(`${quote(name ?? '')} is not a style of date or time`);
  return style;
}

function dateFormat(
  { type, pattern, dateStyle, timeStyle }: Style,
  locale: Locale,
  zone: TimeZone | undefined,
): SimpleDateFormat {
  const kind = type?.toLowerCase() ?? 'date';
  let format: SimpleDateFormat;
  if (kind === 'date') format = SimpleDateFormat.getDateInstance(styleNamed(dateStyle), locale);
  else if (kind === 'time') format = SimpleDateFormat.getTimeInstance(styleNamed(timeStyle), locale);
  else if (kind === 'both')
    format = SimpleDateFormat.getDateTimeInstance(styleNamed(dateStyle), styleNamed(timeStyle), locale);
  else throw new JspException(`${quote(type ?? '')} is not a type of date`);
  if (pattern != null) format.applyPattern(pattern);
  if (zone) format.setTimeZone(zone);
  return format;
}

function parsed<T>(text: string, parse: () => T): T {
  try {
    return parse();
  } catch (thrown) {
    if (!(thrown instanceof ParseException || thrown instanceof NumberFormatException)) throw thrown;
    throw new JspException(`${quote(text)} cannot be parsed`, thrown);
  }
}

function setCurrency(format: DecimalFormat, code: string | null | undefined, symbol: string | null | undefined): void {
  if (code != null) return format.setCurrency(Currency.getInstance(code));
  if (symbol == null) return;
  const symbols = format.getDecimalFormatSymbols();
  symbols.setCurrencySymbol(symbol);
  format.setDecimalFormatSymbols(symbols);
}

function numberAndDateTags(bundles: Bundles): Record<string, TagDefinition> {
  const parsingLocale = (tag: Parameters<Bundles['formattingLocale']>[0], own: unknown): Locale => {
    const locale = own == null || own === '' ? bundles.formattingLocale(tag, false) : toLocale(own);
    if (!locale) throw new JspException('there is no locale to parse with');
    return locale;
  };
  return {
    formatNumber: defineTag({
      attributes: {
        value: OBJECT,
        currencyCode: STRING,
        currencySymbol: STRING,
        groupingUsed: 'boolean',
        ...DIGITS,
        ...NUMBER_STYLE,
      },
      body: 'buffered',
      end(tag, body) {
        const { attributes: given } = tag;
        const input = inputOf(given, body);
        if (input === null) return deliver(tag, null);
        const read = (text: string): unknown =>
          text.includes('.') ? new Double(parseDouble(text)) : Long.parseLong(text);
        const number = typeof input === 'string' ? parsed(input, () => read(input)) : asJavaValue(input);
        const locale = bundles.formattingLocale(tag, true);
        if (!locale) return deliver(tag, toText(number));
        const format = numberFormat(given, locale);
        if (given.pattern || given.type?.toLowerCase() === 'currency')
          setCurrency(format, given.currencyCode, given.currencySymbol);
        if (given.groupingUsed !== undefined) format.setGroupingUsed(given.groupingUsed);
        if (given.maxIntegerDigits !== undefined) format.setMaximumIntegerDigits(given.maxIntegerDigits);
        if (given.minIntegerDigits !== undefined) format.setMinimumIntegerDigits(given.minIntegerDigits);
        if (given.maxFractionDigits !== undefined) format.setMaximumFractionDigits(given.maxFractionDigits);
        if (given.minFractionDigits !== undefined) format.setMinimumFractionDigits(given.minFractionDigits);
        deliver(tag, format.format(number));
      },
    }),

    parseNumber: defineTag({
      attributes: { value: STRING, parseLocale: OBJECT, integerOnly: 'boolean', ...NUMBER_STYLE },
      body: 'buffered',
      end(tag, body) {
        const { attributes: given } = tag;
        const input = inputOf(given, body);
        if (input === null) return deliver(tag, null);
        const format = numberFormat(given, parsingLocale(tag, given.parseLocale));
        if (given.integerOnly !== undefined) format.setParseIntegerOnly(given.integerOnly);
        deliver(
          tag,
          parsed(input, () => format.parse(input)),
        );
      },
    }),

    formatDate: defineTag({
      attributes: { value: OBJECT, ...DATE_STYLE },
      required: ['value'],
      body: 'empty',
      end(tag) {
        const { attributes: given } = tag;
        const date = asJavaValue(inputOf(given, null));
        if (date === null) return deliver(tag, null);
        if (!(date instanceof JavaDate)) throw cannotConvert(date, 'java.util.Date');
        const locale = bundles.formattingLocale(tag, true);
        deliver(tag, locale ? dateFormat(given, locale, timeZoneOf(tag, given.timeZone)).format(date) : toText(date));
      },
    }),

    parseDate: defineTag({
      attributes: { value: STRING, parseLocale: OBJECT, ...DATE_STYLE },
      body: 'buffered',
      end(tag, body) {
        const { attributes: given } = tag;
        const input = inputOf(given, body);
        if (input === null) return deliver(tag, null);
        const format = dateFormat(given, parsingLocale(tag, given.parseLocale), timeZoneOf(tag, given.timeZone));
        format.setLenient(false);
        deliver(
          tag,
          parsed(input, () => format.parse(input)),
        );
      },
    }),
  };
}

function formatted(
  page: PageContext,
  pattern: string,
  values: readonly unknown[],
  context: LocalizationContext,
): string {
  const own = context.getLocale();
  const locale = own ?? nearestAvailable(page);
  if (locale && !own) setResponseLocale(page, locale);
  return new MessageFormat(pattern, locale ?? Locale.getDefault()).format(values.map(asJavaValue));
}

function messageTags(bundles: Bundles): Record<string, TagDefinition> {
  return {
    bundle: defineTag({
      attributes: { basename: STRING, prefix: STRING },
      required: ['basename'],
      body: 'buffered',
      start: (tag) =>
        void (tag.state = new BundleScope(
          bundles.contextOf(tag.page, tag.attributes.basename ?? ''),
          tag.attributes.prefix ?? '',
        )),
      end: ({ page }, body) => page.getOut().write(body ?? ''),
    }),

    setBundle: defineTag({
      attributes: { basename: STRING, ...RESULT },
      required: ['basename'],
      body: 'empty',
      end(tag) {
        const { basename, var: name, scope } = tag.attributes;
        const context = bundles.contextOf(tag.page, basename ?? '');
        if (name === undefined) setSetting(tag.page, 'localizationContext', context, scopeNamed(scope));
        else deliver(tag, context);
      },
    }),

    message: defineTag({
      attributes: { key: STRING, bundle: OBJECT, ...RESULT },
      body: 'buffered',
      start: (tag) => void (tag.state = new MessageArguments()),
      end(tag, body) {
        const { page, attributes } = tag;
        const { key = javaTrim(body ?? ''), bundle: own } = attributes;
        if (!key) return page.getOut().write('??????');
        if (own !== undefined && !(own instanceof LocalizationContext))
          throw new JspTagException('the bundle is not one that <fmt:setBundle> has made');
        const scope = own ? undefined : tag.nearest(BundleScope);
        const context = own ?? scope?.context ?? bundles.defaultContext(page);
        const [ownLocale, bundle] = [own?.getLocale(), context?.getResourceBundle()];
        if (ownLocale) setResponseLocale(page, ownLocale);
        const whole = bundle ? (scope?.prefix ?? '') + key : key;
        if (!context || !bundle?.containsKey(whole)) return deliver(tag, `???${whole}???`);
        const values = tag.nearest(MessageArguments)?.values ?? [];
        deliver(
          tag,
          values.length === 0 ? bundle.getString(whole) : formatted(page, bundle.getString(whole), values, context),
        );
      },
    }),

    param: defineTag({
      attributes: { value: OBJECT },
      body: 'buffered',
      end(tag, body) {
        const message = tag.nearest(MessageArguments);
        if (!message) throw new JspTagException('<fmt:param> must stand inside <fmt:message>');
        message.values.push('value' in tag.attributes ? tag.attributes.value : javaTrim(body ?? ''));
      },
    }),
  };
}

const SETTING_TAGS = {
  setLocale: defineTag({
    attributes: { value: OBJECT, variant: STRING, scope: 'name' },
    required: ['value'],
    body: 'empty',
    end({ page, attributes: { value, variant, scope } }) {
      const locale =
        value instanceof Locale || toText(value).trim() !== '' ? toLocale(value, variant) : Locale.getDefault();
      setSetting(page, 'locale', locale, scopeNamed(scope));
      setResponseLocale(page, locale);
    },
  }),

  timeZone: defineTag({
    attributes: { value: OBJECT },
    required: ['value'],
    body: 'buffered',
    start: (tag) => void (tag.state = toTimeZone(tag.attributes.value)),
    end: ({ page }, body) => page.getOut().write(body ?? ''),
  }),

  setTimeZone: defineTag({
    attributes: { value: OBJECT, ...RESULT },
    required: ['value'],
    body: 'empty',
    end(tag) {
      const { value, var: name, scope } = tag.attributes;
      if (name === undefined) setSetting(tag.page, 'timeZone', toTimeZone(value), scopeNamed(scope));
      else deliver(tag, toTimeZone(value));
    },
  }),

  requestEncoding: defineTag({
    attributes: { value: STRING },
    body: 'empty',
    end({ page, attributes: { value } }) {
      const request = page.getRequest();
      if (value == null && request.getCharacterEncoding() !== null) return;
      request.setCharacterEncoding(
        value ?? toText(page.getAttribute(charsetAttribute(page), PageContext.SESSION_SCOPE) ?? 'ISO-8859-1'),
      );
    },
  }),
};

export function formattingTags({ deployment }: Environment): Record<string, TagDefinition> {
  const bundles = new Bundles(deployment.classPath);
  return { ...SETTING_TAGS, ...messageTags(bundles), ...numberAndDateTags(bundles) };
}
