import { randomBytes, randomUUID } from 'node:crypto';
import { andThen, type Awaitable } from '../../../../core/awaitable.js';
import { isSameSecret } from '../../../../core/secrets.js';
import { decodeBase64 } from '../../../../java/base64.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import type { CsrfHandling, CsrfModel } from '../model.js';
import type { CsrfTokenRepository } from './csrf-repositories.js';

const TOKEN_ATTRIBUTE = 'org.springframework.security.web.csrf.CsrfToken';

/** The request attribute `_csrf`. */
export interface CsrfToken {
  getHeaderName(): string;
  getParameterName(): string;
  /** It may have to make a session, so await it, and before the response is committed. */
  getToken(): Awaitable<string>;
}

interface StoredToken {
  readonly value: string;
  /** Whether the client had none. */
  readonly isNew: boolean;
}

function xor(one: Uint8Array, other: Uint8Array): Buffer {
  return Buffer.from(one.map((byte, index) => byte ^ (other[index] ?? 0)));
}

/** Differs in every response, so that compression does not give the token away (BREACH). */
function mask(token: string): string {
  const bytes = Buffer.from(token);
  const pad = randomBytes(bytes.length);
  const masked = Buffer.concat([pad, xor(pad, bytes)]).toString('base64url');
  return masked.padEnd(Math.ceil(masked.length / 4) * 4, '=');
}

function unmask(offered: string): string | undefined {
  const bytes = decodeBase64(offered, 'base64url');
  if (!bytes || bytes.length % 2 !== 0) return undefined;
  return xor(bytes.subarray(0, bytes.length / 2), bytes.subarray(bytes.length / 2)).toString();
}

/** One request's token, which is loaded, or else made and stored, when it is first needed. */
export class DeferredToken implements CsrfToken {
  readonly #repository: CsrfTokenRepository;
  readonly #masked: boolean;
  readonly #request: HttpServletRequest;
  readonly #response: HttpServletResponse;
  #stored: Awaitable<StoredToken> | undefined;
  #shown: Awaitable<string> | undefined;

  constructor(
    repository: CsrfTokenRepository,
    masked: boolean,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ) {
    this.#repository = repository;
    this.#masked = masked;
    this.#request = request;
    this.#response = response;
  }

  getHeaderName(): string {
    return this.#repository.headerName;
  }

  getParameterName(): string {
    return this.#repository.parameterName;
  }

  getToken(): Awaitable<string> {
    return (this.#shown ??= andThen(this.load(), ({ value }) => (this.#masked ? mask(value) : value)));
  }

  load(): Awaitable<StoredToken> {
    return (this.#stored ??= andThen(this.#repository.loadToken(this.#request), (found): Awaitable<StoredToken> => {
      if (found) return { value: found, isNew: false };
      const value = randomUUID();
      return andThen(this.#repository.saveToken(value, this.#request, this.#response), () => ({ value, isNew: true }));
    }));
  }

  async accepts(offered: string): Promise<boolean> {
    const token = this.#masked ? unmask(offered) : offered;
    return token !== undefined && isSameSecret(token, (await this.load()).value);
  }
}

/** Puts a token where the application finds it. */
export function offerToken(
  { repository, isLazy }: CsrfModel,
  { masked, attribute }: CsrfHandling,
  request: HttpServletRequest,
  response: HttpServletResponse,
): Awaitable<DeferredToken> {
  const token = new DeferredToken(repository, masked, request, response);
  request.setAttribute(TOKEN_ATTRIBUTE, token);
  request.setAttribute(attribute ?? repository.parameterName, token);
  return attribute !== null || isLazy ? token : andThen(token.load(), () => token);
}

export function offeredToken(request: HttpServletRequest): CsrfToken | undefined {
  const token = request.getAttribute(TOKEN_ATTRIBUTE);
  return token instanceof DeferredToken ? token : undefined;
}
