import { quote } from '../core/printable.js';
import type { CorsPolicy } from '../filters/policy.js';
import type { InjectedRequest, InjectedResponse } from '../hosts/inject.js';
import { allHeaders, firstHeader, headerNames, headerPairs } from '../servlet/raw-headers.js';
import type { BrowserVerdict, FullRequest } from './explanation.js';
import {
  checkPreflight,
  checkSharing,
  isSafelisted,
  itemsOf,
  needsPreflight,
  type Asked,
  type Fault,
} from './fetch-rules.js';
import { remedyFor } from './remedy.js';
import { isWebSocket } from './request.js';

type Send = (request: InjectedRequest) => Promise<InjectedResponse>;
type Verdict = Omit<BrowserVerdict, 'credentials' | 'fix'> & { readonly fault?: Fault; readonly fix?: string };

/** Headers that a page cannot set, or that the browser and its cache add after deciding on a preflight. */
const BROWSERS_OWN = new RegExp(
  '^(?:sec-.*|proxy-.*|access-control-request-.*|accept-(?:charset|encoding)|connection|content-length|cookie|date|dnt|' +
    'expect|host|keep-alive|origin|priority|referer|te|trailer|transfer-encoding|upgrade(?:-insecure-requests)?|' +
    'user-agent|via|x-client-data|alt-used|if-none-match|if-modified-since|purpose|x-moz|save-data|device-memory|' +
    'downlink|dpr|ect|rtt|viewport-width)$',
);
const ADDED_ON_THE_WAY = /^(?:host|forwarded|x-forwarded-.*|x-real-ip)$/;
const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;

/** Plays a browser's part in the request, and says whether the page gets to read the answer. */
export class Browser {
  constructor(
    private readonly send: Send,
    /** In lower case: what the application's proxy filters read, which is none of the page's doing. */
    private readonly proxyHeaders: readonly string[],
    private readonly policies: readonly CorsPolicy[],
  ) {}

  async judge(request: FullRequest, answer: InjectedResponse): Promise<BrowserVerdict | null> {
    const origin = firstHeader(request.headers, 'Origin');
    if (origin === null) return null;
    const credentials = request.credentials === true || firstHeader(request.headers, 'Cookie') !== null;
    const asked = { origin, credentials, method: request.method, headers: this.#unsafeHeaders(request) };
    const { fault, fix = null, ...verdict } = await this.#verdict(request, asked, answer);
    return { ...verdict, fix: fault ? remedyFor(fault, this.policies) : fix, credentials };
  }

  #verdict(request: FullRequest, asked: Asked, answer: InjectedResponse): Promise<Verdict> | Verdict {
    const header = (name: string): string | null => firstHeader(request.headers, name);
    const isSameOrigin = asked.origin === originSeenByBrowser(request);
    if (isWebSocket(request)) return judgeHandshake(asked, answer, isSameOrigin);
    if (isSameOrigin) return allow('the page has the same origin, so CORS does not apply');
    if (header('Sec-Fetch-Mode') === 'navigate') return allow('the browser loads a new page, so CORS does not apply');
    if (header('Sec-Fetch-Mode') === 'no-cors') return block('the answer to a no-cors request is never readable');
    if (['TRACE', 'TRACK', 'CONNECT'].includes(asked.method)) return block(`a page may not send ${asked.method}`);

    const announced = asked.method === 'OPTIONS' ? header('Access-Control-Request-Method') : null;
    if (announced === null) return this.#fetch(request, asked, answer, 0);
    const headers = itemsOf(allHeaders(request.headers, 'Access-Control-Request-Headers')).map((it) =>
      it.toLowerCase(),
    );
    return judgePreflight({ ...asked, method: announced, headers }, answer);
  }

  /** @param known The answer to this very request, where it has been sent already. */
  async #fetch(
    request: FullRequest,
    asked: Asked,
    known: InjectedResponse | undefined,
    redirects: number,
  ): Promise<Verdict> {
    const first = needsPreflight(asked) ? judgePreflight(asked, await this.#preflight(request, asked)) : undefined;
    if (first && !first.allowed) return first;
    // A filter may remember the preflight, so after one the request is sent again.
    const answer = known && !first ? known : await this.send(request);
    const preflight = first?.preflight ?? null;
    const fault = checkSharing(asked, answer.headers);
    if (fault)
      return { ...block(`the server answers ${answer.status}, but the answer ${fault.text}`), fault, preflight };

    const location = REDIRECTS.includes(answer.status) ? answer.headers.location?.[0] : undefined;
    if (location === undefined) {
      const how = `${asked.credentials ? 'with' : 'without'} credentials`;
      return { ...allow(`the ${answer.status} answer is shared with ${quote(asked.origin)}, ${how}`), preflight };
    }
    const followed = await this.#follow(request, asked, answer.status, location, redirects);
    return { ...followed, reason: `after a redirect to ${quote(location)}, ${followed.reason}`, preflight };
  }

  #follow(
    request: FullRequest,
    asked: Asked,
    status: number,
    location: string,
    redirects: number,
  ): Promise<Verdict> | Verdict {
    if (redirects === MAX_REDIRECTS || !URL.canParse(location, request.url)) return block('the browser gives up');
    const url = new URL(location, request.url);
    if (url.origin !== new URL(request.url).origin)
      return allow('the other server decides whether the page may read its answer');
    const becomesGet = status === 303 ? asked.method !== 'HEAD' : status < 303 && asked.method === 'POST';
    const headers = headerPairs(request.headers).filter(([name]) => !/^content-/i.test(name));
    const next = {
      ...request,
      url: url.href,
      ...(becomesGet && { method: 'GET', headers: headers.flat(), body: undefined }),
    };
    return this.#fetch(
      next,
      { ...asked, method: next.method, headers: this.#unsafeHeaders(next) },
      undefined,
      redirects + 1,
    );
  }

  #preflight({ url, headers, remoteAddress }: FullRequest, asked: Asked): Promise<InjectedResponse> {
    const carried = headerPairs(headers).filter(([name]) => this.#isAddedOnTheWay(name.toLowerCase()));
    const announced = asked.headers.length > 0 ? ['Access-Control-Request-Headers', asked.headers.join(',')] : [];
    const own = ['Origin', asked.origin, 'Accept', '*/*', 'Access-Control-Request-Method', asked.method, ...announced];
    return this.send({ method: 'OPTIONS', url, headers: [...carried.flat(), ...own], remoteAddress });
  }

  #unsafeHeaders({ headers }: FullRequest): string[] {
    const valueOf = (name: string): string => allHeaders(headers, name).join(', ');
    // The pair is what "Disable cache" in a browser's tools adds.
    const bypassesCache = valueOf('pragma') === 'no-cache' && valueOf('cache-control') === 'no-cache';
    const reloads = valueOf('cache-control') === 'max-age=0';
    return headerNames(headers)
      .filter((name) => !BROWSERS_OWN.test(name) && !this.#isAddedOnTheWay(name) && !isSafelisted(name, valueOf(name)))
      .filter(
        (name) => !(name === 'pragma' && bypassesCache) && !(name === 'cache-control' && (bypassesCache || reloads)),
      )
      .sort();
  }

  #isAddedOnTheWay(name: string): boolean {
    return ADDED_ON_THE_WAY.test(name) || this.proxyHeaders.includes(name);
  }
}

/** A request may be written as a proxy passes it on, and then its headers tell where the browser sent it. */
export function originSeenByBrowser({ url, headers }: FullRequest): string {
  const { protocol, host, origin } = new URL(url);
  const first = (name: string): string | undefined => itemsOf(allHeaders(headers, name))[0];
  const outer = `${first('X-Forwarded-Proto') ?? protocol.slice(0, -1)}://${first('X-Forwarded-Host') ?? first('Host') ?? host}`;
  return /^https?:/.test(outer) && URL.canParse(outer) ? new URL(outer).origin : origin;
}

/** Only the server can keep another site from opening a WebSocket. */
function judgeHandshake({ origin }: Asked, { status, refusal }: InjectedResponse, isSameOrigin: boolean): Verdict {
  if (refusal?.enforced || status === 401 || status === 403 || REDIRECTS.includes(status)) {
    return block(`the server answers the WebSocket handshake with ${status}, so no connection is opened`);
  }
  if (isSameOrigin) return allow('the page has the same origin as the WebSocket');
  const reason =
    `CORS does not apply to a WebSocket, and no filter refuses this handshake. A page at ${quote(origin)} can ` +
    "connect with its visitor's cookies, unless the endpoint itself checks the Origin";
  return { ...allow(reason), fix: 'If that site is not trusted, map a filter that refuses its origin to this path.' };
}

function judgePreflight(asked: Asked, { status, headers, refusal }: InjectedResponse): Verdict {
  const fault = checkPreflight(asked, status, headers);
  const named = asked.headers.length > 0 ? ` with ${asked.headers.join(' and ')}` : '';
  const subject = `the preflight for ${asked.method}${named}`;
  const verdict = fault
    ? block(`${subject} gets ${status}, which ${fault.text}, so the request itself is never sent`)
    : allow(`${subject} succeeds, so the request itself will be sent`);
  return { ...verdict, fault, preflight: { status, refusal } };
}

function allow(reason: string): Verdict {
  return { allowed: true, reason, preflight: null };
}

function block(reason: string): Verdict {
  return { allowed: false, reason, preflight: null };
}
