// Reads `rewrite.config`.
import { error, warning, type Report } from '../../../core/finding.js';
import { nearMiss } from '../../../core/near-miss.js';
import type { Located, Position } from '../../../core/position.js';
import { messageOf, quote } from '../../../core/printable.js';
import { UnsupportedPattern } from '../../../java/regex/errors.js';
import { compileSearch, type SearchPattern } from '../../../java/regex/search.js';
import { InvalidValue } from '../../params.js';
import { flagList, readRuleFlags, unknownFlag, type RuleFlags } from './flags.js';
import type { RewriteMap } from './maps.js';
import { compileTemplate, type Template, type TemplateSetup } from './template.js';
import { isKnownVariable, VARIABLE_NAMES } from './variables.js';

export const MOST_CONFIG_BYTES = 4 * 1024 * 1024;

export type Comparison =
  | { readonly kind: 'pattern'; readonly pattern: SearchPattern }
  | { readonly kind: '<' | '=' | '>'; readonly text: string }
  | { readonly kind: '-d' | '-f' | '-s' };

export interface Condition {
  readonly subject: Template;
  readonly comparison: Comparison;
  readonly isNegated: boolean;
}

export interface Rule {
  readonly at: Position;
  readonly source: string;
  readonly pattern: SearchPattern;
  readonly isNegated: boolean;
  /** One of each group has to hold. */
  readonly conditions: readonly (readonly Condition[])[];
  /** Absent for `-`. */
  readonly substitution: Template | undefined;
  readonly flags: RuleFlags;
  readonly cookieValue: Template | undefined;
  readonly attributes: readonly (readonly [name: string, value: Template])[];
}

export interface RewriteConfig {
  readonly rules: readonly Rule[];
  readonly maps: ReadonlyMap<string, RewriteMap>;
  readonly variables: ReadonlySet<string>;
}

export interface ConfigSetup {
  readonly report: Report;
  readMap(this: void, kind: Located, parameters: readonly string[]): RewriteMap;
}

interface Line {
  readonly at: Position;
  readonly words: readonly string[];
}

/** A word is quoted or runs to white space. A `#` starts a comment only where a word could start. */
const WORD = /#.*|"((?:[^"\\]|\\.?)*)"?|[^\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]+/gs;

function wordsOf(line: string): string[] {
  return [...line.matchAll(WORD)].flatMap(([word, quoted]) =>
    word.startsWith('#') ? [] : (quoted?.replace(/\\(.?)/gs, '$1') ?? word),
  );
}

/** Reports each line that is wrong. */
export function parseRewriteConfig(text: string, file: string, setup: ConfigSetup): RewriteConfig {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index): Line => ({ at: { file, line: index + 1, column: 1 }, words: wordsOf(line) }))
    .filter(({ words }) => words.length > 0);
  const reader = new ConfigReader(setup);
  // A rule may use a map that is declared below it.
  const isMap = ({ words }: Line): boolean => words[0] === 'RewriteMap';
  for (const line of [...lines.filter(isMap), ...lines.filter((each) => !isMap(each))]) reader.read(line);
  return reader;
}

class ConfigReader implements RewriteConfig {
  readonly rules: Rule[] = [];
  readonly maps = new Map<string, RewriteMap>();
  readonly variables = new Set<string>();
  #conditions: Condition[][] = [];
  #isAlternative = false;

  constructor(private readonly setup: ConfigSetup) {}

  read({ at, words }: Line): void {
    try {
      const [directive = '', first, second, ...rest] = words;
      if (!['RewriteMap', 'RewriteCond', 'RewriteRule'].includes(directive)) throw unknownDirective(directive);
      if (first === undefined || second === undefined) {
        throw new InvalidValue(`${directive} needs two arguments`, 'Complete the line, or remove it.');
      }
      if (directive === 'RewriteMap') this.maps.set(first, this.setup.readMap({ text: second, at }, rest));
      else if (directive === 'RewriteCond') this.#addCondition(at, first, second, rest[0]);
      else this.#addRule(at, first, second, readRuleFlags(rest[0]));
    } catch (thrown) {
      const code = thrown instanceof UnsupportedPattern ? 'REWRITE_UNSUPPORTED' : 'REWRITE_INVALID';
      this.setup.report(
        error(code, at, messageOf(thrown), thrown instanceof InvalidValue ? thrown.fix : 'Correct the line.'),
      );
    }
  }

  #addCondition(at: Position, subject: string, expected: string, written: string | undefined): void {
    const flags = flagList(written);
    const unknown = flags.find((flag) => !/^(?:NC|nocase|OR|ornext)$/.test(flag));
    if (unknown !== undefined) throw unknownFlag(unknown);
    const comparison = comparisonOf(expected.replace(/^!/, ''), flags.includes('NC') || flags.includes('nocase'));
    const condition = { subject: this.#template(subject, at), comparison, isNegated: expected.startsWith('!') };
    if (this.#isAlternative) this.#conditions.at(-1)?.push(condition);
    else this.#conditions.push([condition]);
    this.#isAlternative = flags.includes('OR') || flags.includes('ornext');
  }

  #addRule(at: Position, source: string, substitution: string, flags: RuleFlags): void {
    const conditions = this.#conditions;
    this.#conditions = [];
    this.#isAlternative = false;
    if (flags.skipsValve) this.#unsupported(at, 'the flag VS, which passes over the next valve,', 'Remove the flag');
    this.rules.push({
      at,
      source,
      pattern: compileSearch(source.replace(/^!/, ''), { dotAll: true, caseInsensitive: flags.noCase }),
      isNegated: source.startsWith('!'),
      conditions,
      substitution: substitution === '-' ? undefined : this.#template(substitution, at, flags.escapesGroups),
      flags,
      cookieValue: flags.cookie && this.#template(flags.cookie.value, at),
      attributes: flags.attributes.map(({ name, value }) => [name, this.#template(value, at)]),
    });
  }

  #template(source: string, at: Position, escapesGroups?: boolean): Template {
    const setup: TemplateSetup = {
      escapesGroups,
      useVariable: (name) => this.#useVariable(name, at),
      useMap: (name) => {
        if (!this.maps.has(name))
          throw new InvalidValue(`there is no map ${quote(name)}`, 'Declare it with RewriteMap.');
      },
    };
    return compileTemplate(source, setup);
  }

  #useVariable(name: string, at: Position): void {
    this.variables.add(name);
    if (name.startsWith('SSL:') && name !== 'SSL:HTTPS')
      this.#unsupported(at, `%{${name}}`, 'Let a proxy that ends TLS decide');
    if (isKnownVariable(name)) return;
    const meant = nearMiss(name, VARIABLE_NAMES);
    const fix = meant === undefined ? 'For a header, write %{HTTP:Name}.' : `Did you mean %{${meant}}?`;
    this.setup.report(warning('REWRITE_IGNORED', at, `Tomcat has no variable ${quote(name)}, so it has no value`, fix));
  }

  #unsupported(at: Position, what: string, fix: string): void {
    this.setup.report(
      error(
        'REWRITE_UNSUPPORTED',
        at,
        `${what} is not implemented`,
        `${fix}, or keep Tomcat in charge with --with-tomcat.`,
      ),
    );
  }
}

function unknownDirective(directive: string): InvalidValue {
  const fix = directive.startsWith('\ufeff')
    ? 'Save the file without a byte order mark, which Tomcat takes for a part of the line.'
    : 'Remove the line. Tomcat knows only RewriteCond, RewriteRule and RewriteMap.';
  return new InvalidValue(`Tomcat does not know the directive ${quote(directive)}`, fix);
}

function comparisonOf(expected: string, caseInsensitive: boolean): Comparison {
  const [kind] = expected;
  if (kind === '<' || kind === '=' || kind === '>') return { kind, text: expected.slice(1) };
  if (expected === '-d' || expected === '-f' || expected === '-s') return { kind: expected };
  return { kind: 'pattern', pattern: compileSearch(expected, { dotAll: true, caseInsensitive }) };
}
