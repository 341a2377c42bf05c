import { answerReader, reportsIn, type Answer } from './answer.js';
import type { Case, CaseRequest, Keep } from './case.js';
import type { RawRequest, RawResponse } from './wire.js';

/** Real Tomcat while recording, webxml while playing. */
export interface Server {
  send(request: RawRequest): Promise<RawResponse>;
  isErrorPage(response: RawResponse, index: number): boolean;
}

/** Sends a case's requests in order. Each side carries its own cookies and tokens from one to the next. */
export async function converse(each: Case, server: Server): Promise<Answer[]> {
  const readAnswer = answerReader(each);
  const jars = new Map<string, Map<string, string>>();
  const kept = new Map<string, string | undefined>();
  const answers = [];
  for (const [index, request] of (each.requests ?? []).entries()) {
    const { jar: owner = 'default', keep = {} } = request;
    const jar = (owner && jars.get(owner)) || new Map();
    if (owner) jars.set(owner, jar);
    const response = await server.send(rawRequest(each, request, jar, kept));
    updateJar(jar, response);
    for (const [name, source] of Object.entries(keep)) kept.set(name, valueOf(source, response));
    answers.push(readAnswer(request, response, server.isErrorPage(response, index)));
  }
  return answers;
}

function rawRequest(each: Case, request: CaseRequest, jar, kept): RawRequest {
  const fill = (text) =>
    text.replace(/\{\{(\w+)\}\}/g, (_, name) => {
      if (kept.get(name) === undefined) throw new Error(`no earlier answer had a value for {{${name}}}`);
      return kept.get(name);
    });
  const script = (steps = [], more = []) => [...steps, ...more].map((step) => encodeURIComponent(fill(step))).join(',');
  const body = typeof request.body === 'string' ? Buffer.from(fill(request.body)) : request.body;
  const given = request.headers ?? {};
  const givenNames = Object.keys(given).map((name) => name.toLowerCase());
  const implied = Object.entries({
    Host: 'app.test',
    Connection: 'close',
    Cookie: [...jar].map(([name, value]) => `${name}=${value}`).join('; '),
    'Content-Length': body && !givenNames.includes('transfer-encoding') && String(body.length),
    'Probe-Steps': script(each.probe, request.probe),
    'Probe-Mark-Steps': script(each.mark, request.mark),
  }).filter(([name, value]) => value && !givenNames.includes(name.toLowerCase()));
  const headers = [...implied, ...Object.entries(given)].flatMap(([name, values = []]) =>
    [values].flat().flatMap((value) => [name, fill(value)]),
  );
  const remoteAddress = request.from ?? each.listen ?? '127.0.0.1';
  return { method: request.method ?? 'GET', url: fill(request.url ?? '/'), headers, body, remoteAddress };
}

function cookiesSetBy({ headers }: RawResponse) {
  return (headers['set-cookie'] ?? []).map((line) => {
    const [, name, value] = /^\s*([^=]*)=([^;]*)/.exec(line);
    return { name, value, expired: /;\s*(max-age=0|expires=[^;]*1970)/i.test(line) };
  });
}

/** Path, domain and `Secure` are left aside: they are compared as part of `Set-Cookie`. */
function updateJar(jar: Map<string, string>, response: RawResponse): void {
  for (const { name, value, expired } of cookiesSetBy(response)) {
    if (expired) jar.delete(name);
    else jar.set(name, value);
  }
}

function valueOf(source: Keep, response: RawResponse): string | undefined {
  if ('body' in source) return source.body.exec(response.body.toString('latin1'))?.[1];
  const whole = wholeValueOf(source, response);
  return source.match ? source.match.exec(whole ?? '')?.[1] : whole;
}

function wholeValueOf(source: Keep, response: RawResponse): string | undefined {
  if ('header' in source) return response.headers[source.header.toLowerCase()]?.[0].trim();
  if ('cookie' in source) return cookiesSetBy(response).findLast(({ name }) => name === source.cookie)?.value;
  const seen = reportsIn(response).at(-1)?.[source.seen] ?? undefined;
  return typeof seen === 'object' ? JSON.stringify(seen) : seen?.toString();
}

export function describeRequest({ method = 'GET', url = '/', headers, from }: CaseRequest): string {
  return [method, url, headers && JSON.stringify(headers), from && `from ${from}`].filter(Boolean).join(' ');
}
