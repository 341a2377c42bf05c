import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { quote } from '../../../core/printable.js';
import { IllegalStateException } from '../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { baseRequest } from '../../../servlet/unwrap.js';
import type { StoredSession } from '../../../store/store.js';
import { InvalidValue, type ParamTable } from '../../params.js';
import { httpStatus } from '../values.js';

const RANDOM_CLASSES = ['java.security.SecureRandom', 'java.util.Random'];

function randomClass(text: string): string {
  if (RANDOM_CLASSES.includes(text)) return text;
  throw new InvalidValue(`there is no class ${quote(text)}`, 'Remove the parameter: nonces come from node:crypto.');
}

export const CSRF_PARAMS = {
  denyStatus: { parse: httpStatus, default: '403', onlyWith: 'csrfDenyStatus', doc: 'The status of a refusal.' },
  randomClass: {
    parse: randomClass,
    default: 'java.security.SecureRandom',
    doc: 'This or `java.util.Random`. Either way, nonces come from `node:crypto`.',
  },
} as const satisfies ParamTable;

export function requestedPath(request: HttpServletRequest): string {
  return request.getServletPath() + (request.getPathInfo() ?? '');
}

/** The state of the request's session, which is made if there is none. */
export function openSession(request: HttpServletRequest): Awaitable<StoredSession> {
  return andThen(request.getSession(true), () => {
    const { storedSession } = baseRequest(request);
    if (!storedSession) throw new IllegalStateException('a wrapper has replaced the session, so no nonce can be kept');
    return storedSession;
  });
}
