import type { Case, CaseRequest } from './case.js';
import type { RawResponse } from './wire.js';

/** What is compared of a response. */
export interface Answer {
  readonly status: number;
  /** A header that comes once is a string. */
  readonly headers: Readonly<Record<string, string | string[]>>;
  /** A report for each time that `probe.Report` ran, by step. */
  readonly seen?: readonly Readonly<Record<string, unknown>>[];
  /** One character for each byte, without the reports. */
  readonly body?: string;
  /** The server's own error page, whose text and type are its own affair. */
  readonly errorPage?: true;
}

const UNCOMPARED = new Set(['connection', 'content-length', 'date', 'keep-alive', 'server', 'transfer-encoding']);
const REPORT = /<probe>(.*?)<\/probe>/g;

const RECENT_DATE = /[A-Z][a-z]{2}, \d\d[ -][A-Z][a-z]{2}[ -]20(?:2[5-9]|[3-9]\d) \d\d:\d\d:\d\d GMT/g;
const TOKENS = [
  /[\w-]{96}(?![\w-])/, // A CSRF token as Spring Security masks it.
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/,
  /[\dA-F]{32}(?![\dA-F])/,
];

export function reportsIn(response: RawResponse) {
  return [...response.body.toString('latin1').matchAll(REPORT)].map(([, json]) => JSON.parse(json));
}

/** Tokens are numbered as they first appear in the case, so an answer still shows whether one has changed. */
export function answerReader({ tokens = [], unordered = [], compareBody }: Case) {
  const pattern = new RegExp([...tokens, ...TOKENS].map(({ source }) => source).join('|'), 'g');
  const numbers = new Map();
  function placeholder(token) {
    if (!numbers.has(token)) numbers.set(token, numbers.size + 1);
    return `<token ${numbers.get(token)}>`;
  }
  const normalise = (_, value) =>
    typeof value === 'string' ? value.replace(RECENT_DATE, '<date>').replace(pattern, placeholder) : value;

  return function readAnswer(request: CaseRequest, response: RawResponse, errorPage: boolean): Answer {
    const seen = reportsIn(response);
    const withBody = !errorPage && (request.compareBody ?? compareBody);
    const answer = {
      status: response.status,
      headers: comparedHeaders(response, errorPage, unordered),
      seen: seen.length > 0 ? seen : undefined,
      body: withBody ? response.body.toString('latin1').replace(REPORT, '') : undefined,
      errorPage: errorPage || undefined,
    };
    return JSON.parse(JSON.stringify(answer, normalise));
  };
}

/** `ExpiresFilter` reads the clock twice, so it may count one second less. */
function roundedAge(cacheControl: string): string {
  return cacheControl.replace(/(?<=max-age=)\d+9$/, (seconds) => String(Number(seconds) + 1));
}

function comparedHeaders({ headers }: RawResponse, errorPage: boolean, unordered: readonly string[]) {
  const describesErrorPage = (name) => errorPage && (name === 'content-type' || name === 'content-language');
  const names = Object.keys(headers).filter((name) => !UNCOMPARED.has(name) && !describesErrorPage(name));
  return Object.fromEntries(
    names.sort().map((name) => {
      const values = headers[name].map((value) => (name === 'cache-control' ? roundedAge(value) : value).trim());
      if (unordered.includes(name)) return [name, values.flatMap((value) => value.split(/\s*,\s*/)).sort()];
      return [name, values.length === 1 ? values[0] : values];
    }),
  );
}

/** Known by its headers, because the answer to a HEAD has nothing else. An unusual status gets a language and no page. */
export function isTomcatErrorPage({ status, headers }: RawResponse): boolean {
  return (
    status >= 400 && 'content-language' in headers && /^\s*text\/html/.test(headers['content-type']?.[0] ?? 'text/html')
  );
}

/** Tomcat listens on any free port, and `inject` has the local port 8080. */
export function onInjectedPort({ status, headers, body }: RawResponse, port: number): RawResponse {
  const moved = (text) => text.replace(new RegExp(`(?<=:)${port}\\b`, 'g'), '8080');
  return {
    status,
    headers: Object.fromEntries(Object.entries(headers).map(([name, values]) => [name, values.map(moved)])),
    body: Buffer.from(moved(body.toString('latin1')), 'latin1'),
  };
}
