const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** Java passes over blanks before each field, and takes a number of any length. */
const field = (name: string, form = String.raw`-?\d+`): string => String.raw`[ \t]*(?<${name}>${form})`;
const [DAY, MONTH, YEAR] = [field('day'), `${field('month', '[a-z]{3}')}[a-z]{0,6}`, field('year')];
const TIME = `${field('hour')}:${field('minute')}:${field('second')}`;
const ZONE = String.raw`[ \t]*(?:GMT|UTC|(?:GMT)?(?<offset>[+-]\d\d:?\d\d))`;

/** RFC 9110, section 5.6.7: the preferred form and RFC 850's, then `asctime`. */
const FORMS = [
  new RegExp(`^[a-z]{3,9}, ${DAY}[ -]${MONTH}[ -]${YEAR} ${TIME} ${ZONE}`, 'i'),
  new RegExp(`^[a-z]{3,9} ${MONTH} ${DAY} ${TIME} ${YEAR}`, 'i'),
];

export function formatHttpDate(time: number): string {
  return new Date(time).toUTCString();
}

/** Milliseconds since 1970. `Date.parse` would also accept much that is no HTTP date. */
export function parseHttpDate(text: string): number | undefined {
  const fields = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  const month = MONTHS.indexOf(fields?.month?.toLowerCase() ?? '');
  if (!fields || month < 0) return undefined;
  const year = Number(fields.year);
  const fullYear = year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
  const offset = Number(fields.offset?.replace(':', '') ?? 0);
  const minute = Number(fields.minute) - (Math.trunc(offset / 100) * 60 + (offset % 100));
  const time = Date.UTC(fullYear, month, Number(fields.day), Number(fields.hour), minute, Number(fields.second));
  return Number.isNaN(time) ? undefined : time;
}
