import { error, warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import { parseJavaBoolean, parseJavaInt } from '../../java/numbers.js';
import { parseUri } from '../../java/uri.js';
import { ServletException } from '../../servlet/exceptions.js';
import { defineFilter, type FilterSetup } from '../define-filter.js';
import { beanProperty, flag, InvalidValue, type ParamTable, type ParamValues } from '../params.js';
import type { Setting } from '../policy.js';

const FRAME_OPTIONS = ['DENY', 'SAMEORIGIN', 'ALLOW-FROM'] as const;
const HSTS = 'Strict-Transport-Security';

function frameOption(text: string): (typeof FRAME_OPTIONS)[number] {
  const option = FRAME_OPTIONS.find((known) => known === text.toUpperCase());
  if (option) return option;
  throw new InvalidValue(`${quote(text)} is no option`, `Give one of ${FRAME_OPTIONS.join(', ')}.`);
}

function uri(text: string): string {
  if (parseUri(text)) return text;
  throw new InvalidValue(`${quote(text)} is not a URI`, 'Give one origin, such as https://portal.example.');
}

const PARAMS = {
  hstsEnabled: flag(true, 'Whether to send `Strict-Transport-Security` on secure requests.'),
  hstsMaxAgeSeconds: {
    parse: parseJavaInt,
    default: '0',
    doc: 'Its `max-age`. Zero tells browsers to forget the rule.',
  },
  hstsIncludeSubDomains: flag(false, 'Whether it has `includeSubDomains`.'),
  hstsPreload: { ...flag(false, 'Whether it has `preload`.'), onlyWith: 'hstsPreload' },
  antiClickJackingEnabled: flag(true, 'Whether to send `X-Frame-Options`.'),
  antiClickJackingOption: { parse: frameOption, default: 'DENY', doc: '`DENY`, `SAMEORIGIN` or `ALLOW-FROM`.' },
  antiClickJackingUri: { parse: uri, doc: 'What follows `ALLOW-FROM`.' },
  blockContentTypeSniffingEnabled: flag(true, 'Whether to send `X-Content-Type-Options: nosniff`.'),
  xssProtectionEnabled: {
    parse: parseJavaBoolean,
    default: (tomcat): string => String(tomcat.has('xssProtectionByDefault')),
    onlyWith: 'xssProtectionParameter',
    doc: 'Whether to send `X-XSS-Protection: 1; mode=block`.',
  },
} as const satisfies ParamTable;

type Params = ParamValues<typeof PARAMS>;
type Header = { readonly name: string; readonly value: string };

function plainHeaders(params: Params): Header[] {
  const { antiClickJackingOption: option, antiClickJackingUri: from } = params;
  return [
    params.antiClickJackingEnabled && {
      name: 'X-Frame-Options',
      value: option === 'ALLOW-FROM' ? `${option} ${from ?? 'null'}` : option,
    },
    params.blockContentTypeSniffingEnabled && { name: 'X-Content-Type-Options', value: 'nosniff' },
    params.xssProtectionEnabled && { name: 'X-XSS-Protection', value: '1; mode=block' },
  ].filter((header) => header !== false);
}

function secureHeaders(params: Params): Header[] {
  if (!params.hstsEnabled) return plainHeaders(params);
  const scope = (params.hstsIncludeSubDomains ? ';includeSubDomains' : '') + (params.hstsPreload ? ';preload' : '');
  return [{ name: HSTS, value: `max-age=${Math.max(params.hstsMaxAgeSeconds, 0)}${scope}` }, ...plainHeaders(params)];
}

const DEPENDENTS = [
  ['hstsEnabled', ['hstsMaxAgeSeconds', 'hstsIncludeSubDomains', 'hstsPreload']],
  ['antiClickJackingEnabled', ['antiClickJackingOption']],
] as const;

function* idleSettings({ setting }: FilterSetup<typeof PARAMS>): Iterable<Finding> {
  const asksFor = ({ isDefault, value }: Setting<unknown>): boolean => !isDefault && Boolean(value);
  for (const [switchName, names] of DEPENDENTS) {
    if (setting(switchName).value) continue;
    for (const { parameter, at } of names.map((name) => setting(name)).filter(asksFor)) {
      const message = `${parameter} has no effect, since ${switchName} is false`;
      yield warning('PARAMETER_NO_EFFECT', at, message, `Remove it, or set ${switchName} to true.`);
    }
  }
  const wish = [setting('hstsEnabled'), setting('hstsIncludeSubDomains'), setting('hstsPreload')].find(asksFor);
  if (wish && setting('hstsEnabled').value && setting('hstsMaxAgeSeconds').isDefault) {
    const message = `${wish.parameter} has no effect: hstsMaxAgeSeconds is 0 by default, which ends HSTS at once`;
    yield warning('PARAMETER_NO_EFFECT', wish.at, message, 'Set hstsMaxAgeSeconds, such as to 31536000.');
  }
}

export const headerSecurityFilter = defineFilter({
  doc: 'Sets response headers that ask the browser for HTTPS only, no framing and no guessing of content types.',
  unknownParams: 'fatal',
  paramName: beanProperty,
  params: PARAMS,
  traits: ({ hstsEnabled }) => (hstsEnabled ? { reads: ['scheme'] } : {}),

  *validate({ antiClickJackingOption: option, antiClickJackingUri: from }, { setting, tomcat }) {
    if (option === 'ALLOW-FROM' && from === undefined) {
      const { at } = setting('antiClickJackingOption');
      const severity = tomcat.has('allowFromNeedsUri') ? error : warning;
      yield severity('PARAMETER_MISSING', at, 'ALLOW-FROM needs antiClickJackingUri', 'Set it, or choose SAMEORIGIN.');
    } else if (option !== 'ALLOW-FROM' && from) {
      const message = `antiClickJackingUri is not sent with ${option}`;
      yield warning(
        'PARAMETER_NO_EFFECT',
        setting('antiClickJackingUri').at,
        message,
        'Remove it, or choose ALLOW-FROM.',
      );
    }
  },

  policies: (params, setup) => [
    { kind: 'headers', names: secureHeaders(params).map(({ name }) => name) },
    { kind: 'advice', findings: () => idleSettings(setup) },
  ],

  create(params) {
    const plain = plainHeaders(params);
    const secure = secureHeaders(params);
    return function doFilter(request, response, chain) {
      if (response.isCommitted())
        throw new ServletException('the response is committed, so no security header can be added');
      for (const { name, value } of request.isSecure() ? secure : plain) response.setHeader(name, value);
      return chain.doFilter(request, response);
    };
  },
});
