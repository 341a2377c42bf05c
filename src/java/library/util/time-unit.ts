import { javaClass } from '../lang/classes.js';
import { LibraryEnum } from '../lang/enum.js';
import { MAX_LONG, MIN_LONG } from '../lang/operators.js';
import { Thread } from '../lang/system.js';

export class TimeUnit extends LibraryEnum {
  static readonly NANOSECONDS = new TimeUnit('NANOSECONDS', 0, 1);
  static readonly MICROSECONDS = new TimeUnit('MICROSECONDS', 1, 1e3);
  static readonly MILLISECONDS = new TimeUnit('MILLISECONDS', 2, 1e6);
  static readonly SECONDS = new TimeUnit('SECONDS', 3, 1e9);
  static readonly MINUTES = new TimeUnit('MINUTES', 4, 60e9);
  static readonly HOURS = new TimeUnit('HOURS', 5, 3600e9);
  static readonly DAYS = new TimeUnit('DAYS', 6, 86_400e9);

  readonly #nanoseconds: bigint;

  private constructor(name: string, ordinal: number, nanoseconds: number) {
    super(name, ordinal);
    this.#nanoseconds = BigInt(nanoseconds);
  }

  convert(amount: bigint, unit: TimeUnit): bigint {
    const exact = (amount * unit.#nanoseconds) / this.#nanoseconds;
    return exact > MAX_LONG ? MAX_LONG : exact < MIN_LONG ? MIN_LONG : exact;
  }
  toNanos(amount: bigint): bigint {
    return TimeUnit.NANOSECONDS.convert(amount, this);
  }
  toMicros(amount: bigint): bigint {
    return TimeUnit.MICROSECONDS.convert(amount, this);
  }
  toMillis(amount: bigint): bigint {
    return TimeUnit.MILLISECONDS.convert(amount, this);
  }
  toSeconds(amount: bigint): bigint {
    return TimeUnit.SECONDS.convert(amount, this);
  }
  toMinutes(amount: bigint): bigint {
    return TimeUnit.MINUTES.convert(amount, this);
  }
  toHours(amount: bigint): bigint {
    return TimeUnit.HOURS.convert(amount, this);
  }
  toDays(amount: bigint): bigint {
    return TimeUnit.DAYS.convert(amount, this);
  }
  async sleep(amount: bigint): Promise<void> {
    if (amount > 0n) await Thread.sleep(this.toMillis(amount));
  }
}

javaClass(TimeUnit, 'java.util.concurrent.TimeUnit');
