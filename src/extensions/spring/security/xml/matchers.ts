import { messageOf, quote } from '../../../../core/printable.js';
import type { BeanValue } from '../../beans/bean.js';
import { isElement } from '../../beans/elements.js';
import { unsupported as unsupportedBean } from '../../beans/fault.js';
import {
  allOf,
  antMatcher,
  ANY_REQUEST,
  anyOf,
  headerMatcher,
  HTTP_METHODS,
  isPrefixMapping,
  mvcMatcher,
  not,
  ownMatcher,
  regexMatcher,
  type RequestMatcher,
} from '../matchers.js';
import { UNSAFE_METHOD } from '../steps/csrf.js';
import { knownBean, PACKAGE, parseValue, portedMethod, type BeanSettings, type KnownClasses } from './beans.js';
import type { SecurityElement } from './element.js';
import { unsupported, type Reading } from './reading.js';

const SYNTAXES = ['ant', 'mvc', 'regex', 'ciRegex'] as const;

export type Syntax = (typeof SYNTAXES)[number];

function methodArgument(bean: BeanSettings): string | undefined {
  return bean.text('httpMethod', 1) || undefined;
}

function partsOf(bean: BeanSettings): RequestMatcher[] {
  return bean
    .required('requestMatchers', 0)
    .list()
    .map((part) => matcherBean(part, bean.reading));
}

const MATCHER_CLASSES: KnownClasses<RequestMatcher> = {
  'web.util.matcher.AntPathRequestMatcher'(bean) {
    const [method, ignoreCase] = [methodArgument(bean), bean.flag('caseSensitive', 2) === false];
    return parseValue(bean.required('pattern', 0), (text) => antMatcher(text, method, bean.reading.spring, ignoreCase));
  },
  'web.util.matcher.RegexRequestMatcher'(bean) {
    const [method, ignoreCase] = [methodArgument(bean), bean.flag('caseInsensitive', 2)];
    const pattern = bean.required('pattern', 0).text();
    try {
      return regexMatcher(pattern.text, method, ignoreCase);
    } catch (thrown) {
      throw unsupportedBean(pattern.at, `this pattern: ${messageOf(thrown)}`);
    }
  },
  'web.util.matcher.RequestHeaderRequestMatcher': (bean) =>
    headerMatcher(bean.required('expectedHeaderName', 0).text().text, bean.text('expectedHeaderValue', 1)),
  'web.util.matcher.AndRequestMatcher': (bean) => allOf(partsOf(bean)),
  'web.util.matcher.OrRequestMatcher': (bean) => anyOf(partsOf(bean)),
  'web.util.matcher.NegatedRequestMatcher': (bean) =>
    not(matcherBean(bean.required('requestMatcher', 0), bean.reading)),
};

const DEFAULT_CSRF_MATCHER = `${PACKAGE}web.csrf.CsrfFilter.DEFAULT_CSRF_MATCHER`;

export function matcherBean(value: BeanValue, reading: Reading): RequestMatcher {
  const isBound = reading.environment.isReplaced(value.reference?.text ?? '');
  if (!isBound && value.constant === DEFAULT_CSRF_MATCHER) return UNSAFE_METHOD;
  const known = knownBean(value, MATCHER_CLASSES, reading);
  if (known) return known.made;
  const description = `the matcher ${quote(value.reference?.text ?? value.bean().className.text)}`;
  return ownMatcher(
    description,
    portedMethod(value, 'matches', () => false, reading),
  );
}

export function syntaxOf(http: SecurityElement): Syntax {
  const { generation, hasMvc } = http.reading;
  const chosen = http.choice('request-matcher', SYNTAXES);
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
    return syntax === 'ant'
      ? antMatcher(text, method, reading.spring)
      : regexMatcher(text, method, syntax === 'ciRegex');
  } catch (thrown) {
    const fix = syntax === 'mvc' ? 'Set request-matcher="ant" on <http>.' : 'Correct or simplify the pattern.';
    reading.report(unsupported(at, `the ${syntax} pattern ${quote(text)}: ${messageOf(thrown)}`, fix));
    return undefined;
  }
}
