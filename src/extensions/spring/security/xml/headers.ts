import { quote } from '../../../../core/printable.js';
import { javaTrim } from '../../../../java/strings.js';
import type { BeanValue } from '../../beans/bean.js';
import {
  CACHE_CONTROL,
  CONTENT_TYPE_OPTIONS,
  contentSecurityPolicy,
  frameOptions,
  hsts,
  onlyFor,
  POLICY_HEADERS,
  staticHeader,
  XSS_VALUES,
  xssProtection,
  type HeaderWriter,
  singleHeader,
} from '../steps/headers.js';
import { springBean, type KnownClasses } from './beans.js';
import type { SecurityElement } from './element.js';
import { matcherBean } from './matchers.js';
import { unsupported, type Reading } from './reading.js';

type ReadWriter = (element: SecurityElement | undefined, reading: Reading) => HeaderWriter;

const readHsts: ReadWriter = (element) =>
  hsts({
    maxAgeSeconds: element?.number('max-age-seconds'),
    includeSubDomains: element?.flag('include-subdomains'),
    preload: element?.flag('preload'),
    matcher: element?.bean('request-matcher-ref', matcherBean),
  });

const readXss: ReadWriter = (element, { generation }) => {
  const value = element?.choice('header-value', XSS_VALUES);
  if (value !== undefined || !element || !generation.xssSwitches)
    return xssProtection(value ?? generation.xssProtection);
  const [enabled, block] = [element.flag('enabled'), element.flag('block')];
  if (enabled === false && block) element.reject('block needs enabled', 'Remove one of the two.');
  if (block === false) return xssProtection('1');
  return xssProtection(enabled === false ? '0' : generation.xssProtection);
};

const readFrameOptions: ReadWriter = (element, { report }) => {
  const policy = element?.choice('policy', ['DENY', 'SAMEORIGIN', 'ALLOW-FROM']) ?? 'DENY';
  if (policy !== 'ALLOW-FROM') return frameOptions(policy);
  const [strategy, origin] = [element?.required('strategy'), element?.required('value')];
  if (strategy && strategy.text !== 'static') {
    const fix = 'Browsers ignore ALLOW-FROM. Use frame-ancestors in <content-security-policy>.';
    report(unsupported(strategy.at, `the strategy ${quote(strategy.text)}`, fix));
  }
  return staticHeader('X-Frame-Options', `ALLOW-FROM ${origin?.text ?? ''}`);
};

/** The writers that are there unless they are switched off, in Spring's order. */
const DEFAULT_WRITERS: Readonly<Record<string, ReadWriter>> = {
  'cache-control': () => CACHE_CONTROL,
  hsts: readHsts,
  'xss-protection': readXss,
  'frame-options': readFrameOptions,
  'content-type-options': () => CONTENT_TYPE_OPTIONS,
};

function frameMode(text: string): 'DENY' | 'SAMEORIGIN' {
  if (text === 'DENY' || text === 'SAMEORIGIN') return text;
  throw new Error(`${quote(text)} is neither DENY nor SAMEORIGIN`);
}

const WRITER_CLASSES: KnownClasses<HeaderWriter> = {
  'web.header.writers.StaticHeadersWriter': (bean) =>
    staticHeader(bean.required('headerName', 0).text().text, ...bean.strings('headerValues', 1)),
  'web.header.writers.CacheControlHeadersWriter': () => CACHE_CONTROL,
  'web.header.writers.XContentTypeOptionsHeaderWriter': () => CONTENT_TYPE_OPTIONS,
  'web.header.writers.frameoptions.XFrameOptionsHeaderWriter': (bean) =>
    frameOptions(bean.parsed(frameMode, 'frameOptionsMode', 0) ?? 'DENY'),
  'web.header.writers.DelegatingRequestMatcherHeaderWriter': (bean) =>
    onlyFor(
      matcherBean(bean.required('requestMatcher', 0), bean.reading),
      writerBean(bean.required('delegateHeaderWriter', 1), bean.reading),
    ),
};

export function writerBean(value: BeanValue, reading: Reading): HeaderWriter {
  return springBean(value, WRITER_CLASSES, reading);
}

/** Spring converts the value to a `String[]`, so each item between commas becomes a line of its own. */
function linesOf(value: string): string[] {
  return value.split(',').map(javaTrim);
}

function* policyWriters(headers: SecurityElement): Iterable<HeaderWriter | undefined> {
  const csp = headers.child('content-security-policy');
  yield csp && contentSecurityPolicy(csp.required('policy-directives')?.text ?? '', csp.flag('report-only') ?? false);
  const feature = headers.child('feature-policy');
  yield feature && staticHeader('Feature-Policy', feature.required('policy-directives')?.text ?? '');
  const permissions = headers.child('permissions-policy');
  yield permissions && staticHeader('Permissions-Policy', permissions.required('policy')?.text ?? '');
  for (const [name, values] of Object.entries(POLICY_HEADERS)) {
    const element = headers.child(name.toLowerCase());
    const unset = name === 'Referrer-Policy' ? 'no-referrer' : undefined;
    const policy = element && (element.choice('policy', values) ?? unset);
    yield policy === undefined ? undefined : singleHeader(name, policy);
  }
  for (const header of headers.children('header')) {
    const [name, value] = [header.text('name'), header.text('value')];
    if (header.has('ref')) yield header.bean('ref', writerBean);
    else if (name !== undefined && value !== undefined) yield staticHeader(name, ...linesOf(value));
    else header.reject('<header> is incomplete', 'Give it a name and a value.');
  }
}

export function readHeaders(http: SecurityElement): HeaderWriter[] {
  const headers = http.child('headers');
  const isDisabled = headers?.flag('disabled') ?? false;
  // In version 3, only an empty <headers> has the defaults.
  const isWanted = http.reading.generation.secureByDefault || headers?.hasChildren === false;
  const hasDefaults = !headers?.flag('defaults-disabled') && !isDisabled && isWanted;
  const usual = Object.entries(DEFAULT_WRITERS).map(([name, read]) => {
    const element = headers?.child(name);
    const writer = read(element, http.reading);
    if (!element?.flag('disabled')) return element || hasDefaults ? writer : undefined;
    if (element.attributeCount > 1) element.reject(`<${name}> is disabled, but has settings`, 'Remove them.');
    return undefined;
  });
  const writers = [...usual, ...(headers ? policyWriters(headers) : [])].filter((writer) => writer !== undefined);
  if (isDisabled && writers.length > 0) headers?.reject('<headers> is disabled, but has children', 'Remove them.');
  return writers;
}
