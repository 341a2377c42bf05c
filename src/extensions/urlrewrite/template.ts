// The text of a `<to>` or a `<set>`, with its `${function:…}`, `%{variable}`, `%1` and `$1`.
// What one of them gives is never searched for another, so a client cannot bring in a reference of its own.
import { IllegalArgumentException, java, percentDecodeText, percentEncode } from '../api/index.js';
import type { Fact } from './facts.js';
import type { Found } from './patterns.js';

const DEEPEST_NESTING = 32;

export interface Values {
  readonly groups: Found['groups'];
  /** Those of the last condition that held, if it had a pattern. */
  readonly conditionGroups: Found['groups'] | undefined;
  readonly variables: ReadonlyMap<Fact, string>;
}

type Fill = (values: Values) => string;

export interface Template {
  /** To be read before it is filled. */
  readonly facts: readonly Fact[];
  readonly fill: Fill;
}

interface Reading {
  readonly facts: Fact[];
  readonly references: RegExp;
}

/** In version 4, the name of a variable has no digit, dot or underscore. */
export function compileTemplate(source: string, isVersion5: boolean): Template {
  const references = isVersion5 ? /(?<!\\)(%\{[-\w:.]*\}|[%$]\d)/ : /(?<!\\)(%\{[-a-zA-Z:]*\}|[%$]\d)/;
  const facts: Fact[] = [];
  return { facts, fill: withFunctions(source, { facts, references }, 0) };
}

function joined(parts: readonly Fill[]): Fill {
  return (values) => parts.reduce((text, part) => text + part(values), '');
}

/** A function runs from the first `${` to the last brace, so one text can hold only one, though with others inside it. */
function withFunctions(source: string, reading: Reading, depth: number): Fill {
  const [start, end] = [source.search(/(?<!\\)\$\{/), source.lastIndexOf('}')];
  if (start < 0 || end < start) return withReferences(source, reading);
  if (depth === DEEPEST_NESTING) throw new Error(`functions are nested more than ${DEEPEST_NESTING} deep`);
  const [, name = '', argument] = /^([^:]*)(?::(.+))?$/s.exec(source.slice(start + 2, end)) ?? [];
  const call =
    argument === undefined
      ? () => ''
      : functionCall(name.toLowerCase(), argument, (text) => withFunctions(text, reading, depth + 1));
  return joined([
    withReferences(source.slice(0, start), reading),
    call,
    withReferences(source.slice(end + 1), reading),
  ]);
}

function withReferences(source: string, { facts, references }: Reading): Fill {
  const pieces = source.split(references);
  return joined(pieces.map((piece, index) => (index % 2 === 0 ? literal(piece) : reference(piece, facts))));
}

function literal(written: string): Fill {
  const text = written.replace(/(?<!\\)\\/g, '');
  return () => text;
}

function reference(written: string, facts: Fact[]): Fill {
  const number = Number(written[1]);
  if (written.startsWith('$')) return ({ groups }) => groups[number] ?? '';
  if (written[1] !== '{') {
    return ({ conditionGroups: groups = [] }) =>
      groups.length < 2 ? written : number < groups.length ? String(groups[number]) : '';
  }
  const [, type = '', name] = /^%\{(?:([^:]*):(.+)|.*)\}$/.exec(written) ?? [];
  const fact = { type: name === undefined ? written.slice(2, -1) : type, name };
  facts.push(fact);
  return ({ variables }) => variables.get(fact) ?? '';
}

function functionCall(name: string, argument: string, compile: (text: string) => Fill): Fill {
  const applying = (subject: string, change: (text: string) => string): Fill => {
    const fill = compile(subject);
    return (values) => change(fill(values));
  };
  if (/^(?:to)?lower$/.test(name)) return applying(argument, (text) => text.toLowerCase());
  if (/^(?:to)?upper$/.test(name)) return applying(argument, (text) => text.toUpperCase());
  if (name === 'trim') return applying(argument, java.trim);
  if (name === 'length') return applying(argument, (text) => String(text.length));
  if (/^replace(?:all|first)?$/.test(name)) {
    const [subject = '', rest] = splitAtColon(argument);
    const [regex = '', replacement = ''] = splitAtColon(rest ?? '');
    const pattern = java.compileSearch(regex);
    return applying(subject, (text) => pattern.replace(text, replacement, name === 'replacefirst' ? 1 : Infinity));
  }
  if (!/^(?:un)?escape(?:path)?$/.test(name)) return () => '';
  const [, charsetName = 'UTF-8', subject = ''] = /^(?:([\da-z-]+):)?(.*)$/is.exec(argument) ?? [];
  const charset = java.findCharset(charsetName) ?? {
    encode: (text: string) => Buffer.from(text),
    decode: (bytes: Uint8Array) => Buffer.from(bytes).toString(),
  };
  return applying(subject, (text) => {
    if (name === 'escape') return percentEncode(text, /[^\w.*\- ]+/g, charset).replaceAll(' ', '+');
    if (name === 'escapepath')
      return percentEncode(text, /[^\w\-.!~*'():@&=+$,]+/g, charset).replace(/%../g, (escape) => escape.toLowerCase());
    if (name === 'unescapepath') return percentDecodeText(text.replace(/[^\0-\x7f]/gu, '?'), charset) ?? '';
    const decoded = percentDecodeText(text.replaceAll('+', ' '), charset);
    if (decoded === undefined) throw new IllegalArgumentException('${unescape:…} met a "%" without two hex digits');
    return decoded;
  });
}

/** At the first colon, provided that some colon is not escaped. */
function splitAtColon(text: string): string[] {
  const colon = text.indexOf(':');
  return /(?<!\\):/.test(text) ? [text.slice(0, colon), text.slice(colon + 1)] : [text];
}
