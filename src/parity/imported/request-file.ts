import { createHash } from 'node:crypto';
import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { some } from '../../core/grouping.js';
import { quote } from '../../core/printable.js';
import { firstSuspicious } from '../../core/suspicious-characters.js';
import { policiesOf, type Layout } from '../generate/layout.js';
import { readLines, readText } from '../read-text.js';
import type { Case, Rule } from '../scenario.js';
import { AccessLogReader } from './access-log.js';
import { probeOf, type Captured, type SecretNames } from './captured.js';
import { readHar } from './har.js';

const ROLE = 'the file of requests';
const BATCH_SIZE = 1000;
const PLACES_SHOWN = 3;

/** A request, or nothing where the line or entry with this number holds none. */
type Item = readonly [number: number, request: Captured | undefined];

function secretNames(layouts: readonly Layout[]): SecretNames {
  const parts = layouts.flatMap((layout) => layout.parts);
  const lowered = (names: readonly (string | undefined)[]): string[] =>
    names.flatMap((name) => name?.toLowerCase() ?? []);
  return {
    nonces: lowered(policiesOf(parts, 'nonce').flatMap(({ header, parameter }) => [header, parameter])),
    passwords: lowered(policiesOf(parts, 'login').map(({ form }) => form?.passwordParameter)),
  };
}

/** A log in JSON has a whole object on each line. A HAR file is one object, which has `log`. */
async function isHar(file: string): Promise<boolean> {
  let start = '';
  for await (const lines of readLines(file, ROLE)) {
    start = `${start}${lines.map((line) => `${line}\n`).join('')}`.trimStart();
    if (start.length > 4096) break;
  }
  const head = start.slice(0, 65_536).split('"entries"')[0] ?? '';
  const isLogLine = /^\s*\{.*"(?:request\w*|path|ur[il])":\s*"[^"]*\/.*\},?\s*$/;
  return start.startsWith('{') && !head.split('\n').some((line) => line.length < 16_384 && isLogLine.test(line));
}

/** Counts of something that was met, each with the first few places. */
class Tally {
  readonly #counts = new Map<string, { count: number; readonly places: number[] }>();

  add(what: string, place: number): void {
    const entry = this.#counts.get(what) ?? { count: 0, places: [] };
    if (entry.count++ < PLACES_SHOWN) entry.places.push(place);
    this.#counts.set(what, entry);
  }

  describe(unit: string): string {
    return [...this.#counts]
      .map(
        ([what, { count, places }]) =>
          `${count} ${what} (${unit} ${places.join(', ')}${count > places.length ? ', …' : ''})`,
      )
      .join(', ');
  }
}

/** A HAR file or an access log. A log is read as a stream, so it may have any length. */
export class RequestFile {
  readonly #rule: Rule;
  readonly #leftOut = new Tally();
  readonly #remarks = new Tally();
  #reader = new AccessLogReader();

  private constructor(
    private readonly file: string,
    private readonly entries: readonly (Captured | undefined)[] | undefined,
    private readonly layouts: readonly [Layout, ...Layout[]],
    private readonly keepsClients: boolean,
  ) {
    this.#rule = { name: `the requests of ${path.basename(file)}` };
  }

  /**
   * Rejects if the file holds no request.
   * @param keepsClients Whether a request can come from the address in the log.
   */
  static async open(
    file: string,
    layouts: readonly [Layout, ...Layout[]],
    keepsClients: boolean,
  ): Promise<RequestFile> {
    const entries = (await isHar(file)) ? readHar(readText(file, ROLE), file) : undefined;
    const opened = new RequestFile(file, entries, layouts, keepsClients);
    for await (const items of opened.#items()) if (items.some(([, request]) => request)) return opened;
    throw new UsageError(`${quote(file)} holds no request: give a HAR file or an access log`);
  }

  /** Each different request once, some at a time. */
  async *batches(): AsyncIterable<Case[]> {
    const secrets = secretNames(this.layouts);
    const { contextPath } = this.layouts[0].plan.deployment;
    const seen = new Set<string>();
    let cases: Case[] = [];
    for await (const items of this.#items()) {
      for (const [number, request] of items) {
        const probe = request ? probeOf(this.#usable(request, number), contextPath, secrets) : 'not understood';
        if (typeof probe === 'string') {
          this.#leftOut.add(probe, number);
          continue;
        }
        // Only a digest is kept, so that memory does not grow with the length of the requests.
        const digest = createHash('sha1').update(JSON.stringify(probe)).digest().toString('latin1', 0, 12);
        if (!seen.has(digest)) cases.push({ rule: this.#rule, scenario: { probes: [probe] } });
        seen.add(digest);
      }
      if (cases.length < BATCH_SIZE) continue;
      yield cases;
      cases = [];
    }
    yield cases;
  }

  notes(): string[] {
    const [name, unit] = [quote(this.file), this.entries ? 'entry' : 'line'];
    const [leftOut, remarks] = [this.#leftOut.describe(unit), this.#remarks.describe(unit)];
    const unknown = some(this.#reader.unknownFields, 10);
    return [
      leftOut && `Left out of ${name}: ${leftOut}.`,
      unknown && `These fields of ${name} are not understood, and were not used: ${unknown}.`,
      remarks && `Of the requests in ${name}: ${remarks}.`,
    ].filter(Boolean);
  }

  #usable(request: Captured, number: number): Captured {
    const pasted = firstSuspicious([request.method, request.url, ...request.headers.flat()].join());
    if (pasted) this.#remarks.add(`with ${pasted.description} in the URL or a header`, number);
    if (this.keepsClients) {
      if (!this.entries && !request.from) this.#remarks.add("without the client's IP address", number);
      return request;
    }
    if (request.from) this.#remarks.add("sent from this machine, and not from the client's address", number);
    return { ...request, from: undefined };
  }

  async *#items(): AsyncIterable<Item[]> {
    if (this.entries) {
      yield this.entries.map((request, index) => [index + 1, request]);
      return;
    }
    this.#reader = new AccessLogReader();
    let number = 0;
    for await (const lines of readLines(this.file, ROLE)) {
      const read = lines.map((line) => [++number, this.#reader.read(line)] as const);
      yield read.filter((item): item is Item => item[1] !== null);
    }
  }
}
