import type { IncomingMessage, ServerResponse } from 'node:http';
import { readingsOf } from '../../container/ambiguity/readings.js';
import { logFailure } from '../../container/runtime/failures.js';
import type { RoutedMessage } from '../../container/node/node-request.js';
import type { ServletView } from '../../container/node/servlet-view.js';
import { valuesOf } from '../../container/node/shared-head.js';
import { refusalPublisher } from '../../container/runtime/refusals.js';
import { logToStandardError, type Log } from '../../core/log.js';
import type { Options } from '../../core/options.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import { ORIGIN } from '../../filters/cors/headers.js';
import { escapesMapping, type CorsMapping } from '../../extensions/spring/cors/mappings.js';
import { isPreflight, processCors, type CorsMatch, type CorsRequest } from '../../extensions/spring/cors/processor.js';
import { REFUSAL_BODY } from '../../extensions/spring/cors/refusals.js';
import { mappingsInCode, UrlBasedCorsConfigurationSource } from '../../extensions/spring/cors/url-based-source.js';
import { cleanPath } from '../../extensions/spring/lookup-path.js';
import { springVersion, type SpringVersion } from '../../extensions/spring/version.js';
import { parseHostHeader } from '../../servlet/host-header.js';
import { allHeaders, firstHeader } from '../../servlet/raw-headers.js';

export interface CorsSetup {
  readonly name: string;
  readonly spring: SpringVersion;
  readonly mappings: readonly CorsMapping[];
  readonly isReportOnly: boolean;
  readonly log: Log;
  readonly publish: ReturnType<typeof refusalPublisher>;
}

/** What a framework may have worked out, from the proxies that it trusts. */
type FrameworkRequest = RoutedMessage & Partial<Record<'ip' | 'protocol' | 'hostname', string>>;

export function corsSetup(name: string, options: Options, source?: unknown): CorsSetup {
  const { log = logToStandardError, reportOnly = false } = options;
  const spring = springVersion(options.spring);
  const mappings = source instanceof UrlBasedCorsConfigurationSource ? mappingsInCode(source, spring) : [];
  if (reportOnly)
    log({ level: 'warning', message: `REPORT_ONLY: ${name} logs what it would refuse, and lets it pass` });
  return { name, spring, mappings, isReportOnly: reportOnly, log, publish: refusalPublisher(log, options.onRefusal) };
}

function targetOf({ originalUrl, url = '' }: RoutedMessage): string {
  return originalUrl ?? url;
}

/** The whole path, wherever the middleware is mounted. */
export function pathOf(req: IncomingMessage): string {
  return cleanPath(targetOf(req).replace(/^https?:\/\/[^/?]*|\?.*/gis, '') || '/', 'UTF-8');
}

/** A Node request and response as Spring's CORS processor wants them. */
export class CorsExchange implements CorsRequest {
  readonly #view: ServletView | undefined;

  constructor(
    private readonly req: FrameworkRequest,
    private readonly res: ServerResponse,
    private readonly setup: CorsSetup,
  ) {
    this.#view = req.webxml;
  }

  get isPreflight(): boolean {
    return isPreflight(this);
  }

  getMethod(): string {
    return this.req.method ?? '';
  }
  getHeader(name: string): string | null {
    return firstHeader(this.req.rawHeaders, name);
  }
  getHeaders(name: string): string[] {
    return allHeaders(this.req.rawHeaders, name);
  }
  getScheme(): string {
    const { protocol, socket } = this.req;
    return protocol ?? ('encrypted' in socket && socket.encrypted ? 'https' : 'http');
  }
  getServerName(): string {
    return this.req.hostname ?? parseHostHeader(this.#host())?.name ?? '';
  }
  getServerPort(): number {
    if (this.#view && Object.hasOwn(this.req, 'hostname')) return this.#view.request.getServerPort();
    // The port is that of the header from which the framework has taken the name.
    const hosts = [this.#host(), this.getHeader('X-Forwarded-Host') ?? ''].map(parseHostHeader);
    const port = hosts.find((host) => host?.name === this.getServerName())?.port;
    return Number(port || (this.getScheme() === 'https' ? 443 : 80));
  }

  /** Adds the headers, or answers. Gives whether the request goes on to the routes. */
  apply(match: CorsMatch, passesUnmapped: boolean, spring = this.setup.spring): boolean {
    const ambiguity = this.#ambiguity(match.path);
    if (ambiguity) return this.#refuse(400, ambiguity, true);
    if (passesUnmapped && !match.rules) return true;
    const { res } = this;
    const getHeaders = (name: string): string[] => valuesOf(res.getHeader(name));
    const response = {
      getHeaders,
      getHeader: (name: string) => getHeaders(name)[0] ?? null,
      addHeader: (name: string, value: string) => void res.appendHeader(name, value),
    };
    const refusal = processCors(match, this, response, spring);
    if (refusal) return this.#refuse(refusal.status, refusal.reason, !this.setup.isReportOnly);
    if (this.isPreflight) res.end();
    return !this.isPreflight;
  }

  withdrawGrants(): void {
    for (const name of this.res.getHeaderNames().filter((each) => each.startsWith('access-control-'))) {
      this.#view?.response.setHeader(name, null);
      this.res.removeHeader(name);
    }
  }

  /** Not by `next(error)`: a bare `next` may ignore its argument, and would then run the routes. */
  fail(thrown: unknown): false {
    logFailure(this.setup.log, `the source of ${this.setup.name} failed`, thrown);
    this.res.writeHead(500).end();
    return false;
  }

  #host(): string {
    return this.getHeader('Host') ?? this.getHeader(':authority') ?? '';
  }

  #ambiguity(path: string): Reason | undefined {
    const { mappings } = this.setup;
    if (mappings.length === 0 || this.getHeader(ORIGIN) === null) return undefined;
    const readings = readingsOf(targetOf(this.req));
    if (readings && !readings.some((other) => escapesMapping(mappings, other, path))) return undefined;
    const message = `the path ${quote(path)} can be routed as one that has another CORS mapping`;
    return { code: 'PATH_AMBIGUOUS', value: path, message, fix: 'Have the client spell the path as the mapping does.' };
  }

  #refuse(status: number, reason: Reason, enforced: boolean): boolean {
    const { req, res, setup } = this;
    const sender = {
      method: this.getMethod(),
      path: pathOf(req),
      remoteAddress: req.ip ?? req.socket.remoteAddress ?? '',
    };
    setup.publish(sender, { by: setup.name, at: undefined, status, reason, enforced });
    if (!enforced) return true;
    res.statusCode = status;
    res.end(status === 403 ? REFUSAL_BODY : '');
    return false;
  }
}
