import { LOGIN_FLAGS, REQUEST_FLAGS } from './tomcat-flags/container.js';
import { CLASS_FLAGS, OTHER_FILTER_FLAGS } from './tomcat-flags/filters.js';
import { ADDRESS_FLAGS, CORS_FLAGS, CSRF_FLAGS } from './tomcat-flags/guards.js';
import { PROXY_FLAGS } from './tomcat-flags/proxies.js';

export { LATEST_RELEASES, type FlagDefinition, type Line } from './tomcat-flags/releases.js';

/** Every difference between Tomcat versions that webxml reproduces. */
export const TOMCAT_FLAGS = {
  ...REQUEST_FLAGS,
  ...LOGIN_FLAGS,
  ...CLASS_FLAGS,
  ...CORS_FLAGS,
  ...CSRF_FLAGS,
  ...PROXY_FLAGS,
  ...ADDRESS_FLAGS,
  ...OTHER_FILTER_FLAGS,
};

export type TomcatFlag = keyof typeof TOMCAT_FLAGS;

/** The same flags, as the manual groups them. */
export const FLAG_TOPICS = {
  'Requests and responses': REQUEST_FLAGS,
  'Constraints and logins': LOGIN_FLAGS,
  'Which classes exist': CLASS_FLAGS,
  CorsFilter: CORS_FLAGS,
  CsrfPreventionFilter: CSRF_FLAGS,
  'RemoteIpFilter and RemoteIpValve': PROXY_FLAGS,
  'Address rules': ADDRESS_FLAGS,
  'The other filters': OTHER_FILTER_FLAGS,
};
