// Shiro's cookies, which it writes itself and not through the container.
import { createHmac, randomBytes } from 'node:crypto';
import { isToken, logins, quote, type HttpServletRequest, type HttpServletResponse } from '../api/index.js';
import { invalid, type Settings } from './settings.js';

const DELETED = 'deleteMe';
const DAY_MS = 86_400_000;

export class ShiroCookie {
  readonly name: string;
  readonly maxAge: number;
  readonly #domain: string | undefined;
  readonly #path: string | undefined;
  readonly #isSecure: boolean;
  readonly #isHttpOnly: boolean;
  readonly #sameSite: string | undefined;

  /** One that Shiro makes itself lives for `usualMaxAge`. One that the configuration makes ends with the browser. */
  constructor(settings: Settings, usualName: string, usualMaxAge: number) {
    settings.requireClass('SimpleCookie');
    const {
      arguments: [argument],
      className,
    } = settings.object;
    this.name = settings.text('name') ?? (argument?.kind === 'text' ? argument.text : usualName);
    if (!isToken(this.name))
      throw invalid(settings.at, `${quote(this.name)} cannot be the name of a cookie`, 'Choose another.');
    this.maxAge = settings.number('maxAge', className.text === '' ? usualMaxAge : -1);
    this.#domain = settings.text('domain');
    this.#path = settings.text('path');
    this.#isSecure = settings.flag('secure', false);
    this.#isHttpOnly = settings.flag('httpOnly', true);
    this.#sameSite = settings.object.properties.has('sameSite') ? settings.text('sameSite')?.toLowerCase() : 'lax';
    settings.ignore('comment', 'version');
    settings.finish();
  }

  read(request: HttpServletRequest): string | undefined {
    const value = request
      .getCookies()
      ?.find((cookie) => cookie.getName() === this.name)
      ?.getValue();
    return value === DELETED ? undefined : value;
  }

  write(request: HttpServletRequest, response: HttpServletResponse, value: string, maxAge = this.maxAge): void {
    const expiry = new Date(Date.now() + (maxAge === 0 ? -DAY_MS : maxAge * 1000));
    const parts = [
      `${this.name}=${value}`,
      this.#domain && `Domain=${this.#domain}`,
      `Path=${this.#path || request.getContextPath() || '/'}`,
      maxAge >= 0 && `Max-Age=${maxAge}; Expires=${expiry.toUTCString().replace(/ (\w{3}) /, '-$1-')}`,
      this.#isSecure && 'Secure',
      this.#isHttpOnly && value !== DELETED && 'HttpOnly',
      this.#sameSite && `SameSite=${this.#sameSite}`,
    ];
    response.addHeader('Set-Cookie', parts.filter(Boolean).join('; '));
  }

  remove(request: HttpServletRequest, response: HttpServletResponse): void {
    this.write(request, response, DELETED, 0);
  }
}

/** Shiro's own cookie is a serialised Java object, which is never read here. This one is a signed name. */
export class RememberMe {
  readonly #key: Buffer;

  /** Without a key, as in Shiro, the cookies of one start are worthless to the next. */
  constructor(
    readonly cookie: ShiroCookie,
    key: string | undefined,
  ) {
    this.#key = key === undefined ? randomBytes(32) : Buffer.from(key);
  }

  remember(name: string, request: HttpServletRequest, response: HttpServletResponse): void {
    const { maxAge } = this.cookie;
    const claim = `${Buffer.from(name).toString('base64url')}.${maxAge > 0 ? Date.now() + maxAge * 1000 : 0}`;
    this.cookie.write(request, response, `${claim}.${this.#sign(claim)}`);
  }

  /** Removes a cookie that is not one of these, or is too old. */
  recall(request: HttpServletRequest, response: HttpServletResponse): string | undefined {
    const value = this.cookie.read(request);
    if (!value) return undefined;
    const [name = '', expiry = '', signature = ''] = value.split('.');
    const isGood =
      logins.isSameSecret(signature, this.#sign(`${name}.${expiry}`)) &&
      (expiry === '0' || Number(expiry) > Date.now());
    if (!isGood) this.cookie.remove(request, response);
    return isGood ? Buffer.from(name, 'base64url').toString() : undefined;
  }

  #sign(claim: string): string {
    return createHmac('sha256', this.#key).update(`webxml remember-me ${claim}`).digest('base64url');
  }
}
