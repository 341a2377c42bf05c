import { buffer } from 'node:stream/consumers';
import { Cookie } from '../../../src/servlet/cookie.js';
import {
  FileNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  ServletException,
} from '../../../src/servlet/exceptions.js';
import { addEntry, takeEntries } from './journal.js';
import { toJson } from './json.js';

const ENDINGS = new Set(['error', 'redirect', 'forward', 'stop']);

const fields = (object) => new Map(Object.entries(object));
const sorted = (entries) => new Map([...entries].sort(([one], [other]) => (one < other ? -1 : 1)));

const LOOKS = {
  method: ({ request }) => request.getMethod(),
  dispatcher: ({ request }) => request.getDispatcherType(),
  path: ({ request }) =>
    fields({
      uri: request.getRequestURI(),
      context: request.getContextPath(),
      servlet: request.getServletPath(),
      info: request.getPathInfo(),
      query: request.getQueryString(),
    }),
  server: ({ request }) =>
    fields({
      scheme: request.getScheme(),
      secure: request.isSecure(),
      name: request.getServerName(),
      port: request.getServerPort(),
      url: request.getRequestURL(),
    }),
  remoteAddr: ({ request }) => request.getRemoteAddr(),
  remoteHost: ({ request }) => request.getRemoteHost(),
  localName: ({ request }) => request.getLocalName(),
  localPort: ({ request }) => request.getLocalPort(),
  header: ({ request }, name) => request.getHeaders(name),
  headerNames: ({ request }) => [...new Set<string>(request.getHeaderNames().map((name) => name.toLowerCase()))].sort(),
  cookies: ({ request }) => (request.getCookies() ?? []).map((cookie) => `${cookie.getName()}=${cookie.getValue()}`),
  encoding: ({ request }) => request.getCharacterEncoding(),
  responseEncoding: ({ response }) => response.getCharacterEncoding(),
  parameter: ({ request }, name) => request.getParameter(name),
  parameters: async ({ request }) => sorted(await request.getParameterMap()),
  body: async ({ request }) => (await buffer(request.getInputStream())).toString('latin1'),
  parts: async ({ request }) => Promise.all((await request.getParts()).map(describePart)),
  attribute: ({ request }, name) => request.getAttribute(name),
  attributes({ request }, prefix) {
    const names = request.getAttributeNames().filter((name) => name.startsWith(prefix));
    return sorted(names.map((name) => [name, request.getAttribute(name)]));
  },
  csrfToken: ({ request }) => request.getAttribute('_csrf')?.getToken(),
  user: ({ request }) =>
    fields({
      name: request.getRemoteUser(),
      principal: request.getUserPrincipal()?.getName(),
      authType: request.getAuthType(),
    }),
  role: ({ request }, role) => request.isUserInRole(role),
  async session({ request }) {
    const session = await request.getSession(false);
    return (
      session && fields({ id: session.getId(), isNew: session.isNew(), timeout: session.getMaxInactiveInterval() })
    );
  },
  sessionAttribute: async ({ request }, name) => (await request.getSession(false))?.getAttribute(name),
  encodeURL: ({ response }, url) => response.encodeURL(url),
  encodeRedirectURL: ({ response }, url) => response.encodeRedirectURL(url),
  head: ({ response }) =>
    fields({
      committed: response.isCommitted(),
      status: response.getStatus(),
      type: response.getContentType(),
      encoding: response.getCharacterEncoding(),
    }),
  responseHeader: ({ response }, name) => response.getHeaders(name),
  requestedSession: ({ request }) =>
    fields({
      id: request.getRequestedSessionId(),
      valid: request.isRequestedSessionIdValid(),
      cookie: request.isRequestedSessionIdFromCookie(),
      url: request.isRequestedSessionIdFromURL(),
    }),
  journal: ({ request }) => takeEntries(request.getServletContext()),
};

const ACTIONS = {
  status: ({ response }, status) => response.setStatus(Number(status)),
  setHeader: ({ response }, pair) => response.setHeader(...firstWordAndRest(pair)),
  addHeader: ({ response }, pair) => response.addHeader(...firstWordAndRest(pair)),
  addCookie: ({ response }, pair) => response.addCookie(new Cookie(...firstWordAndRest(pair))),
  contentType: ({ response }, type) => response.setContentType(type),
  write: ({ response }, text) => write(response, text),
  print: ({ response }, text) => response.getWriter().print(text),
  flush: ({ response }) => response.flushBuffer(),
  reset: ({ response }) => response.reset(),
  setEncoding: ({ request }, encoding) => request.setCharacterEncoding(encoding),
  setAttribute: ({ request }, pair) => request.setAttribute(...firstWordAndRest(pair)),
  createSession: ({ request }) => request.getSession(),
  setSessionAttribute: async ({ request }, pair) =>
    (await request.getSession()).setAttribute(...firstWordAndRest(pair)),
  changeSessionId: ({ request }) => request.changeSessionId(),
  invalidate: async ({ request }) => (await request.getSession()).invalidate(),
  login: ({ request }, pair) => request.login(...firstWordAndRest(pair)),
  logout: ({ request }) => request.logout(),
  authenticate: async ({ request, response, seen }) => seen.set('authenticate', await request.authenticate(response)),
  include: ({ request, response }, path) => request.getRequestDispatcher(path).include(request, response),
  forward: ({ request, response }, path) => request.getRequestDispatcher(path).forward(request, response),
  redirect: ({ response }, location) => response.sendRedirect(location),
  error: ({ response }, status) => response.sendError(Number(status)),
  throw() {
    throw new IllegalStateException('thrown by the probe');
  },
  throwIo() {
    throw new FileNotFoundException('thrown by the probe');
  },
  throwWrapped() {
    throw new ServletException('wrapped by the probe', new IllegalArgumentException('cause'));
  },
  setResponseEncoding: ({ response }, encoding) => response.setCharacterEncoding(encoding),
  locale: ({ response }, tag) => response.setLocale(tag),
  length: ({ response }, length) => response.setContentLength(Number(length)),
  bufferSize: ({ response }, size) => response.setBufferSize(Number(size)),
  resetBuffer: ({ response }) => response.resetBuffer(),
  close: ({ response }) => response.getOutputStream().close(),
  removeSessionAttribute: async ({ request }, name) => (await request.getSession()).removeAttribute(name),
  async try(script, step) {
    const [verb, argument] = firstWordAndRest(step);
    const note = (entry) => addEntry(script.request.getServletContext(), entry);
    try {
      if (Object.hasOwn(LOOKS, verb)) note(toJson(await LOOKS[verb](script, argument)));
      else await ACTIONS[verb](script, argument);
    } catch (thrown) {
      note(`${verb} threw ${thrown.name}`);
    }
  },
  stop() {},
};

/** The twin of Script.java. */
export class Script {
  seen = new Map();
  ended = false;

  constructor(
    readonly request,
    readonly response,
  ) {}

  async follow(steps: string | null, mayAct: boolean) {
    for (const encoded of steps?.split(',') ?? []) {
      if (this.ended) return;
      const step = decodeURIComponent(encoded.trim());
      const [verb, argument] = firstWordAndRest(step);
      if (Object.hasOwn(LOOKS, verb)) {
        this.seen.set(step, await LOOKS[verb](this, argument));
      } else if (mayAct) {
        await ACTIONS[verb](this, argument);
        this.ended = ENDINGS.has(verb);
      }
    }
  }
}

export function write(response, text: string) {
  try {
    return response.getOutputStream().write(text);
  } catch {
    return response.getWriter().write(text);
  }
}

async function describePart(part) {
  return fields({
    name: part.getName(),
    file: part.getSubmittedFileName(),
    type: part.getContentType(),
    size: part.getSize(),
    start: (await buffer(part.getInputStream())).toString('latin1', 0, 64),
  });
}

function firstWordAndRest(text: string): [string, string] {
  const space = text.indexOf(' ');
  return space < 0 ? [text, ''] : [text.slice(0, space), text.slice(space + 1)];
}
