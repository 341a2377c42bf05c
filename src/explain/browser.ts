import { quote } from '../core/printable.js';
import type { CorsPolicy } from '../filters/policy.js';
import type { InjectedRequest, InjectedResponse } from '../hosts/inject.js';
import { allHeaders, firstHeader, headerNames, headerPairs } from '../servlet/raw-headers.js';
import type { BrowserVerdict, Question } from './explanation.js';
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

type Send = (request: InjectedRequest) => Promise<InjectedResponse>;
type Verdict = Omit<BrowserVerdict, 'credentials' | 'fix'> & { readonly fault?: Fault };

/** Headers that a page cannot set, or that the browser adds after it has decided on a preflight. */
const BROWSERS_OWN = new RegExp(
  '^(?:sec-.*|proxy-.*|access-control-request-.*|accept-(?:charset|encoding)|connection|content-length|cookie|date|dnt|' +
    'expect|host|keep-alive|origin|priority|referer|te|trailer|transfer-encoding|upgrade(?:-insecure-requests)?|' +
    'user-agent|via|x-client-data)$',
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

  async judge(question: Question, answer: InjectedResponse): Promise<BrowserVerdict | null> {
    const origin = firstHeader(question.headers, 'Origin');
    if (origin === null) return null;
    const credentials = question.credentials === true || firstHeader(question.headers, 'Cookie') !== null;
    const asked = { origin, credentials, method: question.method, headers: this.#unsafeHeaders(question) };
    const { fault, ...verdict } = await this.#verdict(question, asked, answer);
    return { ...verdict, fix: fault ? remedyFor(fault, this.policies) : null, credentials };
  }

  #verdict(question: Question, asked: Asked, answer: InjectedResponse): Promise<Verdict> | Verdict {
    const header = (name: string): string | null => firstHeader(question.headers, name);
    if (asked.origin === originAsTheBrowserSawIt(question))
      return allow('the page has the same origin, so CORS does not apply');
    if (header('Sec-Fetch-Mode') === 'navigate') return allow('the browser loads a new page, so CORS does not apply');
    if (header('Sec-Fetch-Mode') === 'no-cors') return block('the answer to a no-cors request is never readable');
    if (['TRACE', 'TRACK', 'CONNECT'].includes(asked.method)) return block(`a page may not send ${asked.method}`);

    const announced = asked.method === 'OPTIONS' ? header('Access-Control-Request-Method') : null;
    if (announced === null) return this.#fetch(question, asked, answer, 0);
    const headers = itemsOf(allHeaders(question.headers, 'Access-Control-Request-Headers')).map((it) =>
      it.toLowerCase(),
    );
    return judgePreflight({ ...asked, method: announced, headers }, answer);
  }

  /** @param known The answer to this very request, where it has been sent already. */
  async #fetch(
    question: Question,
    asked: Asked,
    known: InjectedResponse | undefined,
    redirects: number,
  ): Promise<Verdict> {
    const first = needsPreflight(asked) ? judgePreflight(asked, await this.#preflight(question, asked)) : undefined;
    if (first && !first.allowed) return first;
    // A filter may remember the preflight, so after one the request is sent again.
    const answer = known && !first ? known : await this.send({ ...question, remoteAddress: question.from });
    const preflight = first?.preflight ?? null;
    const fault = checkSharing(asked, answer.headers);
    if (fault)
      return { ...block(`the server answers ${answer.status}, but the answer ${fault.text}`), fault, preflight };

    const location = REDIRECTS.includes(answer.status) ? answer.headers.location?.[0] : undefined;
    if (location === undefined) {
      const how = `${asked.credentials ? 'with' : 'without'} credentials`;
      return { ...allow(`the ${answer.status} answer is shared with ${quote(asked.origin)}, ${how}`), preflight };
    }
    const followed = await this.#follow(question, asked, answer.status, location, redirects);
    return { ...followed, reason: `after a redirect to ${quote(location)}, ${followed.reason}`, preflight };
  }

  #follow(
    question: Question,
    asked: Asked,
    status: number,
    location: string,
    redirects: number,
  ): Promise<Verdict> | Verdict {
    if (redirects === MAX_REDIRECTS || !URL.canParse(location, question.url)) return block('the browser gives up');
    const url = new URL(location, question.url);
    if (url.origin !== new URL(question.url).origin) return allow('it is for that server to share its answer');
    const becomesGet = status === 303 ? asked.method !== 'HEAD' : status < 303 && asked.method === 'POST';
    const headers = headerPairs(question.headers).filter(([name]) => !/^content-/i.test(name));
    const next = {
      ...question,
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

  #preflight({ url, headers, from }: Question, asked: Asked): Promise<InjectedResponse> {
    const carried = headerPairs(headers).filter(([name]) => this.#isAddedOnTheWay(name.toLowerCase()));
    const announced = asked.headers.length > 0 ? ['Access-Control-Request-Headers', asked.headers.join(',')] : [];
    const own = ['Origin', asked.origin, 'Accept', '*/*', 'Access-Control-Request-Method', asked.method, ...announced];
    return this.send({ method: 'OPTIONS', url, headers: [...carried.flat(), ...own], remoteAddress: from });
  }

  #unsafeHeaders({ headers }: Question): string[] {
    const valueOf = (name: string): string => allHeaders(headers, name).join(', ');
    // The pair is what "Disable cache" in a browser's tools adds.
    const bypassesCache = valueOf('pragma') === 'no-cache' && valueOf('cache-control') === 'no-cache';
    return headerNames(headers)
      .filter((name) => !BROWSERS_OWN.test(name) && !this.#isAddedOnTheWay(name) && !isSafelisted(name, valueOf(name)))
      .filter((name) => !bypassesCache || (name !== 'pragma' && name !== 'cache-control'))
      .sort();
  }

  #isAddedOnTheWay(name: string): boolean {
    return ADDED_ON_THE_WAY.test(name) || this.proxyHeaders.includes(name);
  }
}

/** A request may be written as a proxy passes it on, and then its headers tell where the browser sent it. */
function originAsTheBrowserSawIt({ url, headers }: Question): string {
  const { protocol, host, origin } = new URL(url);
  const first = (name: string): string | undefined => itemsOf(allHeaders(headers, name))[0];
  const outer = `${first('X-Forwarded-Proto') ?? protocol.slice(0, -1)}://${first('X-Forwarded-Host') ?? first('Host') ?? host}`;
  return /^https?:/.test(outer) && URL.canParse(outer) ? new URL(outer).origin : origin;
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
