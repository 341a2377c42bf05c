// The table of all that translated code may use. `compiler/README.md` describes its format.
import { unknownProperty } from './lang/system.js';
import { COLLECTIONS } from './signatures/collections.js';
import { EXCEPTIONS } from './signatures/exceptions.js';
import { IO } from './signatures/io.js';
import { JSP } from './signatures/jsp.js';
import { LANG } from './signatures/lang.js';
import { SERVLET } from './signatures/servlet.js';
import { SPRING } from './signatures/spring.js';
import { STREAMS } from './signatures/streams.js';
import { TEXT } from './signatures/text.js';
import { TIMES } from './signatures/time.js';
import { unsupportedTimePattern } from './time/formatter.js';
import { UTIL } from './signatures/util.js';
import { WEBSOCKET } from './signatures/websocket.js';
import { unsupportedFormat } from './text/format-specifier.js';
import { unsupportedPattern } from './util/pattern.js';

export const SIGNATURES: readonly string[] = [
  LANG,
  EXCEPTIONS,
  COLLECTIONS,
  STREAMS,
  IO,
  TEXT,
  TIMES,
  UTIL,
  SERVLET,
  SPRING,
  JSP,
  WEBSOCKET,
];

/** Each says why a constant argument is not supported, or gives `undefined`. */
export const ARGUMENT_CHECKS: Record<string, (text: string) => string | undefined> = {
  regex: unsupportedPattern,
  format: unsupportedFormat,
  timePattern: unsupportedTimePattern,
  property: unknownProperty,
};
