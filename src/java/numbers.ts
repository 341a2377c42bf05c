import { quote } from '../core/printable.js';

function parseSigned(text: string, bits: bigint): number {
  if (!/^[+-]?\d+$/.test(text)) throw new Error(`${quote(text)} is not a whole number`);
  const limit = 1n << (bits - 1n);
  const value = BigInt(text);
  if (value < -limit || value >= limit) throw new Error(`${quote(text)} is not between ${-limit} and ${limit - 1n}`);
  return Number(value);
}

/** As `Integer.parseInt`: a sign and digits, with no white space. */
export function parseJavaInt(text: string): number {
  return parseSigned(text, 32n);
}

/** As `Long.parseLong`, rounded beyond 2^53. */
export function parseJavaLong(text: string): number {
  return parseSigned(text, 64n);
}

/** As `Boolean.parseBoolean`: whatever is not "true" is false. */
export function parseJavaBoolean(text: string): boolean {
  return text.toLowerCase() === 'true';
}
