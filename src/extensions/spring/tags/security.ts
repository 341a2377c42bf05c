// Spring Security's tags.
import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { messageOf, quote } from '../../../core/printable.js';
import { toText } from '../../../filters/tags/coercion.js';
import { deliver } from '../../../filters/tags/results.js';
import { defineTag, STRING, type TagDefinition } from '../../../filters/tags/tag-library.js';
import { NotSupportedError } from '../../../java/not-supported.js';
import { IllegalArgumentException } from '../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import { HttpServletRequestWrapper } from '../../../servlet/request-wrapper.js';
import { ExpressionError, parseAccessExpression, USUAL_DIALECT, type Dialect } from '../security/access/expression.js';
import { RequestContext, type Authentication } from '../security/context.js';
import { ANY_REQUEST, firstMatch } from '../security/matchers.js';
import type { AccessRule } from '../security/model.js';
import { Question, unmatchedRule } from '../security/steps/authorization.js';
import { offeredToken, type CsrfToken } from '../security/steps/csrf-token.js';
import { propertyAt } from './binding.js';
import { runningSecurity } from './running-security.js';

const ELSEWHERE = 'the page uses the tags of Spring Security, which does not run here';
const KNOWN_PROPERTY = /^(?:name|authenticated|authorities|principal|principal\.(?:username|authorities))$/;

function authenticationOf(page: PageContext): Authentication | null {
  const { authentication } = RequestContext.of(page.getRequest());
  if (!authentication && !runningSecurity.has(page.getServletContext())) throw new NotSupportedError(ELSEWHERE);
  return authentication;
}

function admits(rule: AccessRule, request: HttpServletRequest, authentication: Authentication): Awaitable<boolean> {
  return andThen(new Question(rule, request, authentication).answer(), (granted) => granted === true);
}

function whyNotUnderstood(access: string): string | undefined {
  try {
    return void parseAccessExpression(access);
  } catch (thrown) {
    if (!(thrown instanceof ExpressionError)) throw thrown;
    return `the expression ${quote(access)} is not supported: ${messageOf(thrown)}`;
  }
}

const rulesByDialect = new WeakMap<Dialect, Map<string, AccessRule>>();
const MOST_RULES = 1000;

/** The version decides whether `hasRole` adds a prefix, and the expression handler may have a role hierarchy. */
function ruleOf(text: string, page: PageContext): AccessRule {
  const dialect = runningSecurity.get(page.getServletContext())?.dialect ?? USUAL_DIALECT;
  const rules = rulesByDialect.get(dialect) ?? new Map<string, AccessRule>();
  rulesByDialect.set(dialect, rules);
  const known = rules.get(text);
  if (known) return known;
  const obstacle = whyNotUnderstood(text);
  if (obstacle !== undefined) throw new NotSupportedError(obstacle);
  const rule = {
    at: { file: 'sec:authorize', line: 1, column: 1 },
    matcher: ANY_REQUEST,
    access: parseAccessExpression(text, [], dialect),
    text,
  };
  if (rules.size < MOST_RULES) rules.set(text, rule);
  return rule;
}

/** A request that the same user might make. As in Spring, it has no headers. */
class ImaginedRequest extends HttpServletRequestWrapper {
  constructor(
    request: HttpServletRequest,
    private readonly path: string,
    private readonly verb: string,
  ) {
    super(request);
  }

  override getMethod(): string {
    return this.verb;
  }
  override getRequestURI(): string {
    return this.getContextPath() + this.path;
  }
  override getServletPath(): string {
    return this.path;
  }
  override getPathInfo(): null {
    return null;
  }
  override getQueryString(): null {
    return null;
  }
  override getHeader(): null {
    return null;
  }
}

function mayVisit(page: PageContext, path: string, method: string, authentication: Authentication): Awaitable<boolean> {
  const model = runningSecurity.get(page.getServletContext());
  if (!model) throw new NotSupportedError(ELSEWHERE);
  const request = new ImaginedRequest(page.getRequest(), path, method);
  const chain = firstMatch(model.chains, request);
  if (chain?.unported !== undefined) throw new NotSupportedError(`the rules for ${quote(path)} do not run here`);
  const authorization = chain?.http?.authorization;
  return (
    !authorization ||
    admits(firstMatch(authorization.rules, request) ?? unmatchedRule(authorization), request, authentication)
  );
}

const authorize = defineTag({
  attributes: {
    access: STRING,
    url: STRING,
    method: 'name',
    var: 'name',
    ifAllGranted: STRING,
    ifAnyGranted: STRING,
    ifNotGranted: STRING,
  },
  body: 'included',
  whyUnsupported(attributes) {
    const access = attributes.get('access');
    return access?.trim() ? whyNotUnderstood(access) : undefined;
  },
  start({ page, attributes }) {
    const { access, url, method, ifAllGranted, ifAnyGranted, ifNotGranted } = attributes;
    const authentication = authenticationOf(page);
    const decide = (): Awaitable<boolean> => {
      if (access?.trim())
        return authentication !== null && admits(ruleOf(access, page), page.getRequest(), authentication);
      if (url?.trim())
        return authentication !== null && mayVisit(page, url, method?.toUpperCase() ?? 'GET', authentication);
      // The attributes of Spring Security 3.
      const held = (list: string | null | undefined): boolean[] =>
        (list?.match(/[^\s,]+/g) ?? []).map((authority) => authentication?.authorities.includes(authority) ?? false);
      const [all, any, none] = [held(ifAllGranted), held(ifAnyGranted), held(ifNotGranted)];
      const isAsked = all.length + any.length + none.length > 0;
      return isAsked && !all.includes(false) && (any.length === 0 || any.includes(true)) && !none.includes(true);
    };
    return andThen(decide(), (isGranted) => {
      if (attributes.var !== undefined) page.setAttribute(attributes.var, isGranted);
      return isGranted;
    });
  },
});

/** What the property of `sec:authentication` is read from. A port may add a `principal` of its own to the login. */
function beanOf(login: Authentication & { principal?: unknown }): object {
  const authorities = login.authorities.toSorted().map((authority) => ({ authority, toString: () => authority }));
  const user = { username: login.name, authorities, toString: () => login.name };
  return {
    ...login,
    authenticated: true,
    authorities,
    principal: login.principal ?? (login.anonymous ? login.name : user),
  };
}

/** Everything but letters and digits. */
function escapeEntities(text: string): string {
  const named: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };
  return text
    .replace(/[\0-\b\x0e-\x1b\x7f-\x9f\p{Cn}]/gu, '')
    .replace(/[^a-zA-Z\d]/gu, (character) => named[character] ?? `&#${character.codePointAt(0)};`);
}

const authentication = defineTag({
  attributes: { property: STRING, htmlEscape: STRING, var: 'name', scope: 'name' },
  required: ['property'],
  body: 'empty',
  end(tag) {
    const { page, attributes } = tag;
    const [login, property] = [authenticationOf(page), attributes.property ?? ''];
    if (!login) return;
    if (!KNOWN_PROPERTY.test(property) && !('principal' in login)) {
      throw new NotSupportedError(`a login has no ${quote(property)} here, unless a port gives it a principal`);
    }
    if (login.anonymous && property.startsWith('principal.'))
      throw new IllegalArgumentException(`the anonymous user has no ${property}`);
    const value = propertyAt(beanOf(login), property);
    if (attributes.var !== undefined) return deliver(tag, value);
    const text = value === null ? 'null' : toText(value);
    page.getOut().write((attributes.htmlEscape ?? 'true').toLowerCase() === 'true' ? escapeEntities(text) : text);
  },
});

function csrfTag(html: (token: CsrfToken, value: string) => string): TagDefinition {
  return defineTag({
    attributes: {},
    body: 'empty',
    end({ page }) {
      const token = offeredToken(page.getRequest());
      return token && andThen(token.getToken(), (value) => page.getOut().write(html(token, value)));
    },
  });
}

export const SECURITY_TAGS = {
  authorize,
  authentication,
  csrfInput: csrfTag((token, value) => `<input type="hidden" name="${token.getParameterName()}" value="${value}" />`),
  csrfMetaTags: csrfTag((token, value) =>
    Object.entries({ _csrf_parameter: token.getParameterName(), _csrf_header: token.getHeaderName(), _csrf: value })
      .map(([name, content]) => `<meta name="${name}" content="${content}" />`)
      .join(''),
  ),
};
