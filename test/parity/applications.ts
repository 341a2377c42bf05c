// Applications that between them use every kind of rule. No value in them is a default, so each bears on behaviour.
import { library, SPRING, SPRING_SECURITY, tomcat } from '../recorder/targets.js';
import { constraint, contextXml, formLogin, loginConfig, role, USERS } from '../security/declarations.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { beans, corsFilterBean, corsSource, LISTENER, proxy, springFilter } from '../support/spring-beans.js';
import { CONTEXT_FILE, http, rule, secured, USERS as SPRING_USERS } from '../support/spring-security.js';

const report = (name, patterns) => servlet(name, 'probe.Report', patterns);
const errorPage = (status, location) => tag('error-page', tag('error-code', status), tag('location', location));
const catalinaValve = (name, attributes) => `<Valve className="org.apache.catalina.valves.${name}" ${attributes}/>`;

const byServlet = (name, className, params, servletName) =>
  filter(name, className, params, []).replace('</filter-mapping>', `${tag('servlet-name', servletName)}$&`);

export const APPLICATIONS = {
  'an API for two front ends': {
    webXml: [
      filter('headers', 'HttpHeaderSecurityFilter', {
        hstsMaxAgeSeconds: 600,
        hstsIncludeSubDomains: true,
        antiClickJackingOption: 'SAMEORIGIN',
        blockContentTypeSniffingEnabled: false,
      }),
      filter(
        'cors',
        'CorsFilter',
        {
          'cors.allowed.origins': 'https://shop.example,http://localhost:3000',
          'cors.allowed.methods': 'GET,POST,PUT,DELETE',
          'cors.allowed.headers': 'Content-Type,Authorization,X-Trace-Id',
          'cors.exposed.headers': 'X-Total,ETag',
          'cors.support.credentials': true,
          'cors.preflight.maxage': 90,
        },
        ['/api/*', '/status'],
      ),
      filter('fonts', 'CorsFilter', { 'cors.allowed.origins': '*', 'cors.allowed.methods': 'GET,HEAD' }, '*.woff'),
      report('api', ['/api/*', '/status']),
    ],
  },

  'an intranet behind proxies': {
    webXml: [
      filter('proxy', 'RemoteIpFilter', {
        internalProxies: String.raw`127\.0\.0\.1|10\.8\.0\.\d+`,
        trustedProxies: String.raw`172\.20\.4\.[1-4]`,
        remoteIpHeader: 'X-Client',
        protocolHeader: 'X-Scheme',
        protocolHeaderHttpsValue: 'tls',
        hostHeader: 'X-Site',
        httpsServerPort: 9443,
      }),
      filter(
        'office',
        'RemoteAddrFilter',
        { allow: String.raw`192\.0\.2\.\d+|198\.51\.100\.7`, deny: String.raw`192\.0\.2\.66` },
        '/office/*',
      ),
      filter('plant', 'RemoteCIDRFilter', { allow: '10.32.0.0/12,2001:db8:4::/48', deny: '10.33.7.0/24' }, [
        '/plant/*',
        '/metrics',
      ]),
      filter('hidden', 'RemoteAddrFilter', { allow: String.raw`203\.0\.113\.5`, denyStatus: 404 }, '/vault/*'),
      report('site', '/'),
    ],
  },

  'constraints with a BASIC login': {
    user: 'bob:secret',
    files: USERS,
    webXml: [
      constraint(['/admin/*', '*.cfg'], { roles: ['admin'] }),
      constraint('/reports/*', { roles: ['admin', 'staff'], methods: ['GET', 'HEAD'] }),
      constraint('/notes/*', { roles: ['staff'], omitted: ['GET', 'OPTIONS'] }),
      constraint('/closed', { roles: [] }),
      constraint('/pay/*', { transport: 'CONFIDENTIAL' }),
      loginConfig('BASIC', tag('realm-name', 'Back office')),
      role('admin'),
      role('staff'),
      report('site', '/'),
    ],
  },

  'a form login under a context path': {
    contextPath: '/members',
    user: 'ann:secret',
    files: { ...USERS, 'login.html': '<form method="post" action="j_security_check"></form>', 'retry.html': 'again' },
    webXml: [
      constraint(['/account/*', '/export'], { roles: ['staff'] }),
      constraint('/account/billing/*', { roles: ['accountant'] }),
      formLogin(),
      role('staff'),
      role('accountant'),
      errorPage(403, '/errors/forbidden'),
      tag(
        'session-config',
        tag('session-timeout', 12),
        tag('cookie-config', tag('name', 'VISIT'), tag('secure', true), tag('max-age', 7200)),
      ),
      report('account', ['/account/*', '/export']),
      report('errors', '/errors/*'),
    ],
  },

  'nonces for pages and for scripts': {
    webXml: [
      filter(
        'pages',
        'CsrfPreventionFilter',
        {
          entryPoints: '/shop/start,/shop/help',
          nonceCacheSize: 3,
          nonceRequestParameterName: 'once',
          noNonceURLPatterns: '*.svg,/shop/open/*',
          denyStatus: 409,
        },
        '/shop/*',
      ),
      filter(
        'scripts',
        'RestCsrfPreventionFilter',
        { pathsAcceptingParams: '/rest/upload,/rest/import', denyStatus: 428 },
        ['/rest/*', '*.do'],
      ),
      servlet('shop', 'probe.Report', '/shop/*', { steps: 'encodeURL /shop/next' }),
      report('rest', ['/rest/*', '*.do']),
    ],
  },

  'forms in old encodings': {
    webXml: [
      filter('western', 'SetCharacterEncodingFilter', { encoding: 'windows-1252', ignore: true }, ['/west/*', '*.cgi']),
      filter('japanese', 'SetCharacterEncodingFilter', { encoding: 'Shift_JIS', ignore: true }, '/east/*'),
      filter('whole', 'FailedRequestFilter', {}, ['/west/*', '/upload']),
      filter('charset', 'AddDefaultCharsetFilter', { encoding: 'ISO-8859-15' }, '/*'),
      servlet('forms', 'probe.Report', ['/west/*', '/east/*', '/upload'], { steps: 'parameters' }),
    ],
  },

  'caching, and filters mapped by servlet and dispatcher': {
    contextPath: '/site',
    files: { 'index.html': 'home', 'assets/parity.css': 'p {}' },
    webXml: [
      filter(
        'expires',
        'ExpiresFilter',
        {
          'ExpiresByType image': 'access plus 10 minutes',
          'ExpiresByType text/css': 'access plus 2 hours',
          ExpiresDefault: 'access plus 30 seconds',
        },
        ['/assets/*', '*.png'],
      ),
      byServlet('frames', 'HttpHeaderSecurityFilter', { antiClickJackingOption: 'SAMEORIGIN' }, 'pages'),
      filter('inner', 'RemoteAddrFilter', { deny: String.raw`127\.0\.0\.\d+` }, '/inner/*', ['REQUEST', 'FORWARD']),
      filter('session', 'SessionInitializerFilter', {}, '/chat/*'),
      errorPage(404, '/pages/missing'),
      report('pages', ['/pages/*', '*.page']),
      report('others', ['/inner/*', '/chat/*']),
    ],
  },

  'valves and a rate limit': {
    files: contextXml(
      catalinaValve('RemoteIpValve', 'remoteIpHeader="X-Real-IP" protocolHeader="X-Proto"') +
        catalinaValve('RemoteCIDRValve', 'deny="198.51.100.0/25,2001:db8:bad::/48"'),
    ),
    webXml: [
      filter(
        'limit',
        'RateLimitFilter',
        { bucketRequests: 40, bucketDuration: 600, statusCode: 420, exposeHeaders: true, policyName: 'search' },
        '/search/*',
      ),
      filter('hosts', 'RemoteHostFilter', { deny: String.raw`192\.0\.2\.1\d`, denyStatus: 451 }, [
        '/catalogue/*',
        '/feed',
      ]),
      report('site', '/'),
    ],
  },

  "Jetty's CORS filter before a login": {
    target: library('Jetty 11.0.24', tomcat('10.1'), ['org.eclipse.jetty:jetty-servlets:11.0.24']),
    user: 'ann:secret',
    files: USERS,
    webXml: [
      filter(
        'cors',
        'org.eclipse.jetty.servlets.CrossOriginFilter',
        {
          allowedOrigins: 'https://app.example,https://*.tenants.example',
          allowedMethods: 'GET,PUT',
          allowedHeaders: 'X-Api-Key,Content-Type',
          exposedHeaders: 'X-Total',
          preflightMaxAge: 60,
          allowCredentials: false,
          chainPreflight: false,
        },
        '/data/*',
      ),
      constraint('/data/own/*', { roles: ['staff'], omitted: ['OPTIONS'] }),
      loginConfig('BASIC'),
      role('staff'),
      report('data', '/data/*'),
    ],
  },

  "Spring's filters": {
    target: SPRING['6.2'],
    files: {
      [CONTEXT_FILE]: beans(
        corsFilterBean(
          corsSource({
            '/api/**': {
              allowedOriginPatterns: ['https://*.shop.example'],
              allowedMethods: ['GET', 'DELETE'],
              allowCredentials: true,
              maxAge: 120,
            },
            '/feeds/*': { allowedOrigins: ['https://reader.example'], allowedHeaders: ['X-Since'] },
          }),
        ),
      ),
    },
    webXml: [
      LISTENER,
      filter('forwarded', springFilter('ForwardedHeaderFilter'), {}, '/api/*'),
      filter('encoding', springFilter('CharacterEncodingFilter'), {
        encoding: 'ISO-8859-2',
        forceRequestEncoding: true,
      }),
      filter('method', springFilter('HiddenHttpMethodFilter'), { methodParam: 'verb' }, '/forms/*'),
      proxy('cors'),
      report('site', '/'),
    ],
  },

  'Spring Security with two chains': {
    target: SPRING_SECURITY['6.5'],
    user: 'ann:secret',
    ...secured([
      http(
        'pattern="/api/**" create-session="stateless" request-matcher="ant"',
        rule('/api/audit/**', "hasAuthority('audit')"),
        rule('/api/items/*', "hasRole('ADMIN')", 'method="DELETE"'),
        rule('/api/near/**', "hasIpAddress('10.4.0.0/16')"),
        rule('/api/**', 'isAuthenticated()'),
        '<http-basic/>',
        '<csrf disabled="true"/>',
      ),
      http(
        'request-matcher="ant"',
        rule('/open/**', 'permitAll'),
        rule('/admin/**', "hasRole('ADMIN')"),
        rule('/**', "hasRole('USER')"),
        '<form-login/>',
        '<logout/>',
      ),
      SPRING_USERS,
    ]),
  },
};
