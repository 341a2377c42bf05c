import { randomBytes, randomFillSync } from 'node:crypto';
import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { long, MAX_INT } from '../lang/operators.js';

// The generator that the documentation of `java.util.Random` specifies, so that a seed gives the same numbers.
const MULTIPLIER = 0x5deece66dn;
const INCREMENT = 11n;

export class Random {
  #seed = 0n;

  constructor(seed: bigint = randomBytes(8).readBigInt64BE()) {
    this.setSeed(seed);
  }

  static [REVIVE](this: new (seed: bigint) => Random, [seed]: [bigint]): Random {
    return new this(seed);
  }
  [STORED_STATE](): unknown[] {
    return [this.#seed ^ MULTIPLIER];
  }

  setSeed(seed: bigint): void {
    this.#seed = BigInt.asUintN(48, seed ^ MULTIPLIER);
  }
  nextInt(bound?: number): number {
    if (bound === undefined) return this.next(32);
    if (bound <= 0) throw new IllegalArgumentException('bound must be positive');
    if ((bound & (bound - 1)) === 0) return Math.floor((this.next(31) / 2 ** 31) * bound);
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % bound) + bound - 1 <= MAX_INT) return bits % bound;
    }
  }
  /** As `nextInt(origin, bound)`. */
  nextIntBetween(origin: number, bound: number): number {
    if (origin >= bound) throw new IllegalArgumentException('bound must be greater than origin');
    const span = bound - origin;
    for (;;) {
      const bits = this.next(32);
      if ((span & (span - 1)) === 0) return (bits & (span - 1)) + origin;
      if (span > MAX_INT) {
        if (bits >= origin && bits < bound) return bits;
      } else if ((bits >>> 1) - ((bits >>> 1) % span) + span - 1 <= MAX_INT) return ((bits >>> 1) % span) + origin;
    }
  }
  nextLong(): bigint {
    return long((BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }
  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }
  nextFloat(): number {
    return this.next(24) / 2 ** 24;
  }
  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }
  nextBytes(bytes: Int8Array): void {
    let bits = 0;
    for (let index = 0; index < bytes.length; index++, bits >>= 8)
      bytes[index] = bits = index % 4 ? bits : this.next(32);
  }

  protected next(bits: number): number {
    this.#seed = BigInt.asUintN(48, this.#seed * MULTIPLIER + INCREMENT);
    return Number(this.#seed >> BigInt(48 - bits)) | 0;
  }
}

export class SecureRandom extends Random {
  override nextBytes(bytes: Int8Array): void {
    randomFillSync(bytes);
  }
  protected override next(bits: number): number {
    return (randomBytes(4).readUInt32BE() >>> (32 - bits)) | 0;
  }
}

javaClass(Random, 'java.util.Random', { implements: [Serializable] });
javaClass(SecureRandom, 'java.security.SecureRandom');
