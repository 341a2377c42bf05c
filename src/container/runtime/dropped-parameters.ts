import type { Log } from '../../core/log.js';
import type { ParseFailure } from '../../servlet/parse-failure.js';
import type { Request } from '../../servlet/request.js';
import { withoutPathParameters } from '../connector/request-target.js';

const LIMITS: Partial<Record<ParseFailure, string>> = {
  TOO_MANY_PARAMETERS: 'maxParameterCount',
  POST_TOO_LARGE: 'maxPostSize, maxPartCount or a limit of <multipart-config>',
};

/** Tomcat serves such a request without what did not fit, and only the log can tell the operator. */
export function logDroppedAtLimit(log: Log, request: Request): void {
  const limit = request.body.failure && LIMITS[request.body.failure];
  if (!limit) return;
  const code = 'REQUEST_PARAMETERS_DROPPED';
  const path = withoutPathParameters(request.getRequestURI());
  const fault = `${request.getMethod()} ${path} was served without the parameters that are past ${limit}`;
  const fix = 'Raise the limit, or refuse such requests with FailedRequestFilter.';
  log({ level: 'warning', message: `${code}: ${fault}. Fix: ${fix}`, details: { code, path } });
}
