const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME = String.raw`(?<hour>\d\d?):(?<minute>\d\d?):(?<second>\d\d?)`;
const ZONE = String.raw`(?:GMT|UTC|(?:GMT)?(?<offset>[+-]\d\d:?\d\d))`;

/** RFC 9110, section 5.6.7: the preferred form and RFC 850's, then `asctime`. */
const FORMS = [
  new RegExp(String.raw`^[a-z]{3,9}, (?<day>\d\d?)[ -](?<month>[a-z]{3})[ -](?<year>\d{2,4}) ${TIME} ${ZONE}`, 'i'),
  new RegExp(String.raw`^[a-z]{3} (?<month>[a-z]{3}) +(?<day>\d\d?) ${TIME} (?<year>\d{4})`, 'i'),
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
  return Date.UTC(fullYear, month, Number(fields.day), Number(fields.hour), minute, Number(fields.second));
}
