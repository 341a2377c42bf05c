// Answers a handshake that has passed the filters, in the order of Tomcat's checks.
import { createHash } from 'node:crypto';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { Chain } from '../../filters/definition.js';
import { ArrayList } from '../../java/library/collections/array-lists.js';
import { HashMap } from '../../java/library/collections/hash-maps.js';
import type { List } from '../../java/library/collections/list.js';
import type { JavaMap } from '../../java/library/collections/map.js';
import { TreeMap } from '../../java/library/collections/sorted.js';
import { URI } from '../../java/library/index.js';
import { compareIgnoreCase } from '../../java/library/lang/string.js';
import { javaTrim } from '../../java/strings.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import type { HandshakeRequest } from '../../servlet/websocket/types.js';
import type { PathMatch } from './paths.js';
import type { DeployedEndpoint } from './server-container.js';
import type { Handshake } from './session.js';

/** RFC 6455, section 1.3. */
const ACCEPT_SUFFIX = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11';
const KEY = /^[A-Za-z\d+/]{22}==$/;
const VERSION = '13';

function tokensOf(request: HttpServletRequest, header: string): string[] {
  return request.getHeaders(header).flatMap((value) => value.split(',').map(javaTrim));
}

function hasToken(request: HttpServletRequest, header: string, wanted: string): boolean {
  return tokensOf(request, header).some((token) => token.toLowerCase() === wanted);
}

export function isHandshake(request: HttpServletRequest): boolean {
  return request.getMethod() === 'GET' && hasToken(request, 'Upgrade', 'websocket');
}

export function invalidHandshake(message: string, fix = 'Correct the client or the proxy.'): Reason {
  return { code: 'HANDSHAKE_INVALID', message, fix };
}

/** Gives nothing after it has refused the handshake. */
export async function acceptHandshake(
  { target, parameters }: PathMatch<DeployedEndpoint>,
  request: HttpServletRequest,
  response: HttpServletResponse,
  chain: Chain,
): Promise<(Handshake & { readonly request: HandshakeRequest }) | void> {
  const refuse = (status: number, reason: Reason): void | Promise<void> =>
    chain.refuse(request, response, status, reason);
  if (!hasToken(request, 'Connection', 'upgrade'))
    return refuse(400, invalidHandshake('the Connection header lacks "upgrade"'));
  if (!hasToken(request, 'Sec-WebSocket-Version', VERSION)) {
    return chain.refuse(request, response, 426, invalidHandshake(`the version is not ${VERSION}`), () => {
      response.setStatus(426);
      response.setHeader('Sec-WebSocket-Version', VERSION);
    });
  }
  const key = request.getHeader('Sec-WebSocket-Key') ?? '';
  if (!KEY.test(key)) return refuse(400, invalidHandshake('the Sec-WebSocket-Key is not 16 bytes in Base64'));

  const config = target.config.forConnection();
  const configurator = config.getConfigurator();
  const origin = request.getHeader('Origin');
  // Hand-written code may return anything, and only `true` admits.
  const verdict: unknown = await configurator.checkOrigin(origin);
  if (verdict !== true) return refuse(403, originRefused(origin, config.getEndpointClass().getName()));
  const requested = new ArrayList(tokensOf(request, 'Sec-WebSocket-Protocol'));
  const subprotocol = configurator.getNegotiatedSubprotocol(config.getSubprotocols(), requested) ?? '';

  const snapshot = await snapshotOf(request, parameters);
  const added = headerMap();
  await configurator.modifyHandshake(config, snapshot, { getHeaders: () => added });
  const accept = createHash('sha1').update(`${key}${ACCEPT_SUFFIX}`).digest('base64');
  response.setHeader('Upgrade', 'websocket');
  response.setHeader('Connection', 'upgrade');
  response.setHeader('Sec-WebSocket-Accept', accept);
  if (subprotocol !== '') response.setHeader('Sec-WebSocket-Protocol', subprotocol);
  for (const [name, values] of added) for (const value of values) response.addHeader(name, value);
  response.setStatus(101);
  return { config, request: snapshot, pathParameters: parameters, subprotocol, isSecure: request.isSecure() };
}

function originRefused(origin: string | null, className: string): Reason {
  const subject = origin === null ? 'a handshake without an Origin' : `the origin ${quote(origin)}`;
  return {
    code: 'HANDSHAKE_ORIGIN_REFUSED',
    parameter: 'checkOrigin',
    value: origin ?? undefined,
    message: `the configurator of ${className} refuses ${subject}`,
    fix: 'Open the WebSocket from an allowed origin, or change checkOrigin.',
  };
}

function headerMap(): JavaMap<string, List<string>> {
  return new TreeMap<string, List<string>>(compareIgnoreCase);
}

async function snapshotOf(
  request: HttpServletRequest,
  pathParameters: ReadonlyMap<string, string>,
): Promise<HandshakeRequest> {
  const headers = headerMap();
  for (const name of request.getHeaderNames()) headers.put(name, new ArrayList(request.getHeaders(name)));
  const parameters = new HashMap<string, List<string>>();
  for (const [name, values] of await request.getParameterMap()) parameters.put(name, new ArrayList(values));
  // A path parameter beats a query parameter of the same name.
  for (const [name, value] of pathParameters) parameters.put(name, new ArrayList([value]));
  const query = request.getQueryString();
  const url = request.getRequestURL().replace(/^http/, 'ws') + (query === null ? '' : `?${query}`);
  const [session, principal] = [await request.getSession(false), request.getUserPrincipal()];
  return {
    getHeaders: () => headers,
    getParameterMap: () => parameters,
    getQueryString: () => query,
    getRequestURI: () => new URI(url),
    getHttpSession: () => session,
    getUserPrincipal: () => principal,
    isUserInRole: (role) => request.isUserInRole(role),
  };
}
