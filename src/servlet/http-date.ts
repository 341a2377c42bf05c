// Tomcat reads these dates with a lenient `SimpleDateFormat`, which takes much that HTTP does not allow.
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
/** The zones that RFC 822 names, by their hours from GMT. */
const ZONES: Record<string, number> = { EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 };

const named = (names: string[]): string => [...names, ...names.map((name) => name.slice(0, 3))].join('|');
/** Java passes over blanks before a number, and takes one of any length. */
const number = (name: string): string => String.raw`[ \t]*(?<${name}>-?\d+)(?!\d)`;
const [WEEKDAY, MONTH] = [`(?:${named(DAYS)})`, `(?<month>${named(MONTHS)})`];
const TIME = `${number('hour')}:${number('minute')}:${number('second')}`;
const NAMED_ZONE = `GMT|UTC|(?<zone>${Object.keys(ZONES).join('|')})`;
/** After a blank, "GMT" is only a name, and an offset behind it is not read. */
const ZONE =
  String.raw`(?:GMT(?<offset>[+-](?:[01]?\d|2[0-3]):[0-5]\d)|(?!GMT[+-])` +
  String.raw`[ \t]*(?:(?<digits>[+-](?:[01]\d|2[0-3])[0-5]\d)|${NAMED_ZONE}))`;

/** RFC 9110, section 5.6.7: the preferred form, RFC 850's and `asctime`. */
const FORMS = [
  `${WEEKDAY}, ${number('day')} ${MONTH} ${number('year')} ${TIME} ${ZONE}`,
  `${WEEKDAY}, ${number('day')}-${MONTH}-${number('shortYear')} ${TIME} ${ZONE}`,
  `${WEEKDAY} ${MONTH} ${number('day')} ${TIME} ${number('year')}`,
];
let patterns: RegExp[] | undefined;

export function formatHttpDate(time: number): string {
  return new Date(time).toUTCString();
}

/** Milliseconds since 1970. `Date.parse` would also accept much that Tomcat does not. */
export function parseHttpDate(text: string): number | undefined {
  patterns ??= FORMS.map((form) => new RegExp(`^${form}`, 'i'));
  const fields = patterns.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (!fields) return undefined;
  const { month = '', shortYear, year = shortYear, offset = fields.digits ?? '0', zone = '' } = fields;
  const monthIndex = MONTHS.findIndex((name) => name.toLowerCase().startsWith(month.toLowerCase()));
  const hhmm = Number(offset.replace(':', '')) + 100 * (ZONES[zone.toUpperCase()] ?? 0);
  const minute = Number(fields.minute) - (Math.trunc(hhmm / 100) * 60 + (hhmm % 100));
  const timeIn = (fullYear: number): number => {
    const date = new Date(0);
    date.setUTCFullYear(fullYear, monthIndex, Number(fields.day));
    return date.setUTCHours(Number(fields.hour), minute, Number(fields.second));
  };
  const time = /^\d\d$/.test(shortYear ?? '') ? inNearestCentury(Number(year), timeIn) : timeIn(Number(year));
  return Number.isNaN(time) ? undefined : time;
}

/** A year of two digits lies in the hundred years that began 80 years ago. */
function inNearestCentury(year: number, timeIn: (fullYear: number) => number): number {
  const start = new Date();
  const earliest = start.setUTCFullYear(start.getUTCFullYear() - 80);
  const first = start.getUTCFullYear();
  const fullYear = first + ((year - (first % 100) + 100) % 100);
  return fullYear === first && timeIn(fullYear) < earliest ? timeIn(fullYear + 100) : timeIn(fullYear);
}
