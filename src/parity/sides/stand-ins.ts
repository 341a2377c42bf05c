import type { RunningServlet } from '../../container/classes/running-servlet.js';
import type { PlannedServlet } from '../../container/plan/plan.js';
import type { Awaitable } from '../../core/awaitable.js';
import type { NoncePolicy } from '../../filters/policy.js';
import { findCharset } from '../../java/charsets.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { MASK, mayBeSecret } from '../secrets.js';
import type { Act } from '../scenario.js';
import type { Outgoing, Trace } from './side.js';

/** The request that is under way, and what is learnt about it. */
export interface CurrentRequest {
  readonly request: Outgoing;
  readonly trace: Trace;
  nonce?: string;
}

const FORWARDING_HEADER = /forwarded|^x-real-ip$/;

export function note({ saw }: Trace, fact: string, value: string): void {
  saw[fact] = saw[fact] === undefined ? value : `${saw[fact]}, ${value}`;
}

async function parametersOf(request: HttpServletRequest, { probe }: Outgoing): Promise<string> {
  const sent = `${probe.path}&${probe.body ?? ''}`;
  const isSecret = (name: string, value: string): boolean =>
    mayBeSecret(name, value) || name.startsWith('j_') || sent.includes(`${encodeURIComponent(name)}={{`);
  try {
    const pairs = [...(await request.getParameterMap())].flatMap(([name, values]) =>
      values.map((value) => `${name}=${isSecret(name, value) ? MASK : value}`),
    );
    return pairs.join('&');
  } catch {
    return '(unreadable)';
  }
}

/** What the rules can change about a request. A nonce or a user's name is never among it. */
async function look(request: HttpServletRequest, { request: sent, trace: { saw } }: CurrentRequest): Promise<void> {
  saw['method'] = request.getMethod();
  saw['path'] = [request.getContextPath(), request.getServletPath(), request.getPathInfo() ?? ''].join(' | ');
  saw['client'] = request.getRemoteAddr();
  saw['server'] = `${request.getScheme()}://${request.getServerName()}:${request.getServerPort()}`;
  saw['secure'] = String(request.isSecure());
  if (request.getRemoteUser() !== null) saw['login'] = request.getAuthType() ?? 'yes';
  for (const name of request.getHeaderNames()) {
    const value = request.getHeaders(name).join(',').replaceAll(', ', ',');
    if (FORWARDING_HEADER.test(name.toLowerCase())) saw[`header ${name.toLowerCase()}`] = value;
  }
  if (request.getAttribute('cors.isCorsRequest') === true) saw['CORS attributes'] = 'set';
  if (sent.body !== undefined || sent.target.includes('?')) saw['parameters'] = await parametersOf(request, sent);
}

function hasToken(value: unknown): value is { getToken(): Awaitable<string> } {
  return typeof value === 'object' && value !== null && 'getToken' in value;
}

/** As a page would get it: from the request's attribute, or else from a link. */
async function offeredNonce(
  policies: readonly NoncePolicy[],
  request: HttpServletRequest,
  response: HttpServletResponse,
): Promise<string | undefined> {
  for (const { source } of policies) {
    const value = 'attribute' in source ? request.getAttribute(source.attribute) : undefined;
    if (typeof value === 'string') return value;
    if (hasToken(value)) return value.getToken();
  }
  return /\?[^=]+=(\w+)$/.exec(response.encodeURL(`${request.getContextPath()}/`))?.[1];
}

function exceptionNamed(className: string): Error {
  const name = className.replace(/^.*[.$]/s, '');
  const { [name]: Exception = Error } = { [name]: class extends Error {} };
  return new Exception('thrown by a stand-in');
}

async function perform(
  act: Act,
  request: HttpServletRequest,
  response: HttpServletResponse,
  { saw }: Trace,
): Promise<void> {
  if (act.session) {
    saw['session timeout'] = String((await request.getSession()).getMaxInactiveInterval());
    saw['session in links'] = String(response.encodeURL(`${request.getContextPath()}/`).includes(';'));
  }
  if (act.type !== undefined) {
    response.getWriter();
    saw['charset of the response'] = findCharset(response.getCharacterEncoding())?.name ?? '';
  }
  if (act.status !== undefined) response.setStatus(act.status);
  if (act.error !== undefined) response.sendError(act.error);
  if (act.throws !== undefined) throw exceptionNamed(act.throws);
  if (act.forward !== undefined) await request.getRequestDispatcher(act.forward)?.forward(request, response);
  if (act.include !== undefined) await request.getRequestDispatcher(act.include)?.include(request, response);
}

/** Answers 200, and takes note of what it was shown. */
export function standInServlet(
  { declaration, status }: PlannedServlet,
  nonces: readonly NoncePolicy[],
  current: () => CurrentRequest,
): RunningServlet {
  const identity = `${declaration.name.text} (${declaration.jspFile?.text ?? declaration.className.text})`;
  const isDefault = status === 'built-in' && declaration.className.text.endsWith('.DefaultServlet');
  return {
    methods: ['OPTIONS'],
    async service(request, response) {
      const visit = current();
      const { trace, request: sent } = visit;
      if (!isDefault) trace.standIn ??= 'servlet';
      const dispatcher = request.getDispatcherType();
      if (dispatcher !== 'REQUEST') {
        return note(
          trace,
          `${dispatcher.toLowerCase()} dispatch`,
          request.getServletPath() + (request.getPathInfo() ?? ''),
        );
      }
      trace.reached = true;
      trace.saw['servlet'] = identity;
      await look(request, visit);
      const { act, takesNonce } = sent.probe;
      const mimeType = request
        .getServletContext()
        .getMimeType(request.getServletPath() + (request.getPathInfo() ?? ''));
      if (mimeType !== null) trace.saw['MIME type'] = mimeType;
      const type = act?.type ?? sent.type ?? mimeType ?? 'text/html';
      if (type !== '') response.setContentType(type);
      if (takesNonce) visit.nonce = await offeredNonce(nonces, request, response);
      if (act) await perform(act, request, response, trace);
    },
  };
}

/** Where content is compared, a servlet that cannot run must not pass for one that has nothing to say. */
export function unavailableServlet(
  { declaration, status, implementation }: PlannedServlet,
  current: () => CurrentRequest,
): RunningServlet | undefined {
  if (status !== 'unported' && implementation.form !== 'url') return undefined;
  const reason =
    status === 'unported' ? 'has no port' : 'is bound to a URL, which only a running server calls: use --with';
  return {
    methods: ['OPTIONS'],
    service(_request, response) {
      current().trace.logged = `the servlet ${declaration.className.text} ${reason}`;
      response.sendError(503);
    },
  };
}
