// `RewriteMap`: the built-in maps, tables in text files, and the user's own classes.
import { randomInt } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Located } from '../../../core/position.js';
import { messageOf, quote } from '../../../core/printable.js';
import { UTF_8 } from '../../../java/charsets.js';
import { javaSplit, javaTrim } from '../../../java/strings.js';
import { IllegalArgumentException, ServletException } from '../../../servlet/exceptions.js';
import { percentDecodeText, percentEncode } from '../../../servlet/percent-encoding.js';
import type { CompositeEnvironment } from '../../composite.js';
import type { Runtime } from '../../definition.js';
import { InvalidValue, knownCharset } from '../../params.js';
import { UNSAFE_IN_PATH } from './template.js';

export type LookUp = (key: string) => string | null;

/** A map of the user's exists only once the application starts. */
export type RewriteMap =
  | { readonly lookUp: LookUp }
  | { readonly className: string; readonly load: ((runtime: Runtime) => Promise<LookUp>) | undefined };

interface UserMap {
  setParameters?(...parameters: string[]): unknown;
  lookup(key: string): unknown;
}

export function readMap(kind: Located, parameters: readonly string[], environment: CompositeEnvironment): RewriteMap {
  const [, prefix, rest = ''] = /^(?:(int|txt|rnd|prg):)?(.*)$/s.exec(kind.text) ?? [];
  if (prefix === 'int') return { lookUp: internalMap(rest, parameters) };
  if (prefix === 'txt' || prefix === 'rnd') {
    if (parameters.length > 0) throw new InvalidValue('a map in a file takes no parameters', 'Remove them.');
    return { lookUp: fileMap(path.resolve(environment.deployment.base ?? '.', rest), prefix === 'rnd') };
  }
  if (rest.includes(':'))
    throw new InvalidValue(`Tomcat has no map ${quote(rest)}`, 'Use int:, txt:, rnd: or a class.');
  const className = { text: rest, at: kind.at };
  const load = environment.resolveObject({ name: className, className, params: [], at: kind.at });
  return {
    className: rest,
    load: load && (async (runtime) => userMap((await load(runtime)) as UserMap, rest, parameters)),
  };
}

function internalMap(name: string, [parameter, another]: readonly string[]): LookUp {
  if (another !== undefined) throw new InvalidValue(`int:${name} takes one parameter at most`, 'Remove the others.');
  if (name === 'tolower' || name === 'toupper') {
    const locale = /^(?:tr|az|lt)\b/i.exec(parameter ?? '')?.[0] ?? 'en';
    return (key) => (name === 'tolower' ? key.toLocaleLowerCase(locale) : key.toLocaleUpperCase(locale));
  }
  if (name !== 'escape' && name !== 'unescape') {
    throw new InvalidValue(
      `Tomcat has no map int:${name}`,
      'Use int:tolower, int:toupper, int:escape or int:unescape.',
    );
  }
  const charset = parameter === undefined ? UTF_8 : knownCharset(parameter);
  if (name === 'escape') return (key) => percentEncode(key, UNSAFE_IN_PATH, charset);
  return (key) => percentDecodeText(key, charset) ?? badEscape();
}

export function badEscape(): never {
  throw new IllegalArgumentException('a rewritten URL has a "%" without two hex digits');
}

function fileMap(file: string, isRandom: boolean): LookUp {
  const table = new Map<string, string[]>();
  for (const [index, written] of linesOf(file).entries()) {
    if (written === '' || written.startsWith('#')) continue;
    const line = written.includes('#') ? javaTrim(written.replace(/#.*/s, '')) : written;
    const space = line.indexOf(' ');
    if (space < 0)
      throw new InvalidValue(
        `line ${index + 1} of ${quote(file)} has no value`,
        'Write the key, a space and the value.',
      );
    const value = line.slice(space + 1);
    table.set(line.slice(0, space), isRandom ? javaSplit(value, '|') : [value]);
  }
  return (key) => {
    const values = table.get(key);
    return values?.[randomInt(values.length || 1)] ?? null;
  };
}

function linesOf(file: string): string[] {
  try {
    return fs.readFileSync(file, 'utf8').split(/\r\n?|\n/);
  } catch (thrown) {
    throw new InvalidValue(
      `the map cannot be read: ${messageOf(thrown)}`,
      "Give its path from Tomcat's base folder, and --conf.",
    );
  }
}

async function userMap(map: UserMap, className: string, parameters: readonly string[]): Promise<LookUp> {
  if (parameters.length > 0) await map.setParameters?.(...parameters);
  return (key) => {
    const value = map.lookup(key) ?? null;
    if (value === null || typeof value === 'string') return value;
    throw new ServletException(`lookup() of ${className} has to give a string or null at once, and no promise`);
  };
}
