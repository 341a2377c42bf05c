import { messageOf, quote } from '../../../../core/printable.js';
import type { BeanValue } from '../../beans/bean.js';
import { isElement } from '../../beans/elements.js';
import { unsupported as unsupportedBean } from '../../beans/fault.js';
import { parseAccessExpression, USUAL_DIALECT, whyBroken, type Access } from '../access/expression.js';
import { grants, imaginedSubject } from '../access/grants.js';
import {
  allOf,
  ANY_REQUEST,
  anyOf,
  headerMatcher,
  HTTP_METHODS,
  isPrefixMapping,
  mvcMatcher,
  not,
  ownMatcher,
  type RequestMatcher,
} from '../matchers.js';
import { lowercasedRegex, versionedAnt, versionedRegex } from '../old-matchers.js';
import { UNSAFE_METHOD } from '../steps/csrf.js';
import { knownBean, PACKAGE, parseValue, portedMethod, type BeanSettings, type KnownClasses } from './beans.js';
import type { SecurityElement } from './element.js';
import { unsupported, type Reading } from './reading.js';

const SYNTAXES = ['ant', 'mvc', 'regex', 'ciRegex'] as const;

/** The last two are what `lowercase-comparisons` makes of a syntax in version 3.0. */
export type Syntax = (typeof SYNTAXES)[number] | 'exactCaseAnt' | 'lowercasedRegex';

function methodArgument(bean: BeanSettings): string | undefined {
  return bean.text('httpMethod', 1) || undefined;
}

function partsOf(bean: BeanSettings): RequestMatcher[] {
  return bean
    .required('requestMatchers', 0)
    .list()
    .map((part) => matcherBean(part, bean.reading));
}

/** `hasHeader` and `hasIpAddress`, with `and`, `or` and `not`. */
function expressionMatcher(value: BeanValue): RequestMatcher {
  const { text, at } = value.text();
  let access: Access;
  try {
    access = parseAccessExpression(text, [], { ...USUAL_DIALECT, isMatcher: true });
    const why = whyBroken(access);
    if (why !== undefined) throw new Error(why);
  } catch (thrown) {
    throw unsupportedBean(
      at,
      `the matcher ${quote(text)}: ${messageOf(thrown)}`,
      'Use hasHeader(name, value) and hasIpAddress(range).',
    );
  }
  return {
    description: quote(text),
    matches: (request) =>
      grants(
        access,
        imaginedSubject({ address: () => request.getRemoteAddr(), header: (name) => request.getHeader(name) }),
      ),
  };
}

const CURRENT_CLASSES: KnownClasses<RequestMatcher> = {
  'web.util.matcher.ELRequestMatcher': (bean) => expressionMatcher(bean.required('el', 0)),
  'web.util.matcher.AnyRequestMatcher': () => ANY_REQUEST,
  'web.util.matcher.AntPathRequestMatcher'(bean) {
    const [method, ignoreCase] = [
      methodArgument(bean),
      !(bean.flag('caseSensitive', 2) ?? !bean.reading.generation.lowercasesPaths),
    ];
    return parseValue(bean.required('pattern', 0), (text) => versionedAnt(text, method, bean.reading, ignoreCase));
  },
  'web.util.matcher.RegexRequestMatcher'(bean) {
    const [method, ignoreCase] = [methodArgument(bean), bean.flag('caseInsensitive', 2)];
    const pattern = bean.required('pattern', 0).text();
    try {
      return versionedRegex(pattern.text, method, bean.reading, ignoreCase);
    } catch (thrown) {
      throw unsupportedBean(pattern.at, `this pattern: ${messageOf(thrown)}`, 'Correct or simplify the pattern.');
    }
  },
  'web.util.matcher.RequestHeaderRequestMatcher': (bean) =>
    headerMatcher(bean.required('expectedHeaderName', 0).text().text, bean.text('expectedHeaderValue', 1)),
  'web.util.matcher.AndRequestMatcher': (bean) => allOf(partsOf(bean)),
  'web.util.matcher.OrRequestMatcher': (bean) => anyOf(partsOf(bean)),
  'web.util.matcher.NegatedRequestMatcher': (bean) =>
    not(matcherBean(bean.required('requestMatcher', 0), bean.reading)),
};

/** Before version 3.2 they lay one package higher. */
const MATCHER_CLASSES: KnownClasses<RequestMatcher> = Object.fromEntries(
  Object.entries(CURRENT_CLASSES).flatMap(([name, read]) => [
    [name, read],
    [name.replace('.matcher.', '.'), read],
  ]),
);

const DEFAULT_CSRF_MATCHER = `${PACKAGE}web.csrf.CsrfFilter.DEFAULT_CSRF_MATCHER`;

export function matcherBean(value: BeanValue, reading: Reading): RequestMatcher {
  const isBound = reading.environment.isReplaced(value.reference?.text ?? '') || value.isOutOfSight;
  if (!isBound && value.constant === DEFAULT_CSRF_MATCHER) return UNSAFE_METHOD;
  const known = knownBean(value, MATCHER_CLASSES, reading);
  if (known) return known.made;
  const description = `the matcher ${quote(value.reference?.text ?? value.bean().className.text)}`;
  return ownMatcher(
    description,
    portedMethod(value, 'matches', () => false, reading),
  );
}

/** The key of a map: a matcher, or text that is an expression. */
export function matcherKey(key: BeanValue, reading: Reading): RequestMatcher {
  return key.reference || key.element ? matcherBean(key, reading) : expressionMatcher(key);
}

export function syntaxOf(http: SecurityElement, usual?: Syntax): Syntax {
  const { generation, hasMvc } = http.reading;
  const chosen = http.choice('request-matcher', SYNTAXES) ?? http.choice('path-type', SYNTAXES) ?? usual;
  const lowercases = http.flag('lowercase-comparisons');
  if (generation.matchesUrls && lowercases === (chosen === 'regex'))
    return lowercases ? 'lowercasedRegex' : 'exactCaseAnt';
  if (chosen === 'mvc' && !hasMvc) http.reject('the application has no Spring MVC', 'Set request-matcher="ant".');
  return chosen ?? (generation.mvcPatterns && hasMvc ? 'mvc' : 'ant');
}

function mvcPattern(
  pattern: string,
  method: string | undefined,
  servletPath: string | undefined,
  reading: Reading,
): RequestMatcher {
  const { generation, context, environment, spring } = reading;
  if (!generation.mvcPatterns) throw new Error(`in version ${generation.name} the controllers decide what it matches`);
  const tunesMatching = context.elements.some(({ children }) =>
    children.some((child) => isElement(child, 'mvc', 'path-matching')),
  );
  if (tunesMatching) throw new Error('<mvc:path-matching> changes what it matches');
  const { servletMappings } = environment.deployment.descriptor;
  const hasPrefixServlets = servletMappings.some(({ urlPattern }) => isPrefixMapping(urlPattern.text));
  return mvcMatcher(pattern, method, spring, { servletPath, hasPrefixServlets });
}

/** What an `<http>` or, with `isRule`, an `<intercept-url>` applies to. Gives nothing after it has reported why. */
export function readMatcher(element: SecurityElement, syntax: Syntax, isRule: boolean): RequestMatcher | undefined {
  const { reading } = element;
  const method = isRule ? element.choice('method', HTTP_METHODS) : undefined;
  const servletPath = isRule ? element.text('servlet-path') : undefined;
  if (servletPath !== undefined && syntax !== 'mvc') {
    element.reject('servlet-path needs request-matcher="mvc"', 'Put the servlet path into the pattern.');
  }
  if (!isRule) element.rejectTogether('pattern', 'request-matcher-ref');
  const hasPattern = element.has('pattern');
  if (element.has('request-matcher-ref')) return element.bean('request-matcher-ref', matcherBean);
  if (!isRule && !hasPattern) return ANY_REQUEST;
  const pattern = element.required('pattern');
  if (!pattern) return undefined;
  const { text, at } = pattern;
  if ((text === '/**' || text === '**') && method === undefined) return ANY_REQUEST;
  try {
    if (syntax === 'mvc') return mvcPattern(text, method, servletPath, reading);
    if (syntax === 'ant') return versionedAnt(text, method, reading);
    if (syntax === 'exactCaseAnt') return versionedAnt(text, method, reading, false);
    return syntax === 'lowercasedRegex'
      ? lowercasedRegex(text, method)
      : versionedRegex(text, method, reading, syntax === 'ciRegex');
  } catch (thrown) {
    const fix = syntax === 'mvc' ? 'Set request-matcher="ant" on <http>.' : 'Correct or simplify the pattern.';
    reading.report(unsupported(at, `the ${syntax} pattern ${quote(text)}: ${messageOf(thrown)}`, fix));
    return undefined;
  }
}
