import type { Duplex } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import type { Awaitable } from '../../core/awaitable.js';
import type { Log } from '../../core/log.js';
import { messageOf } from '../../core/printable.js';
import { findCharset, UTF_8 } from '../../java/charsets.js';
import { ClientAbortException, IOException } from '../../servlet/exceptions.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { splitCharset } from '../../servlet/media-type.js';
import { firstHeader } from '../../servlet/raw-headers.js';
import type { Request } from '../../servlet/request.js';
import { withoutPathParameters } from '../connector/request-target.js';
import type { Answer, AnswerBody, Backend, Question } from './backend.js';
import { endToEnd } from './hop-headers.js';

/** These are added to what a filter has set. Any other header replaces the filter's, as a servlet's `setHeader` would. */
const ADDITIVE = ['set-cookie', 'vary'];

/** Sends a request to another server, and copies its answer to the response. */
export async function relay(
  backend: Backend,
  question: Question,
  request: Request,
  response: HttpServletResponse,
  log: Log,
): Promise<void> {
  const call = backend.ask(question);
  request.exchange.onClose?.(call.cancel);
  let answer: Answer;
  try {
    answer = await call.answer;
  } catch (thrown) {
    if (thrown instanceof ClientAbortException) throw thrown;
    return answerWithGatewayError(backend.url, thrown, request, response, log);
  }
  if (question.intercept?.(answer.status, answer.headers))
    return void ('socket' in answer ? answer.socket : answer.body).destroy();
  if ('socket' in answer) return switchProtocols(answer, request, response);
  try {
    copyHead(answer, request, response);
    await copyBody(answer.body, sinkOf(response, answer), response, request);
  } catch (thrown) {
    if (thrown instanceof ClientAbortException) throw thrown;
    // Once the head is sent, the error breaks the response off, so the client cannot mistake a part for the whole.
    await response.flushBuffer();
    throw new IOException(`the answer of ${backend.url.origin} broke off: ${messageOf(thrown)}`);
  } finally {
    answer.body.destroy();
  }
}

function answerWithGatewayError(
  url: URL,
  thrown: unknown,
  request: Request,
  response: HttpServletResponse,
  log: Log,
): void {
  // An `AggregateError` for several addresses has a code but no message.
  const { code: cause = '', message } = thrown as NodeJS.ErrnoException;
  const [code, status, fix] = /TIMEOUT|TIMEDOUT/.test(cause)
    ? (['PROXY_TIMEOUT', 504, 'Find out why that server is slow, or raise --proxy-timeout.'] as const)
    : (['PROXY_FAILED', 502, 'Start that server, or correct its URL.'] as const);
  const path = withoutPathParameters(request.getRequestURI());
  const problem = `${url.origin} did not answer ${request.getMethod()} ${path}: ${message || cause}`;
  log({ level: 'error', message: `${code}: ${problem}. Fix: ${fix}`, details: { code, status, path } });
  // An included resource cannot set the status, and a page with a silent gap would look complete.
  if (request.getDispatcherType() === 'INCLUDE') throw new IOException(problem);
  response.sendError(request.getDispatcherType() === 'ERROR' ? response.getStatus() : status);
}

function copyHead({ status, headers }: Answer, request: Request, response: HttpServletResponse): void {
  if (request.getDispatcherType() !== 'ERROR' || status !== 200) response.setStatus(status);
  const seen = new Set(ADDITIVE);
  for (const [name, value] of endToEnd(headers)) {
    const folded = name.toLowerCase();
    if (seen.has(folded)) response.addHeader(name, value);
    else response.setHeader(name, value);
    seen.add(folded);
    if (folded === 'content-type') request.response.spellContentType(value);
  }
}

type Sink = (chunk: Buffer) => Awaitable<void>;

/** The servlet that includes this one may already have taken the writer. */
function sinkOf(response: HttpServletResponse, { headers }: Answer): Sink {
  try {
    const stream = response.getOutputStream();
    return (chunk) => stream.write(chunk);
  } catch {
    const { charset = '' } = splitCharset(firstHeader(headers, 'content-type') ?? '');
    const decoder = (findCharset(charset) ?? UTF_8).decoder();
    return (chunk) => response.getWriter().write(decoder.write(chunk));
  }
}

/** Whatever has come is sent when the other server pauses, so that a stream of events is not held back. */
async function copyBody(body: AnswerBody, write: Sink, response: HttpServletResponse, own: Request): Promise<void> {
  const flushIfPaused = async (): Promise<void> => {
    if (body.isComplete || own.response.isSent || own.response.isIncluded) return;
    await setImmediate();
    if (!body.isComplete) await response.flushBuffer();
  };
  // Without this flush, the empty body of a HEAD response would give it a `Content-Length` of 0.
  if (own.exchange.method === 'HEAD' && !own.response.isIncluded) await response.flushBuffer();
  await flushIfPaused();
  for await (const chunk of body as AsyncIterable<Buffer>) await write(chunk);
}

/** The head is sent as usual, with what filters have added. If its status is still 101 then, the sockets are joined. */
function switchProtocols(answer: Answer & { socket: Duplex }, request: Request, response: HttpServletResponse): void {
  const { socket: server } = answer;
  request.onEnd(() => {
    const { upgrade } = request.exchange;
    if (!upgrade || upgrade.socket.destroyed || request.response.getStatus() !== 101) return void server.destroy();
    if (upgrade.head.length > 0) server.write(upgrade.head);
    forwardBytes(upgrade.socket, server);
    forwardBytes(server, upgrade.socket);
  });
  copyHead(answer, request, response);
  response.setHeader('Connection', 'Upgrade');
  response.setHeader('Upgrade', 'websocket');
}

/** A WebSocket has no use for a half-open connection, so the end of one direction ends both. */
function forwardBytes(from: Duplex, to: Duplex): void {
  const close = (): void => void to.end(() => to.destroy());
  if (from.destroyed) close();
  else from.once('end', close).once('close', close).pipe(to, { end: false });
}
