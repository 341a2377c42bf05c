import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { currencyDigits, regionData } from '../util/locale-data.js';
import { Locale } from '../util/locale.js';

const currencies = new Map<string, Currency>();

export class Currency {
  readonly #code: string;

  private constructor(code: string) {
    this.#code = code;
  }

  static getInstance(source: string | Locale): Currency {
    const code = typeof source === 'string' ? source : regionData(source.getCountry()).currency;
    if (currencyDigits(code) === undefined || (code === 'XXX' && source !== code)) throw new IllegalArgumentException();
    const currency = currencies.get(code) ?? new Currency(code);
    currencies.set(code, currency);
    return currency;
  }

  getCurrencyCode(): string {
    return this.#code;
  }
  getSymbol(locale = Locale.getDefault()): string {
    return locale.data().currencySymbol(this.#code);
  }
  getDefaultFractionDigits(): number {
    return Number(currencyDigits(this.#code));
  }
  toString(): string {
    return this.#code;
  }
}

/** The fields are what Java's getters give. */
export class DecimalFormatSymbols {
  readonly locale: Locale;
  zeroDigit: string;
  decimalSeparator: string;
  groupingSeparator: string;
  monetaryDecimalSeparator: string;
  monetaryGroupingSeparator: string;
  minusSign: string;
  /** These three may have marks of the direction of writing. */
  minusText: string;
  percentText: string;
  perMilleText: string;
  exponentSeparator: string;
  infinity: string;
  notANumber: string;
  currency: Currency;
  currencySymbol: string;

  constructor(locale = Locale.getDefault()) {
    const separators = locale.data().text('separators');
    const [minus = '', percent = '', perMille = '', exponent = '', infinity = '', notANumber = ''] = locale
      .data()
      .list('signs');
    this.locale = locale;
    this.zeroDigit = separators.charAt(0);
    this.decimalSeparator = separators.charAt(1);
    this.groupingSeparator = separators.charAt(2);
    this.monetaryDecimalSeparator = separators.charAt(3);
    this.monetaryGroupingSeparator = separators.charAt(4);
    this.minusSign = separators.charAt(5);
    this.minusText = minus;
    this.percentText = percent;
    this.perMilleText = perMille;
    this.exponentSeparator = exponent;
    this.infinity = infinity;
    this.notANumber = notANumber;
    this.currency = Currency.getInstance(regionData(locale.getCountry()).currency);
    this.currencySymbol = this.currency.getCurrencyCode() === 'XXX' ? '¤' : this.currency.getSymbol(locale);
  }

  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  setDecimalSeparator(separator: string): void {
    this.decimalSeparator = separator;
  }
  setGroupingSeparator(separator: string): void {
    this.groupingSeparator = separator;
  }
  setMonetaryDecimalSeparator(separator: string): void {
    this.monetaryDecimalSeparator = separator;
  }
  setCurrencySymbol(symbol: string): void {
    this.currencySymbol = symbol;
  }
  setCurrency(currency: Currency): void {
    this.currency = currency;
    this.currencySymbol = currency.getSymbol(this.locale);
  }
  clone(): DecimalFormatSymbols {
    return Object.assign(new DecimalFormatSymbols(this.locale), this);
  }
}

/** Writes ASCII digits in the script whose zero is given. */
export function localDigits(text: string, zero: string): string {
  return zero === '0' ? text : text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}

export function grouped(digits: string, size: number, separator: string): string {
  if (size <= 0) return digits;
  let text = digits.slice(0, digits.length % size || size);
  for (let start = digits.length % size || size; start < digits.length; start += size)
    text += separator + digits.slice(start, start + size);
  return text;
}

javaClass(Currency, 'java.util.Currency');
javaClass(DecimalFormatSymbols, 'java.text.DecimalFormatSymbols');
