import { createHash } from 'node:crypto';
import type { Awaitable } from '../../core/awaitable.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { HttpServletResponseWrapper } from '../../servlet/response-wrapper.js';
import { outputStreamTo, writerTo, type ByteSink } from '../../servlet/wrapper-output.js';
import { defineSpringFilter, springBoolean } from './bean-properties.js';
import { oncePerRequest } from './once-per-request.js';
import type { SpringVersion } from './version.js';

/** Spring holds any amount in memory. A larger body is sent as it comes, without a tag. */
const MOST_BYTES = 16 * 1024 * 1024;
const ENTITY_TAG = /(?:W\/)?("[^"]*")/g;

/** Holds the body back until the application is done. */
class CachingResponse extends HttpServletResponseWrapper {
  /** Absent once the body is no longer held back. */
  chunks: Buffer[] | undefined = [];
  #size = 0;
  #stream: ReturnType<HttpServletResponse['getOutputStream']> | undefined;
  #writer: ReturnType<HttpServletResponse['getWriter']> | undefined;
  readonly #sink: ByteSink = { write: (bytes) => this.#write(bytes) };

  constructor(
    response: HttpServletResponse,
    private readonly keepsOwnTag: boolean,
  ) {
    super(response);
  }

  override getOutputStream(): ReturnType<HttpServletResponse['getOutputStream']> {
    return this.#isTagged() ? super.getOutputStream() : (this.#stream ??= outputStreamTo(this.#sink));
  }

  override getWriter(): ReturnType<HttpServletResponse['getWriter']> {
    return this.#isTagged() ? super.getWriter() : (this.#writer ??= writerTo(this.#sink, this.getCharacterEncoding()));
  }

  override flushBuffer(): Awaitable<void> {
    return this.chunks ? undefined : super.flushBuffer();
  }

  override resetBuffer(): void {
    this.#discard();
  }

  override reset(): void {
    super.reset();
    this.#discard();
  }

  /** Sends what has been held back, and whatever follows it at once. */
  release(isComplete: boolean): Awaitable<void> {
    const body = Buffer.concat(this.chunks ?? []);
    this.chunks = undefined;
    if (body.length === 0) return undefined;
    if (isComplete && !this.isCommitted()) this.setContentLength(body.length);
    return super.getOutputStream().write(body);
  }

  #isTagged(): boolean {
    return this.keepsOwnTag && Boolean(this.getHeader('ETag')?.trim());
  }

  #discard(): void {
    if (!this.chunks) return super.resetBuffer();
    [this.chunks, this.#size] = [[], 0];
  }

  #write(bytes: Buffer): Awaitable<void> {
    if (!this.chunks) return super.getOutputStream().write(bytes);
    this.chunks.push(bytes);
    this.#size += bytes.length;
    return this.#size > MOST_BYTES ? this.release(false) : undefined;
  }
}

function isEligible(request: HttpServletRequest, response: HttpServletResponse): boolean {
  const isSuccess = response.getStatus() >= 200 && response.getStatus() < 300;
  const isStorable = !response.getHeader('Cache-Control')?.includes('no-store');
  return request.getMethod() === 'GET' && isSuccess && isStorable && !response.isCommitted();
}

function isUnchanged(
  tag: string,
  request: HttpServletRequest,
  response: HttpServletResponse,
  spring: SpringVersion,
): boolean {
  const opaque = tag.replace(/^W\//, '');
  if (!spring.has('etagConditions'))
    return ['*', opaque].includes(request.getHeader('If-None-Match')?.replace(/^W\//, '') ?? '');
  const offered = request
    .getHeaders('If-None-Match')
    .flatMap((line) => Array.from(line.matchAll(ENTITY_TAG), ([, each]) => each));
  return response.getStatus() === 200 && offered.includes(/^".*"$/.test(opaque) ? opaque : `"${opaque}"`);
}

export const shallowEtag = defineSpringFilter(
  {
    doc:
      'Gives a successful GET an `ETag` that is the MD5 of its body, and answers 304 if the client has that. The ' +
      'application still does all its work. A body of more than 16 MiB gets no tag.',
    params: { writeWeakETag: { parse: springBoolean, default: 'false', doc: 'Start the tag with `W/`.' } },
  },
  (spring) => ({
    traits: {},
    policies: () => [{ kind: 'headers', names: ['ETag'] }],
    create: ({ writeWeakETag }, { declaration }) =>
      oncePerRequest(declaration.name.text, async function doFilter(request, response, chain) {
        const keepsOwnTag = spring.has('etagConditions');
        const caching = new CachingResponse(response, keepsOwnTag);
        await chain.doFilter(request, caching);
        if (request.isAsyncStarted()) return caching.release(false);
        if (!caching.chunks || !isEligible(request, response)) return caching.release(true);
        const md5 = caching.chunks.reduce((hash, chunk) => hash.update(chunk), createHash('md5')).digest('hex');
        const tag = (keepsOwnTag && response.getHeader('ETag')) || `${writeWeakETag ? 'W/' : ''}"0${md5}"`;
        response.setHeader('ETag', tag);
        return isUnchanged(tag, request, response, spring) ? response.setStatus(304) : caching.release(true);
      }),
  }),
);
