// Builds the constraints, realms and credentials of test applications.
import { tag } from '../support/descriptors.js';

const each = (name, values = []) => [values].flat().map((value) => tag(name, value));

export function collection(patterns, { methods, omitted } = {}) {
  const children = [each('url-pattern', patterns), each('http-method', methods), each('http-method-omission', omitted)];
  return tag('web-resource-collection', tag('web-resource-name', 'resources'), ...children.flat());
}

/** Without `roles` it admits everyone, and with an empty list nobody. */
export function constraint(patterns, { roles, transport, more = '', ...methods } = {}) {
  return tag(
    'security-constraint',
    collection(patterns, methods),
    more,
    roles ? tag('auth-constraint', ...each('role-name', roles)) : '',
    transport ? tag('user-data-constraint', tag('transport-guarantee', transport)) : '',
  );
}

export const role = (name) => tag('security-role', tag('role-name', name));
export const loginConfig = (method, ...more) => tag('login-config', tag('auth-method', method), ...more);
export const formLogin = (page = '/login.html', errorPage = '/retry.html') =>
  loginConfig('FORM', tag('form-login-config', tag('form-login-page', page), tag('form-error-page', errorPage)));

export const usersFile = (users) =>
  tag(
    'tomcat-users',
    ...users.map(
      ([name, password, roles = '']) => `<user username="${name}" password="${password}" roles="${roles}"/>`,
    ),
  );

/** Everyone's password is "secret". */
export const USERS = {
  'conf/tomcat-users.xml': usersFile([
    ['ann', 'secret', 'admin,staff'],
    ['bob', 'secret', 'staff'],
    ['eve', 'secret', 'outsider'],
  ]),
};

export const basic = (name, password = 'secret', encoding: BufferEncoding = 'latin1') => ({
  Authorization: `Basic ${Buffer.from(`${name}:${password}`, encoding).toString('base64')}`,
});

export const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

export const contextXml = (children, attributes = '') => ({
  'META-INF/context.xml': `<Context ${attributes}>${children}</Context>`,
});
export const valve = (name, attributes = '') =>
  `<Valve className="org.apache.catalina.authenticator.${name}Authenticator" ${attributes}/>`;
export const realm = (name, attributes = '', ...children) =>
  `<Realm className="org.apache.catalina.realm.${name}Realm" ${attributes}>${children.join('')}</Realm>`;
export const handler = (name, attributes = '', ...children) =>
  `<CredentialHandler className="org.apache.catalina.realm.${name}CredentialHandler" ${attributes}>${children.join('')}</CredentialHandler>`;
