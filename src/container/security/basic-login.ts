import type { Position } from '../../core/position.js';
import type { Reason } from '../../core/refusal.js';
import { decodeBase64 } from '../../java/base64.js';
import { ISO_8859_1, UTF_8 } from '../../java/charsets.js';
import { javaTrim } from '../../java/strings.js';
import type { BaseRequest } from '../../servlet/base.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import type { LoginMethod, Stop } from './login-method.js';
import type { Logins } from './logins.js';
import { loginRequired, rejected } from './reasons.js';

export interface BasicSettings {
  readonly realmName: string;
  /** `UTF-8` as it was spelt, or empty for ISO-8859-1. */
  readonly charset: string;
  readonly trimCredentials: boolean;
  readonly preemptive: boolean;
  readonly at: Position;
}

const SCHEME = /^basic /i;

export function basicLogin(logins: Logins, settings: BasicSettings): LoginMethod {
  const { realmName, charset, at } = settings;
  const challenge = `Basic realm="${realmName}"${charset && `, charset=${charset}`}`;

  function answer(response: HttpServletResponse): void {
    response.setHeader('WWW-Authenticate', challenge);
    response.sendError(401);
  }
  const stop = (reason: Reason): Stop => ({ status: 401, reason, answer });
  const missing = stop(loginRequired('Send an Authorization header with Basic credentials.'));
  const malformed = stop({
    code: 'LOGIN_FAILED',
    message: 'the Basic credentials are not Base64',
    fix: 'Send "Basic", one space, and name:password in Base64.',
    at,
  });

  async function logIn(request: BaseRequest, credentials: Buffer): Promise<Stop | undefined> {
    const text = (charset ? UTF_8 : ISO_8859_1).decode(credentials);
    const tidy = (part: string): string => (settings.trimCredentials && part.length > 1 ? javaTrim(part) : part);
    const colon = text.indexOf(':');
    const [name, password] = colon < 0 ? [text, null] : [text.slice(0, colon), tidy(text.slice(colon + 1))];
    const login = await logins.verify(tidy(name), password);
    if (typeof login === 'string') return stop(rejected(login, at));
    await logins.register(request, login);
    return undefined;
  }

  return {
    claims: (request) => settings.preemptive && SCHEME.test(request.getHeader('Authorization') ?? ''),
    authenticate(request) {
      if (request.user) return undefined;
      const header = request.getHeader('Authorization') ?? '';
      if (!SCHEME.test(header)) return missing;
      const credentials = decodeBase64(header.replace(SCHEME, ''));
      return credentials ? logIn(request, credentials) : malformed;
    },
  };
}
