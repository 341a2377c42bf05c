import { Random } from '../../../../src/java.js';

/** Seeded choices. */
export class Dice {
  #random;

  constructor(seed) {
    this.#random = new Random(BigInt(seed) * 7919n);
  }

  below(bound) {
    return this.#random.nextInt(bound);
  }
  between(least, most) {
    return least + this.below(most - least + 1);
  }
  chance(share) {
    return this.#random.nextDouble() < share;
  }
  pick(items) {
    return items[this.below(items.length)];
  }
  word(spaced) {
    return this.pick(spaced.split(' '));
  }
  /** Calls one of the functions. */
  oneOf(...makers) {
    return this.pick(makers)();
  }
  times(least, most, make) {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }
  /** Some of the words, joined without spaces. An underscore stands for a space. */
  scramble(spaced, most) {
    return this.times(0, most, () => this.word(spaced))
      .join('')
      .replaceAll('_', ' ');
  }
  long() {
    return this.#random.nextLong() >> BigInt(this.below(64));
  }
  double() {
    const bits = new DataView(new ArrayBuffer(8));
    bits.setBigInt64(0, this.#random.nextLong());
    const value = this.oneOf(
      () => bits.getFloat64(0),
      () => this.between(-99_999, 99_999) / 10 ** this.below(8),
      () => (this.between(-999, 999) * 10 + 5) / 10 ** this.below(7),
      () => this.#random.nextDouble() * 10 ** this.between(-6, 20),
      () => Number(`${this.between(1, 99)}e${this.between(-30, 30)}`),
      () => 2 ** this.between(-70, 70),
    );
    return Number.isFinite(value) ? value : 0;
  }
}

/** A Java literal. */
export function quoted(text) {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const CHARS = String.raw`'a' 'b' 'Z' '0' '7' ',' '\n' '\0' '\u00e9' '\u00df' '\u0130' '\u0663' '\ud83d' '\uffff' '\u2003' '$' '\\'`;
const WORDS = 'a a b ab B A , , . / _ _ 1 23 - é É ß 😀 \t \n $ \\ null';

const enclosed = (literal) => (/^[-(]/.test(literal) ? `(${literal})` : String(literal));

/** Literals, among them the edges of each type. Each has exactly its type. */
export const LITERALS = {
  boolean: (dice) => dice.word('true false'),
  byte: (dice) => `((byte) ${dice.word('0 1 -1 127 -128 65 -61')})`,
  short: (dice) => `((short) ${dice.word('0 1 -1 32767 -32768 300')})`,
  char: (dice) => dice.word(CHARS),
  int: (dice) =>
    enclosed(
      dice.oneOf(
        () => dice.between(-3, 40),
        () => BigInt.asIntN(32, dice.long()),
        () => dice.word('Integer.MAX_VALUE Integer.MIN_VALUE 0 -1 0xff 0b101 017 1_000'),
      ),
    ),
  long: (dice) =>
    enclosed(
      dice.oneOf(
        () => `${dice.between(-3, 70)}L`,
        () => `${dice.long()}L`,
        () => dice.word('Long.MAX_VALUE Long.MIN_VALUE 0L -1L 0xffffffffL'),
      ),
    ),
  float: (dice) =>
    enclosed(
      dice.oneOf(
        () => `(float) ${dice.double().toExponential()}`,
        () => dice.word('0f -0f 0.1f 1.5f 16777217f 1e10f Float.NaN Float.MAX_VALUE Float.MIN_VALUE'),
      ),
    ),
  double: (dice) =>
    enclosed(
      dice.chance(0.8)
        ? dice.double().toExponential()
        : dice.word('0.0 -0.0 0.5 2.5 -1.5 Double.NaN Double.POSITIVE_INFINITY Double.MAX_VALUE Double.MIN_VALUE'),
    ),
  String: (dice) => quoted(dice.scramble(WORDS, dice.pick([1, 2, 6]))),
};
