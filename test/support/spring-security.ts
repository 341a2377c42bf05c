// Builds applications that are guarded by Spring Security's XML namespace.
import { servlet } from './descriptors.js';
import { bean, beans, LISTENER, proxy } from './spring-beans.js';

const SCHEMA = 'http://www.springframework.org/schema/security';

export const CHAIN = 'springSecurityFilterChain';
export const CONTEXT_FILE = 'WEB-INF/applicationContext.xml';

/** Of the password `secret`, at the lowest cost. */
export const BCRYPT_SECRET = '$2a$04$65aUBqxDSmOho.8BA7uNd.zMgmzEnP4Kn9Sk/T2BB3D1wTTnHhzGu';

/** A top-level element of the security namespace, which is the default one inside it. Each child gets a line. */
export function security(name, attributes = '', ...children) {
  const start = `<${name} xmlns="${SCHEMA}" ${attributes}`;
  return children.length === 0 ? `${start}/>` : [`${start}>`, ...children.flat(), `</${name}>`].join('\n');
}

export const http = (attributes, ...children) => security('http', attributes, ...children);

export const rule = (pattern, access, more = '') =>
  `<intercept-url pattern="${pattern}" access="${access.replaceAll('&', '&amp;')}" ${more}/>`;

export const user = (name, authorities, password = '{noop}secret', more = '') =>
  `<user name="${name}" password="${password}" authorities="${authorities}" ${more}/>`;

export const provider = (...users) =>
  ['<authentication-provider><user-service>', ...users, '</user-service></authentication-provider>'].join('\n');

export const manager = (...providers) => security('authentication-manager', '', ...providers);

/** `ann` is a user and `root` an administrator too. Each has the password `secret`. */
export const USERS = manager(
  provider(user('ann', 'ROLE_USER'), user('root', 'ROLE_USER, ROLE_ADMIN, audit', `{bcrypt}${BCRYPT_SECRET}`)),
);

/** `/open` is for everybody, `/admin` for administrators, and the rest for whoever is logged in. */
export const RULES = [
  rule('/open/**', 'permitAll'),
  rule('/admin/**', "hasRole('ADMIN')"),
  rule('/**', 'isAuthenticated()'),
];

/** A bean of one of Spring Security's classes, named from inside its package, with these constructor arguments. */
export function securityBean(className, id, properties = {}, ...values) {
  const given = values.map((value) =>
    value.startsWith('<') ? `<constructor-arg>${value}</constructor-arg>` : `<constructor-arg value="${value}"/>`,
  );
  return bean(`org.springframework.security.${className}`, id && `id="${id}"`, properties, given.join(''));
}

export function securityBeans(...elements) {
  return beans(...elements).replace('schemaLocation="', `$&${SCHEMA} ${SCHEMA}/spring-security.xsd `);
}

/** The descriptor and the files of an application with these beans, and with `probe.Report` behind the chain. */
export function secured(elements, { before = [], after = [], files = {}, dispatchers = [], patterns = '/' } = {}) {
  return {
    webXml: [
      LISTENER,
      ...before,
      proxy(CHAIN, {}, '/*', dispatchers),
      servlet('report', 'probe.Report', patterns),
      ...after,
    ],
    files: { [CONTEXT_FILE]: securityBeans(...elements), ...files },
  };
}
