import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { DateTimeException } from '../lang/exceptions.js';
import { JavaMath } from '../lang/math.js';
import { compareOrdered, compareStrings, hashCode, sameClass } from '../lang/objects.js';
import { dayNumber, lengthOfMonth, padded } from '../util/days.js';
import { offsetOfWallTime } from '../util/zone-rules.js';
import { DateTimeFormatter, fractionInThrees, zonedParts } from './formatter.js';
import { checkedDays, checkedNanos, partsOfWall, Temporal, wallOf, type TimeParts } from './temporal.js';
import { ChronoUnit, floorDiv, SECOND, type Month } from './units.js';
import { ZoneId, ZoneOffset } from './zones.js';

const MILLISECOND = 1_000_000n;

function now(zone = ZoneId.systemDefault()): Required<TimeParts> {
  return zonedParts(BigInt(Date.now()) * MILLISECOND, zone);
}

function required<T>(part: T | undefined, type: string): T {
  if (part === undefined) throw new DateTimeException(`Unable to obtain ${type} from TemporalAccessor`);
  return part;
}

/** A value whose parts are all of its state. */
abstract class Stored extends Temporal {
  static [REVIVE]<T>(
    this: new (parts: TimeParts) => T,
    [days, nanos, offset, zone, instant]: [number?, number?, number?, ZoneId?, bigint?],
  ): T {
    return new this({
      days: days ?? undefined,
      nanos: nanos ?? undefined,
      offset: offset ?? undefined,
      zone: zone ?? undefined,
      instant: instant ?? undefined,
    });
  }
  [STORED_STATE](): unknown[] {
    const { days = null, nanos = null, offset = null, zone = null, instant = null } = this.parts;
    return [days, nanos, offset, zone, instant];
  }

  protected with(parts: TimeParts): this {
    return new (this.constructor as new (parts: TimeParts) => this)(parts);
  }
  protected like(other: Temporal): this {
    const names = (['days', 'nanos', 'instant'] as const).filter((name) => this.parts[name] !== undefined);
    if (names.some((name) => other.parts[name] === undefined)) throw this.unobtainable(other);
    return this.with(Object.fromEntries(names.map((name) => [name, other.parts[name]])));
  }
  protected supports(_unit: ChronoUnit): boolean {
    return true;
  }
}

export class Instant extends Stored {
  static readonly EPOCH = Instant.ofEpochMilli(0n);

  static now(): Instant {
    return Instant.ofEpochMilli(BigInt(Date.now()));
  }
  static ofEpochMilli(milliseconds: bigint): Instant {
    return new Instant({ instant: milliseconds * MILLISECOND });
  }
  static ofEpochSecond(seconds: bigint, nanos = 0n): Instant {
    return new Instant({ instant: seconds * SECOND + nanos });
  }
  static parse(text: string): Instant {
    return OffsetDateTime.parse(text, DateTimeFormatter.ISO_INSTANT).toInstant();
  }

  getEpochSecond(): bigint {
    return floorDiv(this.wall(), SECOND);
  }
  toEpochMilli(): bigint {
    return JavaMath.exactLong(floorDiv(this.wall(), MILLISECOND));
  }
  atZone(zone: ZoneId): ZonedDateTime {
    return new ZonedDateTime(zonedParts(this.wall(), zone));
  }
  atOffset(offset: ZoneOffset): OffsetDateTime {
    return new OffsetDateTime(zonedParts(this.wall(), offset));
  }
  compareTo(other: Instant): number {
    return (
      compareOrdered(this.getEpochSecond(), sameClass<Instant>(this, other).getEpochSecond()) ||
      this.getNano() - other.getNano()
    );
  }
  hashCode(): number {
    return (hashCode(this.getEpochSecond()) + Math.imul(51, this.getNano())) | 0;
  }
  override toString(): string {
    return this.format(DateTimeFormatter.ISO_INSTANT);
  }

  protected override wall(): bigint {
    return this.parts.instant ?? 0n;
  }
  protected atWall(instant: bigint): this {
    return this.with({ instant });
  }
  protected override supports(unit: ChronoUnit): boolean {
    return unit.compareTo(ChronoUnit.DAYS) <= 0;
  }
}

export class LocalDate extends Stored {
  static now(zone?: ZoneId): LocalDate {
    return new LocalDate({ days: now(zone).days });
  }
  static of(year: number, month: number | Month, day: number): LocalDate {
    return new LocalDate({ days: checkedDays(year, typeof month === 'number' ? month : month.getValue(), day) });
  }
  static ofEpochDay(days: bigint): LocalDate {
    return new LocalDate({ days: Number(days) });
  }
  static parse(text: string, formatter = DateTimeFormatter.ISO_LOCAL_DATE): LocalDate {
    return formatter.read(text, ({ days }) => new LocalDate({ days: required(days, 'LocalDate') }));
  }

  toEpochDay(): bigint {
    return BigInt(this.parts.days ?? 0);
  }
  /** The months since the year 0. Java has no such method. */
  monthNumber(): number {
    return this.getYear() * 12 + this.getMonthValue();
  }
  lengthOfMonth(): number {
    return lengthOfMonth(this.getYear(), this.getMonthValue());
  }
  lengthOfYear(): number {
    return dayNumber(this.getYear() + 1, 1, 1) - dayNumber(this.getYear(), 1, 1);
  }
  isLeapYear(): boolean {
    return this.lengthOfYear() === 366;
  }
  atTime(time: LocalTime): LocalDateTime {
    return new LocalDateTime({ days: this.parts.days, nanos: time.parts.nanos });
  }
  atStartOfDay(): LocalDateTime {
    return this.atTime(LocalTime.MIDNIGHT);
  }
  compareTo(other: LocalDate): number {
    return (
      this.getYear() - sameClass<LocalDate>(this, other).getYear() ||
      this.getMonthValue() - other.getMonthValue() ||
      this.getDayOfMonth() - other.getDayOfMonth()
    );
  }
  hashCode(): number {
    const { year, month, day } = this.date();
    return (year & 0xfffff800) ^ ((year << 11) + (month << 6) + day);
  }
  override toString(): string {
    return this.format(DateTimeFormatter.ISO_LOCAL_DATE);
  }

  protected atWall(wall: bigint): this {
    return this.with({ days: partsOfWall(wall).days });
  }
  protected override supports(unit: ChronoUnit): boolean {
    return unit.isDateBased();
  }
}

export class LocalTime extends Stored {
  static readonly MIDNIGHT = LocalTime.of(0, 0);
  static readonly NOON = LocalTime.of(12, 0);
  static readonly MIN = LocalTime.MIDNIGHT;
  static readonly MAX = LocalTime.of(23, 59, 59, 999_999_999);

  static now(zone?: ZoneId): LocalTime {
    return new LocalTime({ nanos: now(zone).nanos });
  }
  static of(hour: number, minute: number, second?: number, nano?: number): LocalTime {
    return new LocalTime({ nanos: checkedNanos(hour, minute, second, nano) });
  }
  static parse(text: string, formatter = DateTimeFormatter.ISO_LOCAL_TIME): LocalTime {
    return formatter.read(text, ({ nanos }) => new LocalTime({ nanos: required(nanos, 'LocalTime') }));
  }

  toSecondOfDay(): number {
    return Number(this.wall() / SECOND);
  }
  compareTo(other: LocalTime): number {
    return compareOrdered(this.wall(), sameClass<LocalTime>(this, other).wall());
  }
  hashCode(): number {
    return hashCode(this.wall());
  }
  override toString(): string {
    const seconds =
      this.getSecond() + this.getNano() === 0
        ? ''
        : `:${padded(this.getSecond(), 2)}${fractionInThrees(this.getNano())}`;
    return `${padded(this.getHour(), 2)}:${padded(this.getMinute(), 2)}${seconds}`;
  }

  protected atWall(wall: bigint): this {
    return this.with({ nanos: partsOfWall(wall).nanos });
  }
  protected override supports(unit: ChronoUnit): boolean {
    return !unit.isDateBased();
  }
}

abstract class DateTime extends Stored {
  toLocalDate(): LocalDate {
    return new LocalDate({ days: this.parts.days });
  }
  toLocalTime(): LocalTime {
    return new LocalTime({ nanos: this.parts.nanos });
  }
}

export class LocalDateTime extends DateTime {
  static now(zone?: ZoneId): LocalDateTime {
    return new LocalDateTime(partsOfWall(wallOf(now(zone))));
  }
  static of(
    year: number,
    month: number | Month,
    day: number,
    hour: number,
    minute: number,
    second?: number,
    nano?: number,
  ): LocalDateTime {
    return LocalDate.of(year, month, day).atTime(LocalTime.of(hour, minute, second, nano));
  }
  static parse(text: string, formatter = DateTimeFormatter.ISO_LOCAL_DATE_TIME): LocalDateTime {
    return formatter.read(
      text,
      ({ days, nanos }) =>
        new LocalDateTime({ days: required(days, 'LocalDateTime'), nanos: required(nanos, 'LocalDateTime') }),
    );
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return new ZonedDateTime(partsAtWall(this.wall(), zone));
  }
  atOffset(offset: ZoneOffset): OffsetDateTime {
    return new OffsetDateTime(partsAtWall(this.wall(), offset));
  }
  compareTo(other: LocalDateTime): number {
    return (
      this.toLocalDate().compareTo(sameClass<LocalDateTime>(this, other).toLocalDate()) ||
      this.toLocalTime().compareTo(other.toLocalTime())
    );
  }
  hashCode(): number {
    return this.toLocalDate().hashCode() ^ this.toLocalTime().hashCode();
  }
  override toString(): string {
    return `${this.toLocalDate().toString()}T${this.toLocalTime().toString()}`;
  }

  protected atWall(wall: bigint): this {
    return this.with(partsOfWall(wall));
  }
}

/** Where the clocks show a time twice, it keeps the `preferred` offset if it can, and else takes the earlier. */
function partsAtWall(wall: bigint, zone: ZoneId, preferred?: number): Required<TimeParts> {
  const kept = preferred === undefined ? undefined : zonedParts(wall - BigInt(preferred) * SECOND, zone);
  if (kept && kept.offset === preferred) return kept;
  return zonedParts(
    wall - BigInt(offsetOfWallTime(zone.rules, Number(floorDiv(wall, MILLISECOND)), 'earlier')) * MILLISECOND,
    zone,
  );
}

function parsedInZone({ days, nanos, offset, zone }: TimeParts, type: string): Required<TimeParts> {
  const wall = wallOf({ days: required(days, type), nanos: required(nanos, type) });
  return offset === undefined
    ? partsAtWall(wall, required(zone, type))
    : zonedParts(wall - BigInt(offset) * SECOND, required(zone, type));
}

abstract class InZone extends DateTime {
  getZone(): ZoneId {
    return this.parts.zone ?? this.getOffset();
  }
  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.parts.offset ?? 0);
  }
  toInstant(): Instant {
    return new Instant({ instant: this.parts.instant });
  }
  toEpochSecond(): bigint {
    return this.toInstant().getEpochSecond();
  }
  toLocalDateTime(): LocalDateTime {
    return this.toLocalDate().atTime(this.toLocalTime());
  }
  hashCode(): number {
    return this.toLocalDateTime().hashCode() ^ this.getOffset().hashCode();
  }
  override toString(): string {
    const region = this.getZone() instanceof ZoneOffset ? '' : `[${this.getZone().getId()}]`;
    return this.toLocalDateTime().toString() + this.getOffset().getId() + region;
  }
  compareTo(other: this): number {
    const byInstant = this.toInstant().compareTo(sameClass(this, other).toInstant());
    return (
      byInstant ||
      this.toLocalDateTime().compareTo(other.toLocalDateTime()) ||
      compareStrings(this.getZone().getId(), other.getZone().getId())
    );
  }

  protected atWall(wall: bigint): this {
    return this.with(partsAtWall(wall, this.getZone(), this.parts.offset));
  }
  protected override like(other: Temporal): this {
    if (!(other instanceof InZone)) throw this.unobtainable(other);
    return this.with(zonedParts(other.parts.instant ?? 0n, this.getZone()));
  }
  /** Hours and less are real time. Days and more go by the clock on the wall. */
  protected override shifted(amount: bigint, unit: ChronoUnit): this {
    if (unit.isDateBased()) return super.shifted(amount, unit);
    return this.with(zonedParts((this.parts.instant ?? 0n) + amount * unit.nanos, this.getZone()));
  }
}

export class ZonedDateTime extends InZone {
  static now(zone?: ZoneId): ZonedDateTime {
    return new ZonedDateTime(now(zone));
  }
  static parse(text: string, formatter = DateTimeFormatter.ISO_ZONED_DATE_TIME): ZonedDateTime {
    return formatter.read(text, (parts) => new ZonedDateTime(parsedInZone(parts, 'ZonedDateTime')));
  }

  override hashCode(): number {
    const zone = this.getZone().hashCode();
    return super.hashCode() ^ ((zone << 3) | (zone >>> 29));
  }
}

export class OffsetDateTime extends InZone {
  static now(zone?: ZoneId): OffsetDateTime {
    const { instant, offset } = now(zone);
    return new Instant({ instant }).atOffset(ZoneOffset.ofTotalSeconds(offset));
  }
  static parse(text: string, formatter = DateTimeFormatter.ISO_OFFSET_DATE_TIME): OffsetDateTime {
    const zoneOf = ({ offset }: TimeParts): ZoneOffset => ZoneOffset.ofTotalSeconds(required(offset, 'OffsetDateTime'));
    return formatter.read(
      text,
      (parts) => new OffsetDateTime(parsedInZone({ ...parts, zone: zoneOf(parts) }, 'OffsetDateTime')),
    );
  }

  override compareTo(other: this): number {
    const isSameOffset = this.parts.offset === sameClass(this, other).parts.offset;
    return isSameOffset ? this.toLocalDateTime().compareTo(other.toLocalDateTime()) : super.compareTo(other);
  }
}

for (const Class of [Instant, LocalDate, LocalTime, LocalDateTime, ZonedDateTime, OffsetDateTime]) {
  javaClass(Class, `java.time.${Class.name}`, { implements: [Serializable] });
}
