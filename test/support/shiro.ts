// Builds applications that Shiro guards.
import { filter, servlet, tag } from './descriptors.js';

export const SHIRO = [
  tag('listener', tag('listener-class', 'org.apache.shiro.web.env.EnvironmentLoaderListener')),
  filter('shiro', 'org.apache.shiro.web.servlet.ShiroFilter', {}, '/*', ['REQUEST', 'FORWARD']),
];

export const REPORT = servlet('report', 'probe.Report');

const USERS = ['ann = secret, clerk', 'root = secret, admin, clerk', 'guest = secret'];
const ROLES = ['admin = *', 'clerk = order:read, "stock:read,update:7", Report:*:Yearly'];

export function shiroIni({ main = [], users = USERS, roles = ROLES, urls = [] }) {
  const sections = Object.entries({ main, users, roles, urls }).filter(([, lines]) => lines.length > 0);
  return { 'WEB-INF/shiro.ini': sections.flatMap(([name, lines]) => [`[${name}]`, ...lines]).join('\n') };
}

export const basic = (name, password = 'secret') => ({ Authorization: `Basic ${btoa(`${name}:${password}`)}` });
