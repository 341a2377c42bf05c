// The usual kinds of init-param. Any other is an object with a `parse` function of its own.
import type { ParamDefinition } from '../../filters/params.js';
import { parseJavaBoolean, parseJavaInt } from '../../java/numbers.js';
import { compilePattern } from '../../java/regex.js';
import { javaTrim } from '../../java/strings.js';

export interface ParamSettings {
  /** As it would be written in the descriptor. */
  readonly default?: string | number | boolean;
  readonly required?: boolean;
  readonly doc?: string;
}

/** The value is never `undefined` where there is a default or the parameter is required. */
type Param<Value, Settings> = ParamDefinition<Value> &
  (Settings extends { default: string | number | boolean } | { required: true } ? { default: string } : unknown);

type ParamKind<Value> = <const Settings extends ParamSettings>(settings?: Settings) => Param<Value, Settings>;

function kindOf<Value>(parse: (text: string) => Value): ParamKind<Value> {
  return <Settings extends ParamSettings>(settings?: Settings) => {
    const { default: fallback, required, doc = '' }: ParamSettings = settings ?? {};
    const param: ParamDefinition<Value> = {
      parse,
      default: fallback?.toString(),
      required: required || undefined,
      doc,
    };
    return param as Param<Value, Settings>;
  };
}

export const text: ParamKind<string> = kindOf((written) => written);

/** As `Boolean.parseBoolean`. */
export const flag: ParamKind<boolean> = kindOf(parseJavaBoolean);

/** As `Integer.parseInt`. */
export const integer: ParamKind<number> = kindOf(parseJavaInt);

/** Items between commas, trimmed. Empty ones are dropped. */
export const list: ParamKind<string[]> = kindOf((written) => written.split(',').map(javaTrim).filter(Boolean));

/** A Java regular expression. */
export const pattern: ParamKind<{ readonly source: string; matchesWhole(text: string): boolean }> = kindOf((written) =>
  compilePattern(written),
);
