import type { HttpServletRequest } from '../../servlet/http-request.js';
import { Request } from '../../servlet/request.js';
import { baseRequest } from '../../servlet/unwrap.js';

/** The container's request under whatever wrappers, with the state that only the container changes. */
export function ownRequest(request: HttpServletRequest): Request {
  return request instanceof Request ? request : (baseRequest(request) as Request);
}
