import { ISO_8859_1, UTF_8, type Charset } from '../java/charsets.js';
import type { ParseFailure } from './parse-failure.js';
import { percentDecode } from './percent-encoding.js';

const NEEDS_DECODING = /[%+\x80-\xff]/;

/** The parameters of a query and a form, read as Tomcat reads them: what is malformed is dropped and remembered. */
export class Parameters {
  readonly values: Map<string, string[]> = new Map();
  /** The first thing that went wrong. */
  failure: ParseFailure | undefined;
  count = 0;

  /** @param strict Whether bytes that the charset does not have are a failure, and not U+FFFD. */
  constructor(
    private readonly limit: number,
    private readonly strict = false,
  ) {}

  /** @param encoded One character a byte. */
  parse(encoded: string, charset: Charset): void {
    const plain = (charset === UTF_8 || charset === ISO_8859_1) && !NEEDS_DECODING.test(encoded);
    for (let start = 0, end = 0; start < encoded.length; start = end + 1) {
      end = encoded.indexOf('&', start);
      if (end < 0) end = encoded.length;
      if (end === start) continue;
      const pair = encoded.slice(start, end);
      const equals = pair.indexOf('=');
      if (equals === 0) {
        this.fail('NO_NAME');
        continue;
      }
      const rawName = equals < 0 ? pair : pair.slice(0, equals);
      const rawValue = equals < 0 ? '' : pair.slice(equals + 1);
      const name = plain ? rawName : this.#decode(rawName, charset);
      const value = plain ? rawValue : this.#decode(rawValue, charset);
      if (name === undefined || value === undefined) this.fail('URL_DECODING');
      else if (!this.add(name, value)) return;
    }
  }

  /** False once the limit is reached. */
  add(name: string, value: string): boolean {
    if (this.limit >= 0 && this.count >= this.limit) {
      this.fail('TOO_MANY_PARAMETERS');
      return false;
    }
    this.count++;
    const values = this.values.get(name);
    if (values) values.push(value);
    else this.values.set(name, [value]);
    return true;
  }

  fail(failure: ParseFailure): void {
    this.failure ??= failure;
  }

  #decode(text: string, charset: Charset): string | undefined {
    const bytes = percentDecode(text.replaceAll('+', ' '));
    if (!bytes) return undefined;
    return this.strict ? charset.decodeStrictly(bytes) : charset.decode(bytes);
  }
}
