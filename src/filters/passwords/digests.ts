// Message digests by their Java names, as password stores use them.
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { md4 } from './md4.js';

const ALGORITHMS = /^(?:MD[45]|SHA|SHA-?(?:1|224|256|384|512)|SHA3-(?:224|256|384|512))$/i;
/** Other requests get a turn after this many. */
const ITERATIONS_AT_A_TIME = 1024;

export function isDigestAlgorithm(name: string): boolean {
  return ALGORITHMS.test(name);
}

/** The digest of the parts, one after another. Text is taken as UTF-8. */
export function digest(algorithm: string, ...parts: readonly (Buffer | string)[]): Buffer {
  const name = algorithm.toLowerCase().replace(/^sha$/, 'sha1').replace(/^sha-/, 'sha');
  const data = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return name === 'md4' ? md4(data) : createHash(name).update(data).digest();
}

/** Digests the parts, and then the result again, `iterations` times in all. */
export async function iteratedDigest(
  algorithm: string,
  iterations: number,
  ...parts: readonly (Buffer | string)[]
): Promise<Buffer> {
  let result = digest(algorithm, ...parts);
  for (let done = 1; done < iterations; done++) {
    if (done % ITERATIONS_AT_A_TIME === 0) await setImmediate();
    result = digest(algorithm, result);
  }
  return result;
}
