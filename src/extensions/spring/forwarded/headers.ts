import { parseJavaInt } from '../../../java/numbers.js';
import { javaTrim } from '../../../java/strings.js';
import { quote } from '../../../core/printable.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { OwnSite } from '../../../filters/cors/origins.js';
import { tokens } from '../tokens.js';
import { defaultPort } from '../uri.js';
import type { SpringVersion } from '../version.js';

export type AddressedRequest = OwnSite & Pick<HttpServletRequest, 'getHeader'>;

export interface HostAndPort {
  readonly host: string;
  readonly port?: number;
}

/** The port is absent where it is the scheme's own. */
export interface ForwardedSite extends HostAndPort {
  readonly scheme: string;
}

export class UnreadableHeader extends Error {
  constructor(
    readonly header: string,
    readonly value: string,
    problem: string,
  ) {
    super(`${header} has ${quote(value)}, which ${problem}`);
  }
}

const DIRECTIVES = { proto: directive('proto'), host: directive('host'), for: directive('for') };
const HIGHEST_PORT = 65535;

function directive(name: string): { exact: RegExp; anyCase: RegExp } {
  const source = `${name}="?([^;,"]+)`;
  return { exact: new RegExp(source), anyCase: new RegExp(source, 'i') };
}

/** The site that the client asked for, by the forwarded headers. Throws `UnreadableHeader`. */
export function forwardedSite(request: AddressedRequest, spring: SpringVersion): ForwardedSite {
  const forwarded = request.getHeader('Forwarded');
  const sslOn = spring.has('forwardedFor') && request.getHeader('X-Forwarded-Ssl')?.toLowerCase() === 'on';
  const proto = forwarded ? readDirective(forwarded, 'proto', spring) : firstItem(request, 'X-Forwarded-Proto');
  const newScheme = proto ?? (sslOn ? 'https' : undefined);
  const scheme = newScheme ?? request.getScheme();

  const newHost = forwarded ? readDirective(forwarded, 'host', spring) : firstItem(request, 'X-Forwarded-Host');
  const { host, port: portOfHost } =
    newHost === undefined
      ? { host: request.getServerName(), port: newScheme === undefined ? request.getServerPort() : undefined }
      : splitPort(newHost, forwarded ? 'Forwarded' : 'X-Forwarded-Host', spring);

  const newPort = forwarded ? undefined : firstItem(request, 'X-Forwarded-Port');
  const port = newPort === undefined ? portOfHost : readPort(newPort, 'X-Forwarded-Port');
  return { scheme, host, port: port === defaultPort(scheme) || port === -1 ? undefined : port };
}

/** The client that the first proxy saw, if a header names one. Throws `UnreadableHeader`. */
export function forwardedClient(request: AddressedRequest, spring: SpringVersion): HostAndPort | undefined {
  if (!spring.has('forwardedFor')) return undefined;
  const named = readDirective(firstItem(request, 'Forwarded') ?? '', 'for', spring);
  if (named === undefined) {
    const host = firstItem(request, 'X-Forwarded-For');
    return host === undefined ? undefined : { host };
  }
  const client = splitPort(named, 'Forwarded', spring);
  const { port = 0 } = client;
  if (port < 0 || port > HIGHEST_PORT) throw new UnreadableHeader('Forwarded', named, 'has a port out of range');
  return client;
}

function firstItem(request: AddressedRequest, header: string): string | undefined {
  const value = request.getHeader(header);
  if (!value) return undefined;
  const [first] = tokens(value);
  if (first === undefined) throw new UnreadableHeader(header, value, 'is an empty list');
  return first;
}

function readDirective(forwarded: string, name: keyof typeof DIRECTIVES, spring: SpringVersion): string | undefined {
  const { exact, anyCase } = DIRECTIVES[name];
  const found = spring.has('forwardedLenient') ? anyCase.exec(forwarded) : exact.exec(tokens(forwarded)[0] ?? '');
  return found?.[1] === undefined ? undefined : javaTrim(found[1]);
}

function splitPort(text: string, header: string, spring: SpringVersion): HostAndPort {
  const colon = text.lastIndexOf(':');
  const bracket = text.lastIndexOf(']');
  if (colon <= bracket) return { host: text };
  if (spring.has('forwardedFor') && bracket < 0 && text.indexOf(':') !== colon) {
    throw new UnreadableHeader(header, text, 'is an IPv6 address without brackets');
  }
  return { host: text.slice(0, colon), port: readPort(text.slice(colon + 1), header) };
}

function readPort(text: string, header: string): number {
  try {
    const port = parseJavaInt(text);
    if (port >= -1) return port;
  } catch {
    // Reported below, like a negative number.
  }
  throw new UnreadableHeader(header, text, 'is no port');
}
