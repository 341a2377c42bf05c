// Looks facts up in what was recorded from the JDK. Node's own Intl has a later edition, which differs in many details.
import { LOCALES } from '../recorded/locales.js';
import { CURRENCY_DIGITS, LANGUAGES, REGIONS, ZONES } from '../recorded/regions.js';

type FactName =
  | ('number' | 'currency' | 'percent' | 'separators' | 'signs')
  | ('months' | 'shortMonths' | 'loneMonths' | 'loneShortMonths' | 'days' | 'shortDays' | 'halves' | 'eras')
  | ('dates' | 'times' | 'dateTimes' | 'utc' | 'gmt');

/** The facts of one locale. A list has its items between bars. */
export class LocaleData {
  readonly #facts: ReadonlyMap<string, string>;
  readonly #lists = new Map<FactName, readonly string[]>();

  constructor(base: LocaleData | undefined, changes: readonly string[]) {
    const pairs = changes.map((change) => change.split(/=(.*)/s, 2) as [string, string]);
    this.#facts = new Map([...(base ? base.#facts : []), ...pairs]);
  }

  text(name: FactName): string {
    return this.#facts.get(name) ?? '';
  }
  list(name: FactName): readonly string[] {
    const list = this.#lists.get(name) ?? this.text(name).split('|');
    this.#lists.set(name, list);
    return list;
  }
  currencySymbol(code: string): string {
    return this.#facts.get(code) ?? code;
  }
}

/** A table whose lines begin with the keys that they hold for. It is read on first use. */
function table(text: string): (key: string) => string | undefined {
  let rows: Map<string, string> | undefined;
  const read = (line: string): [string, string][] => {
    const tab = line.indexOf('\t');
    return line
      .slice(0, tab)
      .split(' ')
      .map((key) => [key, line.slice(tab + 1)]);
  };
  return (key) => (rows ??= new Map(text.slice(1, -1).split('\n').flatMap(read))).get(key);
}

const localeRow = table(LOCALES);
const regionRow = table(REGIONS);
export const languageName = table(LANGUAGES);
export const currencyDigits = table(CURRENCY_DIGITS);
export const zoneNames = table(ZONES);

const loaded = new Map<string, LocaleData>();

/** `name` is the language, script, region and variant between hyphens. The root's is empty. */
export function localeData(name: string): LocaleData | undefined {
  const known = loaded.get(name);
  if (known) return known;
  const [base, ...changes] = localeRow(name)?.split('\t') ?? [];
  if (base === undefined) return undefined;
  const data = new LocaleData(name === '' ? undefined : localeData(base), changes);
  loaded.set(name, data);
  return data;
}

export interface RegionData {
  readonly currency: string;
  readonly firstDayOfWeek: number;
  readonly daysInFirstWeek: number;
  readonly name: string;
}

export function regionData(region: string): RegionData {
  const [currency = 'XXX', firstDay = region ? '2' : '1', days = '1', name = region] =
    regionRow(region)?.split('|') ?? [];
  return { currency, firstDayOfWeek: Number(firstDay), daysInFirstWeek: Number(days), name };
}
