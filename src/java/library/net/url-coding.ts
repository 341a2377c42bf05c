import { codecOf, type Charset } from '../io/charset.js';
import { IllegalArgumentException, UnsupportedEncodingException } from '../lang/exceptions.js';
import { Integer } from '../lang/integers.js';

function escapedByte(digits: string): number {
  const illegal = 'URLDecoder: Illegal hex characters in escape (%) pattern - ';
  let value: number;
  try {
    value = Integer.parseInt(digits, 16);
  } catch {
    const index = /^[\da-f+-]/i.test(digits) ? 1 : 0;
    throw new IllegalArgumentException(`${illegal}Error at index ${index} in: "${digits}"`);
  }
  if (value < 0) throw new IllegalArgumentException(`${illegal}negative value`);
  return value;
}

export const URLEncoder = {
  encode(text: string, charset?: Charset | string): string {
    const codec = codecOf(charset);
    const escape = (run: string): string => codec.encode(run).toString('hex').toUpperCase().replace(/../g, '%$&');
    return text.replace(/[^\w .*-]+/g, escape).replaceAll(' ', '+');
  },
};

export const URLDecoder = {
  decode(text: string, charset?: Charset | string): string {
    if (charset === '') throw new UnsupportedEncodingException('URLDecoder: empty string enc parameter');
    const codec = codecOf(charset);
    return text.replace(/\+|(?:%.{0,2})+/gs, (run) => {
      if (run === '+') return ' ';
      const bytes = (run.match(/.{3}/gs) ?? []).map((escape) => escapedByte(escape.slice(1)));
      if (run.length % 3 !== 0)
        throw new IllegalArgumentException('URLDecoder: Incomplete trailing escape (%) pattern');
      return codec.decode(Buffer.from(bytes));
    });
  },
};
