import { andThen, type Awaitable } from '../../../../core/awaitable.js';
import { escapeHtml } from '../../../../core/printable.js';
import type { DoFilter } from '../../../../filters/definition.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import type { Generation } from '../generation.js';
import { lastFailure } from '../handlers.js';
import { pathOf, withoutPathParameters, withQuery, type RequestMatcher } from '../matchers.js';
import type { FormLoginModel } from '../model.js';
import { urlSuffix } from '../old-matchers.js';
import { offeredToken } from './csrf-token.js';

const STYLESHEET_PATH = '/default-ui.css';
const LOGOUT_PATH = '/logout';

const STYLE = `body { font: 1rem/1.5 system-ui, sans-serif; margin: 0; background: #f4f4f5; color: #18181b; }
form { display: grid; gap: 1rem; max-width: 20rem; margin: 4rem auto; padding: 2rem; background: #fff; }
h1, p { margin: 0; }
label { display: grid; }
input, button { font: inherit; padding: 0.5rem; }
[role='alert'] { color: #b91c1c; }
`;

interface Form {
  readonly title: string;
  readonly action: string;
  /** HTML. */
  readonly fields: readonly string[];
}

function send(response: HttpServletResponse, type: string, text: string): Awaitable<void> {
  response.setContentType(`${type};charset=UTF-8`);
  return response.getWriter().write(text);
}

async function sendForm(
  { title, action, fields }: Form,
  { servesStylesheet }: Generation,
  request: HttpServletRequest,
  response: HttpServletResponse,
): Promise<void> {
  const token = offeredToken(request);
  const contextPath = escapeHtml(request.getContextPath());
  const lines = [
    '<!DOCTYPE html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>`,
    servesStylesheet ? `<link rel="stylesheet" href="${contextPath}${STYLESHEET_PATH}">` : `<style>${STYLE}</style>`,
    `<form method="post" action="${contextPath}${escapeHtml(action)}">`,
    `<h1>${title}</h1>`,
    ...fields,
    // Scripts and tests that take the token from the page expect these attributes in this order.
    token && input(token.getParameterName(), `type="hidden" value="${escapeHtml(await token.getToken())}"`),
    `<button type="submit">${title}</button>`,
    '</form>',
    '</html>\n',
  ];
  return send(response, 'text/html', lines.filter(Boolean).join('\n'));
}

function input(name: string, attributes: string): string {
  return `<input name="${escapeHtml(name)}" ${attributes} />`;
}

function isGet(request: HttpServletRequest, path: string): boolean {
  return request.getMethod() === 'GET' && pathOf(request) === path;
}

export const stylesheet: DoFilter = (request, response, chain) =>
  isGet(request, STYLESHEET_PATH) ? send(response, 'text/css', STYLE) : chain.doFilter(request, response);

/** Version 3 shows the page at any URL that ends like its own, and before 3.2 whatever the method and the query are. */
function pageMatcher(url: string, { loginPageMatch }: Generation): Pick<RequestMatcher, 'matches'> {
  if (loginPageMatch === 'pathSuffix') {
    const [path = '', query] = url.split('?');
    const { matches } = urlSuffix(path);
    return { matches: (request) => matches(request) && (query === undefined || request.getQueryString() === query) };
  }
  const suffix = urlSuffix(url, { withItsQuery: true });
  const isExact = (request: HttpServletRequest): boolean =>
    withQuery(withoutPathParameters(request), request.getQueryString()) === request.getContextPath() + url;
  return {
    matches: (request) =>
      request.getMethod() === 'GET' && (loginPageMatch === 'exact' ? isExact(request) : suffix.matches(request)),
  };
}

export function loginPage(form: FormLoginModel, generation: Generation, rememberMeParameter?: string): DoFilter {
  const { failureUrl, loggedOutUrl } = form.generated ?? {};
  const fields = [
    `<label>Name ${input(form.usernameParameter, 'id="username" autocomplete="username" required autofocus')}</label>`,
    `<label>Password ${input(form.passwordParameter, 'id="password" type="password" required')}</label>`,
    rememberMeParameter === undefined
      ? ''
      : `<label>Remember me ${input(rememberMeParameter, 'type="checkbox"')}</label>`,
  ];

  async function failureNotice(request: HttpServletRequest): Promise<string> {
    const why = generation.showsLoginFailure ? await lastFailure(request) : undefined;
    return `<p role="alert">${escapeHtml(why ?? 'The name or the password is wrong.')}</p>`;
  }
  const variants = [
    { url: failureUrl, notice: failureNotice },
    { url: loggedOutUrl, notice: () => '<p role="status">You are signed out.</p>' },
    { url: form.page, notice: () => '' },
  ].flatMap(({ url, notice }) => (url === undefined ? [] : { matcher: pageMatcher(url, generation), notice }));

  return function showLoginPage(request, response, chain) {
    const variant = variants.find(({ matcher }) => matcher.matches(request));
    if (!variant) return chain.doFilter(request, response);
    chain.note?.(request, 'answers with the generated login page');
    return andThen(variant.notice(request), (notice) => {
      const page = { title: 'Sign in', action: form.processingUrl, fields: [notice, ...fields] };
      return sendForm(page, generation, request, response);
    });
  };
}

/** As in Spring, it is at `/logout` and posts there, wherever the logout URL is. */
export function logoutPage(generation: Generation): DoFilter {
  return function showLogoutPage(request, response, chain) {
    if (!isGet(request, LOGOUT_PATH)) return chain.doFilter(request, response);
    chain.note?.(request, 'answers with the generated logout page');
    return sendForm({ title: 'Sign out', action: LOGOUT_PATH, fields: [] }, generation, request, response);
  };
}
