import { DESCRIPTOR_CODES } from './descriptor.js';
import { CONF_CODES } from './conf.js';
import { CONTAINER_CODES } from './container.js';
import { REWRITING_CODES } from './rewriting.js';
import { STATIC_CODES } from './static.js';
import { SECURITY_CODES } from './security.js';
import { TOMCAT_FILTERS_CODES } from './tomcat-filters.js';
import { HOSTS_CODES } from './hosts.js';
import { PROXY_CODES } from './proxy.js';
import { BRIDGE_CODES } from './bridge.js';
import { CHECK_CODES } from './check.js';
import { PARAMETERS_CODES } from './parameters.js';

/** The core's codes of findings and refusals, with their meanings, by topic. A published code keeps its meaning. */
export const CORE_CODES = {
  'The descriptor': DESCRIPTOR_CODES,
  "Tomcat's conf folder and archives": CONF_CODES,
  'Parameters of filters and valves': PARAMETERS_CODES,
  'The container': CONTAINER_CODES,
  'Static files and JSPs': STATIC_CODES,
  'Constraints and login': SECURITY_CODES,
  "Tomcat's filters and valves": TOMCAT_FILTERS_CODES,
  'URL rewriting': REWRITING_CODES,
  Middleware: HOSTS_CODES,
  'Proxying and `--fallback`': PROXY_CODES,
  'The bridge': BRIDGE_CODES,
  'Warnings and notes of `check`': CHECK_CODES,
} as const;

/** Upper-case words joined by underscores. Extensions bring codes of their own, so a test holds the spelling. */
export type Code = string;
