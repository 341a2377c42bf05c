import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { compareOrdered, hashCode, sameClass } from '../lang/objects.js';
import { wallTimeOf, WallTime, weekRulesOf, type FieldName } from './calendar-fields.js';
import { padded } from './days.js';
import { Locale } from './locale.js';
import { TimeZone } from './time-zone.js';
import { offsetOfWallTime } from './zone-rules.js';

export function timeOfWall(wall: bigint, zone: TimeZone): bigint {
  return wall - BigInt(offsetOfWallTime(zone, Number(wall), 'later'));
}

export class JavaDate {
  #time: bigint;

  constructor(time = BigInt(Date.now())) {
    this.#time = time;
  }

  /** As the deprecated constructors, whose years count from 1900. */
  static of(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): JavaDate {
    const values = {
      YEAR: year + 1900,
      MONTH: month,
      DAY_OF_MONTH: day,
      HOUR_OF_DAY: hour,
      MINUTE: minute,
      SECOND: second,
    };
    const fields = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value, stamp: 1 }]));
    return new JavaDate(timeOfWall(wallTimeOf(fields, weekRulesOf(Locale.US)), TimeZone.getDefault()));
  }
  static [REVIVE](this: new (time: bigint) => JavaDate, [time]: [bigint]): JavaDate {
    return new this(time);
  }

  [STORED_STATE](): unknown[] {
    return [this.#time];
  }
  getTime(): bigint {
    return this.#time;
  }
  setTime(time: bigint): void {
    this.#time = time;
  }
  getYear(): number {
    return this.field('YEAR') - 1900;
  }
  getMonth(): number {
    return this.field('MONTH');
  }
  getDate(): number {
    return this.field('DAY_OF_MONTH');
  }
  getDay(): number {
    return this.field('DAY_OF_WEEK') - 1;
  }
  getHours(): number {
    return this.field('HOUR_OF_DAY');
  }
  getMinutes(): number {
    return this.field('MINUTE');
  }
  getSeconds(): number {
    return this.field('SECOND');
  }
  before(other: JavaDate): boolean {
    return this.#time < other.#time;
  }
  after(other: JavaDate): boolean {
    return this.#time > other.#time;
  }
  compareTo(other: JavaDate): number {
    return compareOrdered(this.#time, (other instanceof JavaDate ? other : sameClass<JavaDate>(this, other)).#time);
  }
  equals(other: unknown): boolean {
    return other instanceof JavaDate && other.#time === this.#time;
  }
  clone(): JavaDate {
    return new (this.constructor as typeof JavaDate)(this.#time);
  }
  hashCode(): number {
    return hashCode(this.#time);
  }
  toString(): string {
    const names = Locale.US.data();
    const zone = TimeZone.getDefault().getDisplayName(this.field('DST_OFFSET') !== 0, 0, Locale.US);
    const [day, month] = [names.list('shortDays')[this.getDay()], names.list('shortMonths')[this.getMonth()]];
    return `${day} ${month} ${padded(this.getDate(), 2)} ${this.clock()} ${zone} ${this.field('YEAR')}`;
  }
  toJSON(): string {
    return new Date(Number(this.#time)).toJSON();
  }

  protected field(name: FieldName): number {
    return new WallTime(this.#time, TimeZone.getDefault()).get(name, weekRulesOf(Locale.US));
  }
  protected clock(): string {
    return [this.getHours(), this.getMinutes(), this.getSeconds()].map((part) => padded(part, 2)).join(':');
  }
}

/** To the millisecond. */
export class Timestamp extends JavaDate {
  override equals(other: unknown): boolean {
    return other instanceof Timestamp && super.equals(other);
  }
  override toString(): string {
    const fraction = padded(this.field('MILLISECOND'), 3).replace(/(?<=.)0+$/, '');
    return `${padded(this.field('YEAR'), 4)}-${padded(this.getMonth() + 1, 2)}-${padded(this.getDate(), 2)} ${this.clock()}.${fraction}`;
  }
}

javaClass(JavaDate, 'java.util.Date', { implements: [Serializable] });
javaClass(Timestamp, 'java.sql.Timestamp');
