import { javaClass, REVIVE, STORED_STATE } from '../lang/classes.js';
import { DateTimeException, subclassNamed } from '../lang/exceptions.js';
import { hashCode } from '../lang/objects.js';
import { padded } from '../util/days.js';
import { zoneNames } from '../util/locale-data.js';
import { offsetText, TimeZone } from '../util/time-zone.js';
import { fixedRules, rulesOf, type ZoneRules } from '../util/zone-rules.js';

const ZoneRulesException = subclassNamed(DateTimeException, 'java.time.zone.ZoneRulesException');
/** The names of three letters that `TimeZone` has and `ZoneId` has not. */
const OLD_NAME = /^(?!UTC|GMT|CET|EET|MET|WET|UCT|PRC|ROK)[A-Z]{3}$/;

export class ZoneId {
  readonly rules: ZoneRules;
  readonly #id: string;

  protected constructor(id: string, rules: ZoneRules) {
    this.#id = id;
    this.rules = rules;
  }

  static systemDefault(): ZoneId {
    return ZoneId.of(TimeZone.getDefault().getID());
  }
  static of(id: string): ZoneId {
    if (id.length <= 1 || /^[+-]/.test(id)) return ZoneOffset.of(id);
    const [, prefix, rest = ''] = /^(UTC|GMT|UT)([+-].*)?$/s.exec(id) ?? [];
    if (prefix !== undefined) {
      const offset = rest === '' ? ZoneOffset.UTC : ZoneOffset.of(rest);
      return new ZoneId(offset.getTotalSeconds() === 0 ? prefix : prefix + offset.getId(), offset.rules);
    }
    if (!/^[a-z][\w/~.+-]+$/i.test(id))
      throw new DateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
    if (zoneNames(id) === undefined || OLD_NAME.test(id)) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
    return new ZoneId(id, rulesOf(id));
  }
  static [REVIVE]([id]: [string]): ZoneId {
    return ZoneId.of(id);
  }

  [STORED_STATE](): unknown[] {
    return [this.#id];
  }
  getId(): string {
    return this.#id;
  }
  equals(other: unknown): boolean {
    return other instanceof ZoneId && other.#id === this.#id;
  }
  hashCode(): number {
    return hashCode(this.#id);
  }
  toString(): string {
    return this.#id;
  }
}

function faultOf(id: string): string {
  if (![2, 3, 5, 6, 7, 9].includes(id.length)) return 'invalid format';
  if (!/^.\d(\d|$)/s.test(id)) return 'non numeric characters found';
  return /^[+-]/.test(id) ? 'invalid format' : 'plus/minus not found when expected';
}

const offsets = new Map<number, ZoneOffset>();

export class ZoneOffset extends ZoneId {
  static readonly UTC = ZoneOffset.ofTotalSeconds(0);

  static ofTotalSeconds(seconds: number): ZoneOffset {
    if (Math.abs(seconds) > 18 * 3600) throw new DateTimeException('Zone offset not in valid range: -18:00 to +18:00');
    const id =
      seconds === 0
        ? 'Z'
        : offsetText(seconds * 1000, ':') + (seconds % 60 ? `:${padded(Math.abs(seconds % 60), 2)}` : '');
    const offset = offsets.get(seconds) ?? new ZoneOffset(id, fixedRules(seconds * 1000 || 0));
    if (seconds % 900 === 0) offsets.set(seconds, offset);
    return offset;
  }
  static ofHours(hours: number): ZoneOffset {
    if (Math.abs(hours) > 18)
      throw new DateTimeException(`Zone offset hours not in valid range: value ${hours} is not in the range -18 to 18`);
    return ZoneOffset.ofTotalSeconds(hours * 3600);
  }
  static override of(id: string): ZoneOffset {
    if (id === 'Z') return ZoneOffset.UTC;
    const [, sign, hours, , minutes = '0', seconds = '0'] =
      /^([+-])(\d$|\d\d)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/.exec(id) ?? [];
    if (!sign) throw new DateTimeException(`Invalid ID for ZoneOffset, ${faultOf(id)}: ${id}`);
    const whole = ZoneOffset.ofHours(Number(sign + (hours ?? ''))).getTotalSeconds();
    return ZoneOffset.ofTotalSeconds(whole + Number(sign + minutes) * 60 + Number(sign + seconds));
  }

  getTotalSeconds(): number {
    return this.rules.offsetAt(0) / 1000;
  }
  override hashCode(): number {
    return this.getTotalSeconds();
  }
}

export function timeZoneOf(zone: ZoneId): TimeZone {
  return TimeZone.getTimeZone(
    zone
      .getId()
      .replace(/^Z$/, 'UTC')
      .replace(/^(UTC|UT)?(?=[+-])/, 'GMT'),
  );
}

javaClass(ZoneId, 'java.time.ZoneRegion');
javaClass(ZoneOffset, 'java.time.ZoneOffset');
