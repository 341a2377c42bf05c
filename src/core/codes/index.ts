import { DESCRIPTOR_CODES } from './descriptor.js';
import { CONF_CODES } from './conf.js';
import { CONTAINER_CODES } from './container.js';
import { STATIC_CODES } from './static.js';
import { SECURITY_CODES } from './security.js';
import { TOMCAT_FILTERS_CODES } from './tomcat-filters.js';
import { CORS_FILTERS_CODES } from '../../extensions/cors/codes.js';
import { SPRING_CODES } from '../../extensions/spring/codes.js';
import { SPRING_SECURITY_CODES } from '../../extensions/spring/security/codes.js';
import { HOSTS_CODES } from './hosts.js';
import { PROXY_CODES } from './proxy.js';
import { CHECK_CODES } from './check.js';
import { PARAMETERS_CODES } from './parameters.js';

/** Every code of a finding or a refusal, with its meaning, by topic. A published code keeps its meaning. */
export const CODE_TOPICS = {
  'The descriptor': DESCRIPTOR_CODES,
  "Tomcat's conf folder and archives": CONF_CODES,
  'Parameters of filters and valves': PARAMETERS_CODES,
  'The container': CONTAINER_CODES,
  'Static files and JSPs': STATIC_CODES,
  'Constraints and login': SECURITY_CODES,
  "Tomcat's filters and valves": TOMCAT_FILTERS_CODES,
  'Other CORS filters': CORS_FILTERS_CODES,
  Spring: SPRING_CODES,
  'Spring Security': SPRING_SECURITY_CODES,
  Middleware: HOSTS_CODES,
  'Proxying and `--fallback`': PROXY_CODES,
  'Warnings and notes of `check`': CHECK_CODES,
} as const;

type Topics = typeof CODE_TOPICS;
export type Code = { [Topic in keyof Topics]: keyof Topics[Topic] }[keyof Topics];
