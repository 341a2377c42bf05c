import { error, warning } from '../core/finding.js';
import { nearMiss } from '../core/near-miss.js';
import { messageOf, quote } from '../core/printable.js';
import type { TomcatFlag } from '../core/tomcat-flags.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import type { Report } from '../core/finding.js';
import type { ComponentDeclaration, Param } from '../descriptor/model.js';

export interface ParamDefinition<T> {
  /** Throws an error that says what is wrong; an `InvalidValue` also says what to do. */
  parse(this: void, text: string, tomcat: TomcatVersion): T;
  /** As it would be written in the file. Without one, the value of an unset parameter is `undefined`. */
  readonly default?: string | ((tomcat: TomcatVersion) => string | undefined);
  readonly required?: true;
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

export function defaultText(
  { default: fallback }: ParamDefinition<unknown>,
  tomcat: TomcatVersion,
): string | undefined {
  return typeof fallback === 'function' ? fallback(tomcat) : fallback;
}

/** Reports every problem, and gives nothing if one of them is an error. */
export function readParams<Table extends ParamTable>(
  table: Table,
  unknownParams: UnknownParams,
  declaration: ComponentDeclaration,
  { tomcat, report }: { readonly tomcat: TomcatVersion; readonly report: Report },
): ParamValues<Table> | undefined {
  const known = Object.keys(table).filter((name) => !table[name]?.onlyWith || tomcat.has(table[name].onlyWith));
  const given = new Map<string, Param>();
  const owner = quote(declaration.name.text);
  let valid = true;

  for (const param of declaration.params) {
    const { text: name, at } = param.name;
    if (known.includes(name)) {
      given.set(name, param);
      continue;
    }
    const fatal = unknownParams === 'fatal';
    const version = Object.hasOwn(table, name) ? ` in Tomcat ${tomcat.name}` : '';
    const message = `${owner} has no parameter ${quote(name)}${version}${fatal ? '' : ', and ignores it'}`;
    report((fatal ? error : warning)('PARAMETER_UNKNOWN', at, message, unknownParamFix(name, known)));
    valid &&= !fatal;
  }

  const values: Record<string, unknown> = {};
  for (const [name, definition] of Object.entries(table)) {
    const written = given.get(name)?.value;
    const text = written?.text ?? defaultText(definition, tomcat);
    if (text === undefined && definition.required) {
      report(error('PARAMETER_MISSING', declaration.at, `${owner} needs ${name}`, `Set it. ${definition.doc}`));
      valid = false;
    }
    try {
      values[name] = text === undefined ? undefined : definition.parse(text, tomcat);
    } catch (thrown) {
      const fix = thrown instanceof InvalidValue ? thrown.fix : `Correct the value. ${definition.doc}`;
      report(error('PARAMETER_INVALID', (written ?? declaration).at, `${name} of ${owner}: ${messageOf(thrown)}`, fix));
      valid = false;
    }
  }
  return valid ? (values as ParamValues<Table>) : undefined;
}

function unknownParamFix(name: string, known: readonly string[]): string {
  const meant = nearMiss(name, known) ?? known.find((other) => name.toLowerCase().endsWith(other.toLowerCase()));
  if (meant !== undefined) return `Did you mean ${meant}?`;
  return known.length === 0 ? 'Remove it: the class takes none.' : `Remove it, or use one of: ${known.join(', ')}.`;
}
