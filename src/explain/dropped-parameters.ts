import { messageOf } from '../core/printable.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import { mediaTypeOf } from '../servlet/media-type.js';
import { PARSE_FAILED_REASON_ATTRIBUTE } from '../servlet/parse-failure.js';

const CAUSES: ReadonlyMap<unknown, string> = new Map([
  ['POST_TOO_LARGE', 'the form is over maxPostSize of the <Connector>'],
  ['TOO_MANY_PARAMETERS', 'there are more than maxParameterCount of the <Connector>'],
  ['URL_DECODING', 'one has a malformed % escape'],
  ['NO_NAME', 'one has no name'],
]);

async function failureOf(read: () => unknown): Promise<string | undefined> {
  try {
    await read();
    return undefined;
  } catch (thrown) {
    return messageOf(thrown);
  }
}

/** Reads the parameters as the servlet would, and says which of them it would not get. */
export async function droppedParameters(request: HttpServletRequest): Promise<string[]> {
  const thrown = await failureOf(() => request.getParameterMap());
  const isUpload = mediaTypeOf(request.getContentType() ?? '') === 'multipart/form-data';
  const ofParts = isUpload ? await failureOf(() => request.getParts()) : undefined;
  if (ofParts !== undefined) return [`The servlet does not get the form's fields and files: ${ofParts}.`];
  const cause = CAUSES.get(request.getAttribute(PARSE_FAILED_REASON_ATTRIBUTE));
  if (thrown !== undefined) return [`The servlet gets an exception when it reads a parameter: ${cause ?? thrown}.`];
  return cause === undefined ? [] : [`Parameters are dropped without an error, because ${cause}.`];
}
