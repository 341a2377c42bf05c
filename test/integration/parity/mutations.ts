// Changes one value or one mapping of a descriptor at a time. It knows XML, and nothing of how requests are drawn.

const OTHER_WORDS = {
  true: 'false',
  false: 'true',
  GET: 'PATCH',
  HEAD: 'PUT',
  POST: 'PATCH',
  PUT: 'PATCH',
  DELETE: 'PATCH',
  OPTIONS: 'POST',
  SAMEORIGIN: 'DENY',
  CONFIDENTIAL: 'NONE',
  REQUEST: 'INCLUDE',
  FORWARD: 'ERROR',
  BASIC: 'FORM',
  stateless: 'always',
  permitAll: 'denyAll',
  'isAuthenticated()': 'permitAll',
  '*': 'https://only.example',
  'windows-1252': 'ISO-8859-1',
  Shift_JIS: 'EUC-JP',
  'ISO-8859-2': 'ISO-8859-1',
  'ISO-8859-15': 'UTF-8',
};

function altered(value: string): string[] {
  if (Object.hasOwn(OTHER_WORDS, value)) return [OTHER_WORDS[value]];
  const numbers = [...value.matchAll(/\b\d+\b/g)];
  if (numbers.length === 0)
    return [
      value
        .replace(/[a-z]+/i, (word) => (word === 'https' ? 'http' : `${word}s`))
        .replace(/hasRoles?\('/, "hasRole('X")
        .replace('hasAuthoritys', 'hasRole'),
    ];
  return [numbers[0], numbers.at(-1)].map(
    ({ 0: digits, index }) => value.slice(0, index) + (Number(digits) + 1) + value.slice(index + digits.length),
  );
}

/** Each item of a list or a choice altered, and left out. */
function valueChanges(value: string): string[] {
  const separator = value.includes('|') ? '|' : ',';
  const items = value.split(separator);
  return items.flatMap((item, index) => [
    ...altered(item).map((other) => items.with(index, other).join(separator)),
    ...(items.length > 1 ? [items.toSpliced(index, 1).join(separator)] : []),
  ]);
}

function patternChanges(pattern: string): string[] {
  if (pattern.startsWith('*.')) return [`${pattern}x`, `/only${pattern.slice(1)}`];
  const [, folder, stars] = /^(.*)\/(\*+)$/.exec(pattern) ?? [];
  if (stars === undefined) return pattern === '/' ? ['/only'] : [`${pattern}s`, `${pattern}/*`];
  return [`${folder}/only/${stars}`, ...(folder === '' ? [] : [folder, `${folder}s/${stars}`])];
}

const element = (names) => new RegExp(`(?<=<(?:${names})>)[^<]+`, 'g');
const attribute = (names) => new RegExp(`(?<=\\s(?:${names})=")[^"]+`, 'g');

const OPERATORS = [
  [
    element('param-value|value|http-method|http-method-omission|dispatcher|transport-guarantee|realm-name'),
    valueChanges,
  ],
  [element('error-code|location|form-login-page|form-error-page|session-timeout|name|secure|max-age'), valueChanges],
  [/(?<=<auth-constraint>(?:<role-name>\w+<\/role-name>)?<role-name>)\w+/g, valueChanges],
  [attribute('access|method|create-session|disabled|deny|remoteIpHeader|protocolHeader|value'), valueChanges],
  [element('url-pattern'), patternChanges],
  [attribute('pattern|key'), patternChanges],
  [
    /<(init-param|filter-mapping|security-constraint|auth-constraint|error-page|servlet-mapping)>.*?<\/\1>/gs,
    () => [''],
  ],
  [/<(?:intercept-url|Valve) [^>]*\/>/g, () => ['']],
] as const;

/** The probe's own script is the application's code, and no part of the policy. */
const isScript = (text, index) =>
  text.endsWith('steps</param-name><param-value>', index) || text.startsWith('<init-param><param-name>steps', index);

export function mutantsOf(text: string): { change: string; text: string }[] {
  const mutants = OPERATORS.flatMap(([finder, changes]) =>
    [...text.matchAll(finder)]
      .filter(({ index }) => !isScript(text, index))
      .flatMap(({ 0: found, index }) =>
        changes(found).map((other) => ({
          change: `line ${text.slice(0, index).split('\n').length}: ${found} → ${other || 'nothing'}`,
          text: text.slice(0, index) + other + text.slice(index + found.length),
        })),
      ),
  );
  return [...new Map(mutants.map((mutant) => [mutant.text, mutant])).values()].filter((mutant) => mutant.text !== text);
}
