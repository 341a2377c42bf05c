import { createHash } from 'node:crypto';
import { filter, servlet, tag } from '../../support/descriptors.js';
import { FRIEND, preflight } from '../standalone/requests.js';
import { basic, context, element, errorPage, FORM, login, post, server, USERS, valve } from '../tomcat/builders.js';
import { bothSides } from './sides.js';

const urls = (...list: string[]) => list.map((url) => ({ url }));
const asAnn = (pair = 'ann:sesame') => [{ url: '/staff/x', headers: basic(pair) }];
const BASIC = { webXml: login('BASIC'), files: USERS };
const FORM_LOGIN = { webXml: login('FORM'), files: USERS };
const CREDENTIALS = 'j_username=ann&j_password=sesame';
const authenticator = (attributes) => ({ ...USERS, ...context([valve('BasicAuthenticator', attributes)]) });
const cookieConfig = (child) => tag('session-config', tag('cookie-config', child));
const part = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n';

function upload(parts: number) {
  return {
    webXml: servlet('upload', 'probe.Report', '/upload', {}, '<multipart-config/>'),
    probe: ['parameter a', 'attribute org.apache.catalina.parameter_parse_failed'],
    requests: [post(`${part.repeat(parts)}--b--\r\n`, '/upload', 'multipart/form-data; boundary=b')],
  };
}

const sha1 = (text) => createHash('sha1').update(text).digest('hex');

/** Ann's password is stored in this form, for a realm with these attributes or this handler. */
function stored(password: string, attributes: object, handler?: object) {
  const className = (name) => `org.apache.catalina.realm.${name}`;
  const nested = handler
    ? element('CredentialHandler', { className: className('MessageDigestCredentialHandler'), ...handler })
    : '';
  return {
    webXml: login('BASIC'),
    files: {
      ...server({}, element('Realm', { className: className('MemoryRealm'), ...attributes }, nested)),
      'conf/tomcat-users.xml': USERS['conf/tomcat-users.xml'].replace('sesame', () => password),
    },
    requests: asAnn(),
  };
}

export default bothSides({
  jakartaNames: { on: '9.0 10.1', probe: ['attribute javax.servlet.forward.request_uri', 'forward /x'] },
  stockUtf8: { on: '9.0 10.1', probe: ['encoding', 'responseEncoding'] },
  utf8Uris: { on: '7.0 8.5', probe: ['parameters'], requests: urls('/?a=%C3%A9') },
  strictTargets: { on: '7.0.57 8.5', requests: urls('/?a=b|c', '/{a}', '/?a=^`<">\\') },
  strictTargetBrackets: { on: '7.0.57 8.5', requests: urls('/?a[]=1', '/[a]') },
  strictPathDecoding: { on: '9.0 10.1', probe: ['path'], requests: urls('/a%E9') },
  dotDropsSlash: { on: '9.0 10.1', probe: ['path'], requests: urls('/a/.', '/a/b/..') },
  emptyFilterPattern: { on: '8.5 9.0', webXml: filter('root', 'probe.Mark', {}, '') },
  mappingAttributes: {
    on: '7.0 9.0',
    probe: ['attribute javax.servlet.forward.mapping', 'attribute jakarta.servlet.forward.mapping', 'forward /x'],
  },
  formTypeAnyCase: { on: '8.5 9.0', probe: ['parameters'], requests: [post('a=1', '/', FORM.toUpperCase())] },
  canonicalEncodingName: { on: '7.0 10.1 11.0', probe: ['setEncoding latin1', 'encoding'] },
  readOnlyIsNotAllowed: { on: '8.5.31 8.5', withoutServlet: true, requests: [{ method: 'PUT', url: '/x' }] },
  patchIsKnown: { on: '10.1 11.0', withoutServlet: true, requests: [{ method: 'PATCH', url: '/x' }] },
  relativeRedirects: { on: '7.0.57 7.0', probe: ['redirect a'] },
  denyUncoveredMethods: {
    on: '7.0 8.5',
    webXml: [
      login('BASIC').replace('</url-pattern>', '$&<http-method>PUT</http-method>'),
      '<deny-uncovered-http-methods/>',
    ],
    requests: [{ method: 'POST', url: '/staff/x' }],
  },
  encodingElements: { on: '8.5 9.0', webXml: tag('request-character-encoding', 'KOI8-R'), probe: ['encoding'] },
  cookieAttributeElement: {
    on: '9.0 10.1',
    webXml: cookieConfig(tag('attribute', tag('attribute-name', 'Priority'), tag('attribute-value', 'High'))),
    probe: ['createSession'],
  },
  cookiePathSlash: { on: '7.0.57 7.0', contextPath: '/app', probe: ['createSession'], requests: urls('/app/x') },
  cookieKeepsQuotes: { on: '10.1 11.0', probe: ['cookies'], requests: [{ headers: { Cookie: 'a="1"' } }] },
  sameSiteCookies: {
    on: '8.5.31 8.5',
    files: context([element('CookieProcessor', { sameSiteCookies: 'lax' })]),
    probe: ['createSession'],
  },
  strictParameters: {
    on: '10.1 11.0',
    files: server({ maxPostSize: 9, maxParameterCount: 3 }),
    probe: ['parameters'],
    requests: [...urls('/?=1', '/?a=%', '/?a=%E9', '/?a&&b', '/?a&b&c&d'), post('a=12345678')],
  },
  thousandParameters: { on: '10.1 11.0', probe: ['parameter z'], requests: [post(`${'a&'.repeat(1000)}z=1`)] },
  partCountLimit: { on: '8.5 9.0', ...upload(51) },
  tenParts: { on: '9.0.106 9.0', ...upload(11) },
  errorMethodAttribute: {
    on: '10.1 11.0',
    webXml: errorPage(404),
    probe: [
      'method',
      'attribute jakarta.servlet.error.method',
      'attribute jakarta.servlet.error.query_string',
      'error 404',
    ],
    requests: [{ method: 'PUT', url: '/?a' }],
  },

  privateWithoutExpires: { on: '8.5.31 8.5', ...BASIC, requests: asAnn() },
  seeOtherAfterLogin: {
    on: '7.0 8.5',
    ...FORM_LOGIN,
    requests: [{ url: '/staff/x' }, post(CREDENTIALS, '/j_security_check')],
  },
  loginByPostOnly: { on: '8.5 9.0', ...FORM_LOGIN, requests: urls('/staff/x', `/j_security_check?${CREDENTIALS}`) },
  loginSessionTimeout: { on: '7.0 8.5', ...FORM_LOGIN, requests: [{ url: '/staff/x' }, { probe: ['session'] }] },
  utf8BasicLogin: { on: '10.1 11.0', ...BASIC, requests: urls('/staff/x') },
  anyUserRole: { on: '7.0 8.5', ...BASIC, webXml: login('BASIC').replace('>staff<', '>**<'), requests: asAnn() },
  preemptiveByScheme: {
    on: '8.5.31 8.5',
    ...BASIC,
    files: context([], { preemptiveAuthentication: true }),
    requests: [{ headers: { Authorization: 'Bearer a' } }],
  },
  basicTrimsByDefault: { on: '7.0 8.5 10.1', ...BASIC, requests: asAnn(' ann : sesame ') },
  basicTrimParameter: {
    on: '10.1 11.0',
    ...BASIC,
    files: authenticator({ trimCredentials: true }),
    requests: asAnn(' ann : sesame '),
  },
  allowCorsPreflight: {
    on: '8.5.31 8.5',
    webXml: login('BASIC', '/*'),
    files: authenticator({ allowCorsPreflight: 'always' }),
    requests: [preflight(FRIEND, 'GET')],
  },
  corsPreflightByPattern: {
    on: '8.5 9.0',
    webXml: [login('BASIC'), filter('cors', 'CorsFilter', { 'cors.allowed.origins': FRIEND }, '/staff/*')],
    files: authenticator({ allowCorsPreflight: 'filter' }),
    requests: [{ ...preflight(FRIEND, 'GET'), url: '/staff/x' }],
  },
  keepsUnknownCharset: { on: '10.1 11.0.0', probe: ['contentType text/csv;charset=unheard-of', 'write a'] },
  tidyContentType: { on: '9.0.123 9.0.124', probe: ['contentType text/csv;charset=UTF-8;', 'write a'] },
  realmDigest: { on: '7.0 8.5', ...stored(sha1('sesame'), { digest: 'SHA' }) },
  credentialHandlers: { on: '7.0 8.5', ...stored(sha1('sesame'), {}, { algorithm: 'SHA' }) },
  digestSaltOrder: {
    on: '8.5 9.0',
    ...stored(`21$1$${sha1('sesame!')}`, {}, { algorithm: 'SHA', digestInRfc3112Order: true }),
  },
  digestNeedsRounds: { on: '8.5 9.0', ...stored(`21$0$${sha1('!sesame')}`, {}, { algorithm: 'SHA' }) },
});
