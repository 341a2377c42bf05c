import { quote } from '../../../core/printable.js';
import { compilePattern } from '../../../java/regex.js';
import type { ServletContext } from '../../../servlet/http-request.js';
import { commaList } from '../../cors/lists.js';
import { InvalidValue } from '../../params.js';

type Test = (url: string, context: ServletContext) => boolean;

/** The URLs that need no nonce. */
export interface Exemptions {
  readonly written: readonly string[];
  readonly cover: Test;
}

const MIME = 'mime:';

function isRegex(pattern: string): boolean {
  return pattern.length > 1 && pattern.startsWith('/') && pattern.endsWith('/');
}

function regexTest(pattern: string): Test {
  const compiled = compilePattern(pattern.slice(1, -1));
  return (url) => compiled.matchesWhole(url);
}

function testFor(pattern: string): Test {
  if (pattern.startsWith(MIME)) {
    const test = testFor(pattern.slice(MIME.length));
    return (url, context) => {
      const type = context.getMimeType(url);
      return type !== null && test(type, context);
    };
  }
  if (pattern.startsWith('*')) return (url) => url.endsWith(pattern.slice(1));
  if (pattern.endsWith('*')) return (url) => url.startsWith(pattern.slice(0, -1));
  if (isRegex(pattern)) return regexTest(pattern);
  throw new InvalidValue(
    `${quote(pattern)} is no pattern`,
    'Write *suffix, prefix* or /regex/, each with mime: in front to match the MIME type.',
  );
}

/** A value that begins and ends with a slash is one regular expression, whatever commas it holds. */
export function parseExemptions(text: string): Exemptions {
  if (isRegex(text)) return { written: [text], cover: regexTest(text) };
  const written = commaList(text).filter((pattern) => pattern !== '');
  const tests = written.map(testFor);
  return { written, cover: (url, context) => tests.some((test) => test(url, context)) };
}
