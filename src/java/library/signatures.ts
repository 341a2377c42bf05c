// The table of all that translated code may use. `compiler/README.md` describes its format.
import { unknownProperty } from './lang/system.js';
import { unsupportedFormat } from './text/format-specifier.js';
import { unsupportedPattern } from './util/pattern.js';

export const SIGNATURES: readonly string[] = [];

/** Each says why a constant argument is not supported, or gives `undefined`. */
export const ARGUMENT_CHECKS: Record<string, (text: string) => string | undefined> = {
  regex: unsupportedPattern,
  format: unsupportedFormat,
  property: unknownProperty,
};
