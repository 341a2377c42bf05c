import { quote } from '../../core/printable.js';
import { InvalidParameterException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { mediaTypeOf } from '../../servlet/media-type.js';
import type { Request } from '../../servlet/request.js';

const FORM = 'application/x-www-form-urlencoded';
const PRINTABLE_ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/**
 * Node's body parsers read more than Tomcat does: they inflate a body, and they have other limits. This throws if a
 * filter has judged a body that such a parser would read differently.
 */
export function assertBodyWasJudged(own: Request, request: HttpServletRequest, isInflated = false): void {
  const { body, classReadParameters, classReadContent } = own;
  if ((!body.formBytes && !classReadParameters && !classReadContent) || own.dispatch.type === 'ERROR') return;
  const type = mediaTypeOf(own.getContentType() ?? '');
  const askedForFields = classReadParameters && (type === FORM || type === 'multipart/form-data');
  const encodings =
    isInflated || request.getHeader('Content-Encoding') === null ? [] : own.getHeaders('Content-Encoding');
  const encoding = encodings.find((each) => !/^(?:identity)?$/i.test(each));
  if (encoding !== undefined && (body.formBytes || askedForFields || classReadContent)) {
    throw ambiguous(`it has the Content-Encoding ${quote(encoding)}`, 415);
  }
  if (!classReadParameters) return;
  if (body.failure === 'POST_TOO_LARGE') throw ambiguous('it is larger than maxPostSize', 413);
  if (body.failure === 'TOO_MANY_PARAMETERS') throw ambiguous('it has more parameters than maxParameterCount', 400);
  if (!askedForFields) return;
  if (body.charset.decode(Buffer.from(PRINTABLE_ASCII)) !== PRINTABLE_ASCII) {
    throw ambiguous(`its charset is ${body.charset.name}`, 415);
  }
  if (!own.getContentType()?.startsWith(type) && !body.formBytes && type === FORM && own.getMethod() === 'POST') {
    throw ambiguous('its Content-Type is not in lower case', 415);
  }
}

function ambiguous(reason: string, status: number): InvalidParameterException {
  const message = `BODY_AMBIGUOUS: a filter has judged the request, and a route could read it differently: ${reason}`;
  return new InvalidParameterException(message, status);
}
