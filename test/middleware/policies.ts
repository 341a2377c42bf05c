import { filter, tag } from '../support/descriptors.js';

export const ORIGIN = 'https://app.example';
export const cors = (patterns = '/*') => filter('cors', 'CorsFilter', { 'cors.allowed.origins': ORIGIN }, patterns);
export const closed = (patterns, name = 'closed') => filter(name, 'RemoteAddrFilter', { deny: '.*' }, patterns);

/** Without roles, it opens the patterns. */
export function constraint(patterns, roles?, more = '') {
  const urls = [patterns].flat().map((pattern) => tag('url-pattern', pattern));
  const auth = roles ? tag('auth-constraint', ...roles.map((role) => tag('role-name', role))) : '';
  return tag('security-constraint', tag('web-resource-collection', tag('web-resource-name', 'r'), ...urls, more), auth);
}

export const BASIC_LOGIN = tag('login-config', tag('auth-method', 'BASIC'));
export const formLogin = (page, errorPage = page) =>
  tag(
    'login-config',
    tag('auth-method', 'FORM'),
    tag('form-login-config', tag('form-login-page', page), tag('form-error-page', errorPage)),
  );
export const errorPage = (status, location) => tag('error-page', tag('error-code', status), tag('location', location));

export const USERS = {
  'conf/tomcat-users.xml': `<tomcat-users>
    <user username="ada" password="secret" roles="admin,member"/><user username="bob" password="secret" roles="member"/>
  </tomcat-users>`,
};
export const as = (name) => ({ Authorization: `Basic ${btoa(`${name}:secret`)}` });
