// The library's reading of Apache httpd's syntax. It is loose, and what it passes over is reported.
import { java, quote, warning, type Finding, type Position } from '../api/index.js';
import type { WrittenCondition, WrittenRule, WrittenRules } from './written.js';

const HEADERS = ['USER_AGENT', 'REFERER', 'COOKIE', 'FORWARDED', 'PROXY_CONNECTION', 'ACCEPT'];

const VARIABLES = new Map([
  ...HEADERS.map((name) => [`HTTP_${name}`, `header:${name.toLowerCase().replace('_', '-')}`] as const),
  ...[
    'REMOTE_ADDR',
    'REMOTE_HOST',
    'REMOTE_USER',
    'QUERY_STRING',
    'PATH_INFO',
    'AUTH_TYPE',
    'REQUEST_URI',
    'REQUEST_FILENAME',
  ].map((name) => [name, name.toLowerCase().replace('_', '-')] as const),
  ...Object.entries({
    HTTP_HOST: 'server-name',
    REQUEST_METHOD: 'method',
    SERVER_PORT: 'port',
    TIME_YEAR: 'year',
    TIME_MON: 'month',
    TIME_DAY: 'dayofmonth',
    TIME_WDAY: 'dayofweek',
    TIME_HOUR: 'hourofday',
    TIME_MIN: 'minute',
    TIME_SEC: 'second',
  }),
]);

const FILE_TESTS = new Map([
  ['-f', 'file'],
  ['-F', 'file'],
  ['-d', 'dir'],
  ['-s', 'filewithsize'],
  ['-S', 'filewithsize'],
]);

type Ignore = (what: string) => void;

function typeOf(word: string): string | undefined {
  return VARIABLES.get(/^%\{(.*)\}$/.exec(word)?.[1]?.toUpperCase() ?? '');
}

export function readModRewriteRules(
  text: string,
  positionOf: (line: number) => Position,
  report: (finding: Finding) => void,
  isVersion5: boolean,
): WrittenRules {
  const inbound: WrittenRule[] = [];
  let conditions: WrittenCondition[] = [];
  let isEnabled = true;
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const at = positionOf(index + 1);
    const ignore: Ignore = (what) =>
      report(warning('REWRITE_IGNORED', at, `UrlRewriteFilter ${what}`, 'Write the rule in urlrewrite.xml.'));
    const line = java.trim(written);
    const [directive = '', ...words] = line.split(/[ \t]+/);
    if (directive === 'RewriteCond') conditions.push(readCondition(line.slice(directive.length), ignore, isVersion5));
    else if (directive === 'RewriteRule') {
      inbound.push(readRule(words, { at, conditions, sets: [], runs: [] }, ignore, isVersion5));
      conditions = [];
    } else if (directive === 'RewriteEngine') isEnabled = !/^(?:0|false|no|off)$/i.test(words.join(' '));
    else if (!/^(?:$|#|RewriteLog)/.test(directive)) ignore(`passes over ${quote(directive)}`);
  }
  return {
    inbound: isEnabled ? inbound : [],
    outbound: [],
    usesQuery: false,
    usesContext: false,
    decodeUsing: undefined,
  };
}

/** Each word is looked at alone, and the last one that means nothing else is the pattern. */
function readCondition(text: string, ignore: Ignore, isVersion5: boolean): WrittenCondition {
  const condition: WrittenCondition = {};
  for (const word of text.split(' ').map(java.trim).filter(Boolean)) {
    const [type, name] = (word === '$1' && isVersion5 ? 'request-uri' : typeOf(word))?.split(':') ?? [];
    const isNegated = word.startsWith('!');
    const fileTest = FILE_TESTS.get(word.slice(Number(isNegated)));
    if (type !== undefined) Object.assign(condition, { type, name: name ?? condition.name });
    else if (fileTest) condition.operator = (isNegated ? 'not' : 'is') + fileTest;
    else {
      if (/^\[[A-Za-z,]+\]$/.test(word)) ignore(`takes the flags ${word} of a condition for its pattern`);
      if (isNegated && isVersion5) condition.operator = 'notequal';
      else if (isNegated) ignore('takes a "!" in a condition for a part of the pattern, in version 4');
      condition.value = isNegated && isVersion5 ? word.slice(1) : word;
    }
  }
  return condition;
}

function readRule(words: readonly string[], rule: WrittenRule, ignore: Ignore, isVersion5: boolean): WrittenRule {
  const [from, to] = words;
  // Only the first variable is translated, wherever it stands.
  const [variable = ''] = /(?<!\\)%\{[-\w:]*\}/.exec(to ?? '') ?? [];
  const type = isVersion5 ? typeOf(variable) : undefined;
  rule.from = from;
  rule.to = type === undefined ? to : to?.replaceAll(variable, `%{${type}}`);
  for (const word of words.filter((each) => /^\[.+\]$/.test(each))) {
    for (const flag of java.split(word.slice(1, -1), ',')) applyFlag(rule, flag, ignore, isVersion5);
  }
  if (to === '-' && !isVersion5) rule.to = undefined;
  if (to === '-' && rule.sets.some((set) => set.type === 'status')) {
    ignore('sets the status for [F] and [G], but lets the request go on to its servlet');
  }
  return rule;
}

function applyFlag(rule: WrittenRule, flag: string, ignore: Ignore, isVersion5: boolean): void {
  const [, written = '', value] = /^([^=]*)(?:=(.*))?$/.exec(flag) ?? [];
  const is = (...names: string[]): boolean => names.includes(written.toLowerCase());
  // Any other flag after NC undoes it.
  if (isVersion5 || is('nocase', 'nc')) rule.isCaseSensitive = !is('nocase', 'nc');
  if (is('cookie', 'co')) {
    const [, name, content] = /^([^:]*)(?::(.*))?$/.exec(value ?? '') ?? [];
    rule.sets.push({ type: 'cookie', name, value: content });
  } else if (is('forbidden', 'f')) rule.sets.push({ type: 'status', value: '403' });
  else if (is('gone', 'g')) rule.sets.push({ type: 'status', value: '410' });
  else if (is('type', 't')) rule.sets.push({ type: 'content-type', value });
  else if (is('last', 'l')) rule.isLast = true;
  else if (is('proxy', 'p')) rule.type = 'proxy';
  else if (is('passthrough', 'pt')) rule.type = 'forward';
  else if (is('qsappend', 'qsa') && isVersion5) rule.appendsQuery = true;
  else if (is('redirect', 'r'))
    rule.type = value === '301' ? 'permanent-redirect' : value === '302' ? 'temporary-redirect' : 'redirect';
  else if (!is('nocase', 'nc', 'noescape', 'ne')) ignore(`passes over the flag ${quote(flag)}`);
}
