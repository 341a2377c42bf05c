import { quote } from '../../../core/printable.js';
import { parseJavaInt } from '../../../java/numbers.js';
import { InvalidValue } from '../../params.js';

type Step = (time: Date) => void;

/** Gives the time at which a response expires. */
export type Lifetime = (now: number, lastModified: number | undefined) => number;

const FIX = 'Write it like "access plus 1 month 2 days", "modification plus 30 minutes" or "A600", on one line.';

/** As `Calendar.add`: a month after 31 January is the last day of February. */
function addMonths(time: Date, months: number): void {
  const day = time.getDate();
  time.setMonth(time.getMonth() + months, 1);
  time.setDate(Math.min(day, new Date(time.getFullYear(), time.getMonth() + 1, 0).getDate()));
}

const UNITS = new Map<string, (time: Date, amount: number) => void>([
  ['year', (time, amount) => addMonths(time, amount * 12)],
  ['month', addMonths],
  ['week', (time, amount) => time.setDate(time.getDate() + amount * 7)],
  ['day', (time, amount) => time.setDate(time.getDate() + amount)],
  ['hour', (time, amount) => time.setTime(time.getTime() + amount * 3_600_000)],
  ['minute', (time, amount) => time.setTime(time.getTime() + amount * 60_000)],
  ['second', (time, amount) => time.setTime(time.getTime() + amount * 1000)],
]);

function readSteps([amount, unit = '', ...rest]: readonly string[]): Step[] {
  if (amount === undefined) return [];
  const count = parseJavaInt(amount);
  const add = UNITS.get(unit.replace(/s$/, ''));
  if (!add) throw new InvalidValue(`${amount} is followed by ${quote(unit)}, which is no unit of time`, FIX);
  return [(time) => add(time, count), ...readSteps(rest)];
}

/** The syntax of Apache's `mod_expires`. Only a space separates words. */
export function parseLifetime(text: string): Lifetime {
  const longForm = text
    .toLowerCase()
    .replace(
      /^([am])([+-]?\d+)$/,
      (_, base, seconds) => `${base === 'a' ? 'access' : 'modification'} ${seconds} seconds`,
    );
  const [base = '', ...words] = longForm.split(' ').filter((word) => word !== '');
  if (!['access', 'now', 'modification'].includes(base)) {
    throw new InvalidValue(`it begins with ${quote(base)}, not with access, now or modification`, FIX);
  }
  const steps = readSteps(words[0] === 'plus' ? words.slice(1) : words);
  if (steps.length === 0) throw new InvalidValue('it gives no length of time', FIX);
  return (now, lastModified) => {
    const time = new Date(base === 'modification' ? (lastModified ?? now) : now);
    for (const step of steps) step(time);
    return time.getTime();
  };
}
