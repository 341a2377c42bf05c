import { andFinally } from '../../../../core/awaitable.js';
import type { DoFilter } from '../../../../filters/definition.js';
import type { HttpServletRequest, RequestDispatcher } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { HttpServletRequestWrapper } from '../../../../servlet/request-wrapper.js';
import { baseResponse } from '../../../../servlet/unwrap.js';
import type { Generation } from '../generation.js';
import type { RequestMatcher } from '../matchers.js';

export interface HeaderWriter {
  readonly names: readonly string[];
  write(request: HttpServletRequest, response: HttpServletResponse, generation: Generation): void;
}

/** From version 5, it leaves alone a header that the application has set. Before, it adds to it. */
export function staticHeader(name: string, ...values: readonly string[]): HeaderWriter {
  return {
    names: [name],
    write(_request, response, { writesHeaders: when }) {
      if (when === 'ifAbsent' && response.containsHeader(name)) return;
      for (const value of values) response.addHeader(name, value);
    },
  };
}

/** The same for a header that the versions before 5 replace. */
export function singleHeader(name: string, value: string): HeaderWriter {
  return {
    names: [name],
    write(_request, response, { writesHeaders: when }) {
      if (when !== 'ifAbsent' || !response.containsHeader(name)) response.setHeader(name, value);
    },
  };
}

export const CONTENT_TYPE_OPTIONS: HeaderWriter = staticHeader('X-Content-Type-Options', 'nosniff');

const CACHE_HEADERS = [
  ['Cache-Control', 'no-cache, no-store, max-age=0, must-revalidate'],
  ['Pragma', 'no-cache'],
  ['Expires', '0'],
] as const;

export const CACHE_CONTROL: HeaderWriter = {
  names: CACHE_HEADERS.map(([name]) => name),
  write(_request, response, { writesHeaders: when }) {
    if (when === 'ifAbsent' && response.getStatus() === 304) return;
    if (when !== 'before' && CACHE_HEADERS.some(([name]) => response.containsHeader(name))) return;
    for (const [name, value] of CACHE_HEADERS) response.addHeader(name, value);
  },
};

/** Unlike the others, from version 4.2 it replaces the application's value. */
export function frameOptions(policy: 'DENY' | 'SAMEORIGIN'): HeaderWriter {
  return {
    names: ['X-Frame-Options'],
    write: (_request, response, { replacesFrameOptions }) =>
      response[replacesFrameOptions ? 'setHeader' : 'addHeader']('X-Frame-Options', policy),
  };
}

export const XSS_VALUES = ['0', '1', '1; mode=block'] as const;

export function xssProtection(value: string): HeaderWriter {
  return singleHeader('X-XSS-Protection', value);
}

export function contentSecurityPolicy(directives: string, reportOnly: boolean): HeaderWriter {
  return singleHeader(`Content-Security-Policy${reportOnly ? '-Report-Only' : ''}`, directives);
}

/** The headers that take one word of a list. */
export const POLICY_HEADERS = {
  'Referrer-Policy': [
    'no-referrer',
    'no-referrer-when-downgrade',
    'same-origin',
    'origin',
    'strict-origin',
    'origin-when-cross-origin',
    'strict-origin-when-cross-origin',
    'unsafe-url',
  ],
  'Cross-Origin-Opener-Policy': ['unsafe-none', 'same-origin', 'same-origin-allow-popups'],
  'Cross-Origin-Embedder-Policy': ['unsafe-none', 'require-corp', 'credentialless'],
  'Cross-Origin-Resource-Policy': ['cross-origin', 'same-origin', 'same-site'],
} as const;

export interface HstsSettings {
  readonly maxAgeSeconds?: number;
  readonly includeSubDomains?: boolean;
  readonly preload?: boolean;
  /** Default: secure requests. */
  readonly matcher?: RequestMatcher;
}

const SECURE: RequestMatcher = { description: 'a secure request', matches: (request) => request.isSecure() };

export function onlyFor(matcher: RequestMatcher, writer: HeaderWriter): HeaderWriter {
  return {
    names: writer.names,
    write(request, response, generation) {
      if (matcher.matches(request)) writer.write(request, response, generation);
    },
  };
}

export function hsts(settings: HstsSettings): HeaderWriter {
  const { maxAgeSeconds = 31_536_000, includeSubDomains = true, preload = false, matcher = SECURE } = settings;
  const directives = [`max-age=${maxAgeSeconds}`, includeSubDomains && 'includeSubDomains', preload && 'preload'];
  return onlyFor(matcher, singleHeader('Strict-Transport-Security', directives.filter(Boolean).join(' ; ')));
}

/** An included resource cannot set headers, and may commit the response: so they are written before it runs. */
class IncludeAwareRequest extends HttpServletRequestWrapper {
  readonly #beforeInclude: () => void;

  constructor(request: HttpServletRequest, beforeInclude: () => void) {
    super(request);
    this.#beforeInclude = beforeInclude;
  }

  override getRequestDispatcher(path: string): RequestDispatcher | null {
    const dispatcher = super.getRequestDispatcher(path);
    return (
      dispatcher && {
        forward: (request, response) => dispatcher.forward(request, response),
        include: (request, response) => {
          this.#beforeInclude();
          return dispatcher.include(request, response);
        },
      }
    );
  }
}

/** From version 4.1 it writes as late as it can, so that the application's own headers count. */
export function headers(writers: readonly HeaderWriter[], generation: Generation): DoFilter {
  const when = generation.writesHeaders;
  return function writeHeaders(request, response, chain) {
    let isWritten = false;
    function write(): void {
      if (isWritten) return;
      isWritten = true;
      for (const writer of writers) writer.write(request, response, generation);
    }
    if (when === 'before') write();
    else baseResponse(response).beforeCommit(write);
    const below = when === 'ifAbsent' ? new IncludeAwareRequest(request, write) : request;
    return andFinally(() => chain.doFilter(below, response), write);
  };
}
