// The port of java/portal/Probe.java, with more steps for what only the bridge does.
import { setTimeout } from 'node:timers/promises';
import {
  Cookie,
  HttpServlet,
  HttpServletResponseWrapper,
  IllegalArgumentException,
  ServletException,
  writerTo,
} from 'webxml';

class Invoice {
  getTotal() {
    return 12;
  }
}

const errorAttribute = (request, name) =>
  request.getAttribute(`jakarta.servlet.error.${name}`) ?? request.getAttribute(`javax.servlet.error.${name}`);
const nested = (depth) => (depth === 0 ? [] : [nested(depth - 1)]);

/** Each gets the request, the response and its two words, and gives what is to be printed. */
const STEPS = {
  look(request) {
    return [
      request.getDispatcherType(),
      request.getMethod(),
      request.getRequestURL(),
      request.getServletPath(),
      request.getPathInfo(),
      request.getQueryString(),
      request.getRemoteAddr(),
      request.getLocale(),
      request.getRemoteUser(),
      request.getAuthType(),
      // Not awaited, as it need not be for a request without a form.
      request.getParameter('q'),
      request.getAttribute('trail'),
      this.getInitParameter('greeting'),
    ]
      .map(String)
      .join(' ');
  },
  headers: (request) => request.getHeaderNames().sort().join(),
  header: (request, _, name) => `${request.getHeader(name)} ${request.getHeaders(name)}`,
  parameter: async (request, _, name) => String(await request.getParameter(name)),
  encoding: (request, _, name) => request.setCharacterEncoding(name),
  attribute: (request, _, name) => String(request.getAttribute(name)),
  note: (request, _, name, value) => request.setAttribute(name, value),
  context: (request, _, name) => String(request.getServletContext().getAttribute(name)),
  role: (request, _, role) => request.isUserInRole(role),
  user: (request) => String(request.getRemoteUser()),
  line: async (request) => await request.getReader().readLine(),
  async parts(request) {
    const parts = [];
    for (const part of await request.getParts()) {
      const text = Buffer.concat(await part.getInputStream().toArray()).toString();
      parts.push(`${part.getName()} ${part.getSubmittedFileName()} ${part.getSize()} ${text.slice(0, 3)}`);
    }
    return parts.join();
  },
  async count(request) {
    const session = await request.getSession();
    session.setAttribute('count', (session.getAttribute('count') ?? 0) + 1);
  },
  get: async (request, _, name) => String((await request.getSession()).getAttribute(name)),
  set: async (request, _, name, value) => (await request.getSession()).setAttribute(name, value),
  remove: async (request, _, name) => (await request.getSession()).removeAttribute(name),
  async grow(request) {
    const session = await request.getSession();
    for (const name of ['long', 'double']) session.setAttribute(name, session.getAttribute(name) + 1);
    session.getAttribute('list').push(3);
    session.getAttribute('map').set('b', 2);
    session.setAttribute('date', new Date(session.getAttribute('date').getTime() + 1000));
  },
  async buy(request, _, name) {
    const cart = (await request.getSession()).getAttribute('cart');
    cart.owner += '!';
    return cart.items.push({ name, amount: 2 });
  },
  session: async (request) => (await request.getSession(false)) !== null,
  rename: async (request) => (await request.getSession()).getId() !== (await request.changeSessionId()),
  invalidate: async (request) => (await request.getSession()).invalidate(),
  async login(request, _, name, password) {
    try {
      await request.login(name, password);
      return request.getRemoteUser();
    } catch (thrown) {
      if (thrown instanceof ServletException) return 'refused';
      throw thrown;
    }
  },
  logout: (request) => request.logout(),
  authenticate: async (request, response) => (await request.authenticate(response)) || undefined,
  link: (_, response, url) => response.encodeURL(url),
  cookie(_, response, name, value) {
    const cookie = new Cookie(name, value);
    cookie.setHttpOnly(true);
    response.addCookie(cookie);
  },
  status: (_, response, status) => response.setStatus(Number(status)),
  flush: async (_, response) => (await response.flushBuffer(), response.isCommitted()),
  redirect: (_, response, location) => response.sendRedirect(location),
  error: (_, response, status) => response.sendError(Number(status), 'no tea'),
  throw() {
    throw new IllegalArgumentException('out of tea');
  },
  forward: (request, response, path) => request.getRequestDispatcher(path).forward(request, response),
  include: (request, response, path) => request.getRequestDispatcher(path).include(request, response),
  named(request, response, name) {
    return this.getServletContext().getNamedDispatcher(name).forward(request, response);
  },
  failure: (request) =>
    `${errorAttribute(request, 'status_code')} ${errorAttribute(request, 'exception')?.message ?? null}`,

  wait: (_request, _response, milliseconds) => setTimeout(Number(milliseconds)),
  push: async (request, _, item) => void (await request.getSession()).getAttribute('list').push(Number(item)),
  invoice: (request, _, name) => request.setAttribute(name, new Invoice()),
  store: async (request, _, kind) =>
    (await request.getSession()).setAttribute(
      'stored',
      { bean: new Invoice(), deep: nested(40), large: 'x'.repeat(2 ** 20), plain: { a: [1] } }[kind],
    ),
  stored: async (request) => JSON.stringify((await request.getSession()).getAttribute('stored')),
  careless(request) {
    void request.login('ann', 'wrong');
    return 'welcome';
  },
  async capture(request, response, path) {
    const chunks = [];
    const wrapper = new HttpServletResponseWrapper(response);
    wrapper.getWriter = () => writerTo({ write: (bytes) => void chunks.push(bytes) }, 'UTF-8');
    await request.getRequestDispatcher(path).include(request, wrapper);
    return Buffer.concat(chunks).toString().trim().toUpperCase();
  },
  async echo(request, response) {
    let length = 0;
    for await (const chunk of request.getInputStream()) length += chunk.length;
    const piece = Buffer.alloc(64 * 1024, 'x');
    for (let sent = 0; sent < length; sent += piece.length) await response.getOutputStream().write(piece);
  },
  pid: () => process.pid,
  die: () => void process.kill(process.pid, 'SIGKILL'),
};

export default class Probe extends HttpServlet {
  async service(request, response) {
    response.addHeader('X-Runtime', 'Node');
    const type = request.getDispatcherType();
    const steps = type === 'REQUEST' ? (request.getHeader('Steps') ?? 'look') : type === 'ERROR' ? 'failure' : 'look';
    response.setContentType('text/plain;charset=UTF-8');
    for (const step of steps.split('|')) {
      const [name, ...words] = step.split(' ');
      const said = await STEPS[name].call(this, request, response, ...words);
      if (said !== undefined) await response.getWriter().println(`${name}: ${said}`);
    }
  }
}
