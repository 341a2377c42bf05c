import { error, isError, warning, type Finding, type Report } from '../core/finding.js';
import { nearMiss } from '../core/near-miss.js';
import type { Located } from '../core/position.js';
import { messageOf, quote } from '../core/printable.js';
import type { TomcatFlag } from '../core/tomcat-flags.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import { findCharset, type Charset } from '../java/charsets.js';
import { parseJavaBoolean } from '../java/numbers.js';
import { UnsupportedPattern } from '../java/regex/errors.js';

export interface ParamDefinition<T> {
  /** Throws an error that says what is wrong; an `InvalidValue` also says what to do. */
  parse(this: void, text: string, tomcat: TomcatVersion): T;
  /** As it would be written in the file. Without one, the value of an unset parameter is `undefined`. */
  readonly default?: string | ((tomcat: TomcatVersion) => string | undefined);
  readonly required?: true;
  /** A value that cannot be read gets a warning and the default, as most attributes of a valve do. */
  readonly lenient?: true;
  /** Where this flag does not hold, the name is unknown and the default applies. */
  readonly onlyWith?: TomcatFlag;
  readonly doc: string;
}

export type ParamTable = Readonly<Record<string, ParamDefinition<unknown>>>;

type AlwaysSet = { default: string | ((tomcat: TomcatVersion) => string) } | { required: true };

export type ParamValues<Table extends ParamTable> = {
  readonly [Name in keyof Table]:
    ReturnType<Table[Name]['parse']> | (Table[Name] extends AlwaysSet ? never : undefined);
};

/** Classes differ: Tomcat's `FilterBase` filters mostly refuse a name that they do not know, and others ignore it. */
export type UnknownParams = 'fatal' | 'ignored';

export class InvalidValue extends Error {
  constructor(
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}

export function plainText(text: string): string {
  return text;
}

/** Tomcat looks for a setter by capitalising the name, so `Allow` sets what `allow` sets. */
export function beanProperty(written: string): string {
  return written.charAt(0).toLowerCase() + written.slice(1);
}

/** Gives each parameter the table's spelling of its name. One that is not in the table stays as it was written. */
export function respell(
  declaration: ComponentDeclaration,
  table: ParamTable,
  tableName: (written: string) => string,
): ComponentDeclaration {
  const params = declaration.params.map(({ name, value }) => {
    const text = tableName(name.text);
    return { name: Object.hasOwn(table, text) ? { text, at: name.at } : name, value };
  });
  return { ...declaration, params };
}

export function knownCharset(name: string): Charset {
  const charset = findCharset(name);
  if (!charset) throw new InvalidValue(`${quote(name)} is no known charset`, 'Give a name such as UTF-8.');
  return charset;
}

export function defaultText(
  { default: fallback }: ParamDefinition<unknown>,
  tomcat: TomcatVersion,
): string | undefined {
  return typeof fallback === 'function' ? fallback(tomcat) : fallback;
}

/** A parameter that is read as `Boolean.parseBoolean` reads it. */
export function flag(fallback: boolean, doc: string): ParamDefinition<boolean> & { readonly default: string } {
  return { parse: parseJavaBoolean, default: String(fallback), doc };
}

interface Context {
  readonly tomcat: TomcatVersion;
  readonly report: Report;
}

/** Reports every problem, and gives nothing if one of them is an error. */
export function readParams<Table extends ParamTable>(
  table: Table,
  unknownParams: UnknownParams,
  declaration: ComponentDeclaration,
  { tomcat, report }: Context,
): ParamValues<Table> | undefined {
  const findings: Finding[] = [];
  const context: Context = { tomcat, report: (finding) => findings.push(finding) };
  const written = writtenValues(table, unknownParams, declaration, context);
  const values = Object.entries(table).map(([name, definition]) => [
    name,
    readValue({ name, definition, written: written.get(name) }, declaration, context),
  ]);
  findings.forEach(report);
  return findings.some(isError) ? undefined : (Object.fromEntries(values) as ParamValues<Table>);
}

function writtenValues(
  table: ParamTable,
  unknownParams: UnknownParams,
  declaration: ComponentDeclaration,
  { tomcat, report }: Context,
): Map<string, Located> {
  const known = Object.keys(table).filter((name) => !table[name]?.onlyWith || tomcat.has(table[name].onlyWith));
  const owner = quote(declaration.name.text);
  const fatal = unknownParams === 'fatal';
  const written = new Map<string, Located>();
  for (const param of declaration.params) {
    const { text: name, at } = param.name;
    if (written.has(name)) {
      report(error('PARAMETER_INVALID', at, `${owner} sets ${name} twice, in two spellings`, 'Remove one of them.'));
    } else if (known.includes(name)) {
      written.set(name, param.value);
    } else {
      const version = Object.hasOwn(table, name) ? ` in Tomcat ${tomcat.name}` : '';
      const message = `${owner} has no parameter ${quote(name)}${version}${fatal ? '' : ', and ignores it'}`;
      report((fatal ? error : warning)('PARAMETER_UNKNOWN', at, message, unknownParamFix(name, known)));
    }
  }
  return written;
}

function readValue(
  { name, definition, written }: { name: string; definition: ParamDefinition<unknown>; written: Located | undefined },
  declaration: ComponentDeclaration,
  { tomcat, report }: Context,
): unknown {
  const owner = quote(declaration.name.text);
  const { at } = written ?? declaration;
  const fallback = defaultText(definition, tomcat);
  const text = written?.text ?? fallback;
  if (text === undefined) {
    if (definition.required)
      report(error('PARAMETER_MISSING', at, `${owner} needs ${name}`, `Set it. ${definition.doc}`));
    return undefined;
  }
  if (definition.parse === parseJavaBoolean && !/^(?:true|false)$/i.test(text)) {
    const message = `${name} of ${owner} is ${quote(text)}, which counts as false`;
    report(warning('PARAMETER_NOT_BOOLEAN', at, message, 'Write true or false.'));
  }
  try {
    return definition.parse(text, tomcat);
  } catch (thrown) {
    const fix = thrown instanceof InvalidValue ? thrown.fix : `Correct the value. ${definition.doc}`;
    // Tomcat would obey a pattern that only webxml cannot match.
    const ignored = definition.lenient && !(thrown instanceof UnsupportedPattern);
    const message = `${name} of ${owner}: ${messageOf(thrown)}${ignored ? ', so it is ignored' : ''}`;
    report((ignored ? warning : error)('PARAMETER_INVALID', at, message, fix));
    return ignored && fallback !== undefined ? definition.parse(fallback, tomcat) : undefined;
  }
}

function unknownParamFix(name: string, known: readonly string[]): string {
  const meant = nearMiss(name, known) ?? known.find((other) => name.toLowerCase().endsWith(other.toLowerCase()));
  if (meant !== undefined) return `Did you mean ${meant}?`;
  return known.length === 0 ? 'Remove it: the class takes none.' : `Remove it, or use one of: ${known.join(', ')}.`;
}
