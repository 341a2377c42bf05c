import { note, warning, type Finding } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import { quote } from '../../core/printable.js';
import { retyped } from '../../core/suspicious-characters.js';
import type { CorsPolicy, Setting } from '../../filters/policy.js';
import { policiesOf } from '../components.js';
import { eachEntry } from '../list-entries.js';
import type { Survey } from '../survey.js';

type List = Setting<readonly string[]>;

const FOREIGN_ORIGIN = 'https://stranger.example';
const WEB_SCHEMES = ['https', 'http'];
const PRIVATE_DOMAIN = /\.(?:localhost|local|internal|test)$/;

/** Turns a wildcard pattern, or the regular expression that was written in its place, into an origin meant by it. */
const PATTERN_EXAMPLES: readonly (readonly [RegExp, string])[] = [
  [/^\^|\$$|:\[\*\]/g, ''],
  [/:\[(\d+)[\d,]*\]/, ':$1'],
  [/:\*/, ':8080'],
  [/^(?:\*|https?[*?]):\/\//, 'https://'],
  [/(?<=^|\/\/)\.\*|\*/g, 'a'],
  [/\\\./g, '.'],
];

export function* checkOrigins({ components }: Survey): Iterable<Finding> {
  for (const policy of components.all.flatMap((component) => policiesOf(component, 'cors'))) {
    const { anyOrigin, origins, originPatterns } = policy;
    if (anyOrigin) {
      yield* openToEverySite(policy);
      continue;
    }
    yield* eachEntry(origins.value, (entry) => checkEntry(entry, policy));
    if (originPatterns) yield* eachEntry(originPatterns.value, (entry) => checkPattern(entry, originPatterns, policy));
    if (!origins.value.some(Boolean) && !originPatterns?.value.length) yield noOrigins(origins);
    if (policy.allowsOrigin('null')) yield* eachEntry(['null'], () => [nullOrigin(policy)]);
  }
}

/** These filters echo the origin where a browser would refuse `*`, and some do so out of the box. */
function* openToEverySite({ origins, originPatterns, credentials, allowsOrigin }: CorsPolicy): Iterable<Finding> {
  if (!credentials.value || !allowsOrigin(FOREIGN_ORIGIN)) return;
  const { parameter, isDefault, at } = originPatterns?.value.includes('*') ? originPatterns : origins;
  const byDefault = (applies: boolean): string => (applies ? ' by default' : '');
  yield warning(
    'CORS_OPEN_TO_EVERY_SITE',
    isDefault ? credentials.at : at,
    `any site can read responses with its visitor's credentials: ${parameter} is *${byDefault(isDefault)}, ` +
      `and ${credentials.parameter} is true${byDefault(credentials.isDefault)}`,
    `List the trusted origins in ${parameter}, or set ${credentials.parameter} to false.`,
  );
}

function noOrigins({ parameter, isDefault, at }: List): Finding {
  const message = `${parameter} is ${isDefault ? 'not set' : 'empty'}, so no other origin is allowed`;
  return warning('ORIGINS_EMPTY', at, message, `List the origins in ${parameter}, such as https://app.example.com.`);
}

function nullOrigin({ origins, credentials }: CorsPolicy): Finding {
  const gain = credentials.value ? " and read responses with its visitor's credentials" : '';
  const message = `any site can send the origin "null" from a sandboxed frame${gain}`;
  const fix = 'Remove it, and serve the page that needs it over HTTP.';
  return (credentials.value ? warning : note)('ORIGIN_NULL', origins.at, message, fix);
}

/** The `Origin` that a page at this address would send, if it can be told. */
function originOf(written: string): string | undefined {
  const [, scheme = 'https', rest = ''] = /^(?:([a-z][\w+.-]*)(?::\/\/+|:\/|\/\/)|\/\/)?(.*)$/is.exec(written) ?? [];
  const url = `${nearMiss(scheme.replace(/^ws/, 'http'), WEB_SCHEMES, 1) ?? scheme.toLowerCase()}://${rest}`;
  if (!URL.canParse(url) || /[\\^$|()]/.test(rest)) return undefined;
  const { protocol, host } = new URL(url);
  return `${protocol}//${host}`;
}

function* checkEntry(entry: string, { origins: { parameter, at }, allowsOrigin }: CorsPolicy): Iterable<Finding> {
  // Packaged applications on old phones send this.
  if ((entry === 'null' || entry.startsWith('file://')) && allowsOrigin(entry)) return;
  if (entry === 'null') {
    yield warning(
      'ORIGIN_NEVER_SENT',
      at,
      `this filter refuses the origin "null", though ${parameter} lists it`,
      'Remove it.',
    );
    return;
  }
  if (entry.includes('*')) {
    const fix = entry === '*' ? 'Write * alone, or remove it.' : 'List each origin in full.';
    yield warning('WILDCARD_LITERAL', at, `${quote(entry)} in ${parameter} is plain text, and matches no origin`, fix);
    return;
  }
  const pieces = retyped(entry)
    .split(/[\s,;|"']+/)
    .filter(Boolean);
  const meant = pieces.map((piece) => (piece === 'null' ? undefined : originOf(piece)));
  if (retyped(entry) === entry && meant.every((origin) => origin !== undefined && allowsOrigin(origin))) return;
  const fix = meant.includes(undefined)
    ? 'Write each origin as scheme://host[:port], or remove it.'
    : `Write ${meant.map((origin) => quote(origin ?? '')).join(' and ')}${meant.length > 1 ? ' as separate entries' : ''}.`;
  yield warning('ORIGIN_NEVER_SENT', at, `${quote(entry)} in ${parameter} matches no origin that a browser sends`, fix);
}

function* checkPattern(written: string, { parameter, at }: List, policy: CorsPolicy): Iterable<Finding> {
  for (const pattern of written.split(/,(?![^[\]]*\])/).map((piece) => piece.trim())) {
    const subject = `${quote(pattern)} in ${parameter}`;
    const example = originOf(PATTERN_EXAMPLES.reduce((text, [part, plain]) => text.replace(part, plain), pattern));
    const stranger = foreignMatchOf(pattern, policy);
    if (stranger !== undefined) {
      const message = `${subject} also matches ${quote(stranger)}, a domain that is not yours`;
      const fix = 'Put a * only before a dot and your whole domain, as in https://*.example.com, or after the colon.';
      yield warning('ORIGIN_PATTERN_WIDE', at, message, fix);
    } else if (example !== undefined && !/[?[]/.test(hostOf(pattern)) && !policy.allowsOrigin(example)) {
      const fix =
        pattern === written
          ? 'Write scheme://host[:port] in lower case with no path, and a plain * for the part that varies.'
          : 'Give each pattern an entry of its own: this version does not split at commas.';
      yield warning('ORIGIN_NEVER_SENT', at, `${subject} does not match an origin such as ${quote(example)}`, fix);
    }
  }
}

function hostOf(pattern: string): string {
  return pattern.replace(/^.*:\/\//, '').replace(/(?::(?:\*|\d+|\[[\d,*]*\]))?\/?$/, '');
}

/** An allowed origin under another's domain. A host that is a lone `*` is plainly meant so, unless with credentials. */
function foreignMatchOf(pattern: string, { allowsOrigin, credentials }: CorsPolicy): string | undefined {
  const host = hostOf(pattern);
  const isOwn = !host.split('.').slice(-2).join().includes('*') || PRIVATE_DOMAIN.test(host);
  if (isOwn || (host === '*' && !credentials.value)) return undefined;
  const foreign = host
    .replace(/\.?\*$/, '.stranger.example')
    .replaceAll('*', 'stranger')
    .replace(/^\./, '');
  const port = /:\[?(\d+)[\d,\]]*$/.exec(pattern)?.[1] ?? '8080';
  const candidates = WEB_SCHEMES.flatMap((scheme) => [`${scheme}://${foreign}`, `${scheme}://${foreign}:${port}`]);
  return candidates.find(allowsOrigin);
}
