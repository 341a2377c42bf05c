import { NotSupportedError } from '../../not-supported.js';
import { javaClass, REVIVE, STORED_STATE } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { padded } from './days.js';
import { zoneNames } from './locale-data.js';
import { Locale } from './locale.js';
import { defaultZoneId, fixedRules, rulesOf, standardOffsetAt, type ZoneRules } from './zone-rules.js';

/** Before this, `java.util.TimeZone` takes a zone to have had today's standard offset. */
const FIRST_KNOWN_TIME = Date.UTC(1900, 0);

/** Such as `+05:30`. Seconds are dropped. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.trunc(Math.abs(offset) / 60_000);
  return (offset < 0 ? '-' : '+') + padded(Math.trunc(minutes / 60), 2) + separator + padded(minutes % 60, 2);
}

let defaultZone: TimeZone | undefined;

export class TimeZone implements ZoneRules {
  static readonly SHORT = 0;
  static readonly LONG = 1;

  readonly #id: string;
  readonly #rules: ZoneRules;

  private constructor(id: string, rules: ZoneRules) {
    this.#id = id;
    this.#rules = rules;
  }

  /** The process's own, which `TZ` sets for Node as it does for the JVM. */
  static getDefault(): TimeZone {
    if (defaultZone) return defaultZone;
    const { TZ = '' } = process.env;
    const id = zoneNames(TZ) === undefined ? defaultZoneId() : TZ;
    return (defaultZone = new TimeZone(id, rulesOf(id)));
  }
  /** As in Java, a name that is not known gives GMT. */
  static getTimeZone(id: string): TimeZone {
    if (zoneNames(id) !== undefined) return new TimeZone(id, rulesOf(id));
    const [, sign, hours = '', minutes = '0'] = /^GMT([+-])(\d\d?)(?::?(\d\d))?$/.exec(id) ?? [];
    if (!sign || Number(hours) > 23 || Number(minutes) > 59) return TimeZone.getTimeZone('GMT');
    const offset = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60_000 : 60_000) + 0;
    return new TimeZone(`GMT${sign}${offsetText(offset, ':').slice(1)}`, fixedRules(offset || 0));
  }
  static [REVIVE]([id]: [string]): TimeZone {
    return TimeZone.getTimeZone(id);
  }

  [STORED_STATE](): unknown[] {
    return [this.#id];
  }
  getID(): string {
    return this.#id;
  }
  getRawOffset(): number {
    return standardOffsetAt(this.#rules, Date.now());
  }
  getOffset(time: bigint): number {
    return this.offsetAt(Number(time));
  }
  getDisplayName(isSummer = false, style = 1, locale = Locale.getDefault()): string {
    if (style !== TimeZone.SHORT && style !== TimeZone.LONG)
      throw new IllegalArgumentException(`Illegal style: ${style}`);
    const names = zoneNames(this.#id)?.split('|');
    if (!names) return `GMT${offsetText(this.getRawOffset(), ':')}`;
    if (!isSummer && (names[0] === 'UTC' || this.#id === 'GMT'))
      return locale.data().list(names[0] === 'UTC' ? 'utc' : 'gmt')[style] ?? '';
    if (locale.data() === Locale.US.data() || locale.data() === Locale.ENGLISH.data())
      return names[2 * Number(isSummer) + style] ?? '';
    throw new NotSupportedError(
      `the name of the time zone ${this.#id} is not known in the locale ${locale.toString()}`,
    );
  }
  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.#id === this.#id;
  }

  /** Java has no such method. */
  offsetAt(time: number): number {
    return time < FIRST_KNOWN_TIME ? this.getRawOffset() : this.#rules.offsetAt(time);
  }
  /** How far summer time puts the clocks ahead. Java has no such method. */
  savingAt(time: number): number {
    return time < FIRST_KNOWN_TIME ? 0 : this.#rules.offsetAt(time) - standardOffsetAt(this.#rules, time);
  }
}

javaClass(TimeZone, 'sun.util.calendar.ZoneInfo');
