import type { Case } from '../../recorder/case.js';
import { library, SPRING } from '../../recorder/targets.js';
import { tag } from '../../support/descriptors.js';
import { basic, REPORT } from '../../support/shiro.js';
import { bean, beans, LISTENER, proxy } from '../../support/spring-beans.js';

const TARGET = library('Shiro 1.13.0 with Spring', SPRING['5.3'], ['org.apache.shiro:shiro-spring:1.13.0']);
const shiro = (name, ...rest) => bean(`org.apache.shiro.${name}`, ...rest);
const lines = (...each) => tag('value', '\n', each.join('\n'), '\n');
const entries = (values) =>
  tag('map', ...Object.entries<string>(values).map(([key, value]) => `<entry key="${key}" ${value}/>`));

const MANAGER = [
  shiro('realm.text.TextConfigurationRealm', 'id="realm" init-method="init"', {
    userDefinitions: lines('ann = secret, clerk', 'root = secret, admin'),
    roleDefinitions: lines('clerk = order:read'),
  }),
  shiro('web.mgt.DefaultWebSecurityManager', 'id="manager"', { realm: '<ref bean="realm"/>' }),
];

function factory(name, properties, requests, more = []): Case {
  const filter = shiro('spring.web.ShiroFilterFactoryBean', 'id="shiroFilter"', {
    securityManager: '<ref bean="manager"/>',
    ...properties,
  });
  return {
    name,
    targets: [TARGET],
    webXml: [LISTENER, proxy('shiroFilter', { targetFilterLifecycle: 'true' }), REPORT],
    files: { 'WEB-INF/applicationContext.xml': beans(MANAGER, more, filter) },
    probe: ['user'],
    requests,
  };
}

const logIn = (url, body) => ({
  method: 'POST',
  url,
  body,
  headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
});

export default [
  factory(
    'chains as text, with the URLs of the factory',
    {
      loginUrl: '/in',
      successUrl: '/home',
      unauthorizedUrl: '/no',
      filterChainDefinitions: lines(
        '/in = authc',
        '# open',
        '/css/** = anon',
        '/admin/** = roles[admin]',
        '/order = perms[order:read]',
        '/** = user',
      ),
    },
    [
      logIn('/in', 'username=ann&password=secret'),
      ...['/admin/a', '/order', '/a'].map((url) => ({ url })),
      ...['/css/a', '/admin/a', '/a', '/a;b'].map((url) => ({ url, jar: false as const })),
    ],
  ),
  factory(
    'chains as a map, with filters as beans',
    {
      loginUrl: '/in',
      filters: entries({ authc: 'value-ref="form"' }),
      filterChainDefinitionMap: entries({ '/door': 'value="authc"', '/api/**': 'value="api"', '/a': 'value="authc"' }),
    },
    [
      { url: '/a' },
      logIn('/door', 'who=ann&password=secret'),
      { url: '/api/a', jar: false },
      { url: '/api/a', jar: false, headers: basic('ann') },
      { url: '/b', jar: false },
    ],
    [
      shiro('web.filter.authc.FormAuthenticationFilter', 'id="form"', { loginUrl: '/door', usernameParam: 'who' }),
      shiro('web.filter.authc.BasicHttpAuthenticationFilter', 'id="api"', { applicationName: 'API' }),
    ],
  ),
] satisfies Case[];
