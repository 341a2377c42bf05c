// The text of a substitution or a condition, with its `$1`, `%1`, `%{VARIABLE}` and `${map:key|default}`.
import { quote } from '../../../core/printable.js';
import type { Charset } from '../../../java/charsets.js';
import type { Match, SearchPattern } from '../../../java/regex/search.js';
import { ServletException } from '../../../servlet/exceptions.js';
import { percentEncode } from '../../../servlet/percent-encoding.js';
import { InvalidValue } from '../../params.js';

const DEEPEST_NESTING = 32;

/** What Tomcat's encoder of paths escapes. */
export const UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=:@/]+/g;

export interface Captures {
  readonly pattern: SearchPattern;
  readonly match: Match;
}

/** What a template is filled from. */
export interface Values {
  readonly charset: Charset;
  variable(name: string): string | null;
  lookUp(map: string, key: string): string | null;
  /** What a variable or a map gives where it has no value. */
  readonly absent: string;
  /** What `$n` or `%n` gives where there is no such group. */
  missingGroup(reference: string): string;
}

export interface Groups {
  readonly rule: Captures | undefined;
  readonly condition: Captures | undefined;
}

export type Template = (values: Values, groups: Groups) => string;

export interface TemplateSetup {
  /** The flag `B`. */
  readonly escapesGroups?: boolean;
  /** Both throw for a name that cannot be used. */
  useVariable(name: string): void;
  useMap(name: string): void;
}

export function missingGroupFailure(reference: string): never {
  throw new ServletException(`a rewrite rule uses ${reference}, but its pattern or condition has no such group`);
}

export function compileTemplate(source: string, setup: TemplateSetup, depth = 0): Template {
  const parts: Template[] = [];
  const token = /\\(.)|([$%])(\d)|([$%])\{|[^\\$%]+/suy;
  while (token.lastIndex < source.length) {
    const found = token.exec(source);
    if (!found) throw malformed(source, 'a "$" or "%" needs a digit or a brace after it');
    const [text, escaped, sigil, digit, opener] = found;
    if (opener) {
      const end = findAtTop(source, '}', token.lastIndex);
      if (end < 0 || depth === DEEPEST_NESTING) throw malformed(source, 'a brace is not closed, or lies too deep');
      const inner = source.slice(token.lastIndex, end);
      parts.push(opener === '$' ? mapLookup(inner, setup, depth + 1) : variable(inner, setup));
      token.lastIndex = end + 1;
    } else if (sigil) parts.push(group(sigil, Number(digit), setup));
    else parts.push(() => escaped ?? text);
  }
  return (values, groups) => parts.reduce((text, part) => text + part(values, groups), '');
}

function malformed(source: string, fault: string): InvalidValue {
  return new InvalidValue(
    `in ${quote(source)}, ${fault}`,
    'Put a backslash before a "$" or "%" that is meant as text.',
  );
}

/** The first `wanted` that is not inside a `${…}` or `%{…}`. */
function findAtTop(text: string, wanted: string, from = 0): number {
  for (let index = from, depth = 0; index < text.length; index++) {
    if (text[index] === wanted && depth === 0) return index;
    if (text[index] === '}') depth--;
    else if (text[index] === '{' && '$%'.includes(text[index - 1] ?? ' ')) depth++;
  }
  return -1;
}

function group(sigil: string, number: number, { escapesGroups }: TemplateSetup): Template {
  return (values, { rule, condition }) => {
    const captures = sigil === '$' ? rule : condition;
    if (!captures || number > captures.pattern.groupCount) return values.missingGroup(sigil + number);
    const text = captures.match.group(number) ?? '';
    return escapesGroups && sigil === '$' ? percentEncode(text, UNSAFE_IN_PATH, values.charset) : text;
  };
}

function variable(name: string, setup: TemplateSetup): Template {
  setup.useVariable(name);
  return (values) => values.variable(name) ?? values.absent;
}

function mapLookup(inner: string, setup: TemplateSetup, depth: number): Template {
  const [colon, bar] = [findAtTop(inner, ':'), findAtTop(inner, '|')];
  if (colon < 0 || (bar >= 0 && bar < colon))
    throw malformed(inner, 'a map needs a colon between its name and the key');
  const name = inner.slice(0, colon);
  setup.useMap(name);
  const key = compileTemplate(inner.slice(colon + 1, bar < 0 ? undefined : bar), setup, depth);
  const fallback = bar < 0 ? undefined : compileTemplate(inner.slice(bar + 1), setup, depth);
  return (values, groups) => values.lookUp(name, key(values, groups)) ?? fallback?.(values, groups) ?? values.absent;
}
