// Requests that Spring Security's MVC patterns read in one way where a controller takes them, and else in another.
import { servlet } from './descriptors.js';
import { bean, beans, DISPATCHER } from './spring-beans.js';
import { http, rule, secured, security, securityBean, USERS } from './spring-security.js';

const LENIENT = { allowSemicolon: true, allowUrlEncodedSlash: true, allowUrlEncodedDoubleSlash: true };

export const application = (controller = []) =>
  secured(
    [
      '<mvc:annotation-driven/>',
      ...controller.map((name) => bean(name)),
      security('http-firewall', 'ref="firewall"'),
      securityBean('web.firewall.StrictHttpFirewall', 'firewall', LENIENT),
      http('pattern="/free" security="none"'),
      http(
        '',
        rule('/api', 'permitAll'),
        rule('/', 'permitAll'),
        rule('/shop/admin/**', 'denyAll'),
        rule('/shop/**', 'permitAll'),
        rule('/files/a/b', 'permitAll'),
        rule('/page/', 'permitAll'),
        rule('/**', 'denyAll'),
        '<http-basic/>',
      ),
      USERS,
    ],
    { patterns: ['/', '/api/*', '/free/*'] },
  );

/** Admitted without a controller, and refused with one. */
export const DEPENDING = [
  { url: '/api' },
  { url: '/free' },
  { url: '/;x' },
  { url: '/page/;x' },
  { url: '/;x/shop/a' },
  { url: '/files//a/b' },
  { url: '/shop/%61dmin/a', headers: { 'Content-Type': 'text/plain;charset=UTF-16' } },
];

/** The same either way. */
export const SETTLED = [
  { url: '/api/', status: 200 },
  { url: '/shop/a;x', status: 200 },
  { url: '/shop/;x', status: 200 },
  { url: '/shop//a', status: 200 },
  { url: '/shop/Admin/caf%C3%A9', status: 200 },
  { url: '/shop/%61dmin/a', status: 401 },
  { url: '/other/;x', status: 401 },
];

export const withMvcCors = (controller = []) => ({
  webXml: [servlet('app', DISPATCHER, '/')],
  files: {
    'WEB-INF/app-servlet.xml': beans(
      '<mvc:annotation-driven/>',
      ...controller.map((name) => bean(name)),
      '<mvc:cors><mvc:mapping path="/api/**" allowed-origins="https://a.example"/></mvc:cors>',
    ),
  },
});

/** Decoded with its charset, the path would miss that mapping. */
export const GARBLED = {
  url: '/%61pi/x',
  headers: { Origin: 'https://b.example', 'Content-Type': 'text/plain;charset=UTF-16' },
};
