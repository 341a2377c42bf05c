import type { ServletContext } from '../../../servlet/http-request.js';
import type { SecurityModel } from '../security/model.js';

/** The Spring Security configuration that guards an application here, for `sec:authorize` to consult. */
export const runningSecurity = new WeakMap<ServletContext, SecurityModel>();
