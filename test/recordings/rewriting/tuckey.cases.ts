import type { Case } from '../../recorder/case.js';
import { library, tomcat } from '../../recorder/targets.js';
import { filter, servlet } from '../../support/descriptors.js';

const TARGETS = [
  library('UrlRewriteFilter 5.1.3', tomcat('10.1'), ['org.tuckey:urlrewritefilter:5.1.3']),
  library('UrlRewriteFilter 4.0.3', tomcat('9.0'), ['org.tuckey:urlrewritefilter:4.0.3']),
];

const get = (...urls) => urls.map((url) => ({ url }));
const rule = (from, to, { before = '', on = '', ofTo = 'last="true"' } = {}) =>
  `<rule ${on}>${before}<from>${from}</from><to ${ofTo}>${to}</to></rule>`;
const condition = (attributes, value = '') => `<condition ${attributes}>${value}</condition>`;
const doctype = (version) =>
  `<!DOCTYPE urlrewrite PUBLIC "-//tuckey.org//DTD UrlRewrite ${version}//EN" "urlrewrite.dtd">`;

function application(name, params, files, requests, more = {}): Case {
  const webXml = [
    filter('rewrite', 'org.tuckey.web.filters.urlrewrite.UrlRewriteFilter', params),
    servlet('report', 'probe.Report', '/app/*'),
  ];
  return { name, targets: TARGETS, webXml, files, probe: ['path', 'parameters', 'attribute seen'], requests, ...more };
}

function rules(name, elements, requests, { root = '', version = '4.0', ...more } = {}): Case {
  const xml = `${doctype(version)}\n<urlrewrite ${root}>\n${elements.join('\n')}\n</urlrewrite>`;
  return application(name, {}, { 'WEB-INF/urlrewrite.xml': xml, 'full.txt': 'x', 'folder/a.txt': 'x' }, requests, more);
}

const shown = (from, text, before = '') =>
  `<rule>${before}<from>${from}</from><set name="seen">${text}</set><to last="true">/app/x</to></rule>`;

const CONDITIONS = [
  condition('name="A"'),
  condition('name="A" operator="notequal"'),
  condition('name="A"', '^$'),
  condition('name="A" casesensitive="true"', 'Yes'),
  condition('name="A" operator="greater"', 'yes'),
  condition('type="cookie" name="k"', '.*'),
  condition('type="cookie" name="k" operator="notequal"', 'v'),
  condition('type="port" operator="lessorequal"', '80'),
  condition('type="content-length" operator="less"', '1'),
  condition('type="parameter" name="p"', '^\\d$'),
  condition('type="query-string" operator="notequal"', '.'),
  condition('type="session-isnew" operator="notequal"'),
  condition('type="user-in-role"', 'admin'),
  condition('name="A" next="or"', 'yes') + condition('name="B"', 'yes') + condition('type="parameter" name="p"'),
  condition('name="A"', 'no') + condition('name="A" next="or"', 'yes') + condition('name="B"', 'yes'),
];

const SPELLINGS = [
  '/guard/a',
  '/GUARD/a',
  '/%67uard/a',
  '//guard/a',
  '/x/../guard/a',
  '/guard;x/a',
  '/guard/%0Aa',
  '/guard/%C3%A9%3Fa',
];

export default [
  rules(
    'replaces what is found',
    [
      rule('old', 'new', { ofTo: '' }),
      rule('.htm', '.do', { ofTo: '' }),
      rule('/again/', '/', { ofTo: '' }),
      rule('^/opt/(a)?(b)$', '/app/$1-$2-$3-\\$1-%1'),
    ],
    get('/app/old/old/x', '/app/oldold', '/app/a.htm', '/again/app/again/x', '/opt/b', '/opt/ab'),
  ),
  rules(
    'spellings of a path',
    ['<rule><from>^/guard/.*$</from><set type="status">403</set><to>null</to></rule>'],
    get(...SPELLINGS),
  ),
  rules('without decoding', [rule('^/guard/(.*)$', '/app/$1')], get(...SPELLINGS), { root: 'decode-using="null"' }),
  rules(
    'with the context and the query',
    [rule('^/shop/a\\?id=(\\d+)$', '/app/$1'), rule('^/shop/b$', '/app/b')],
    get('/shop/a?id=1', '/shop/b', '/shop/b?c'),
    { root: 'use-context="true" use-query-string="true"', contextPath: '/shop' },
  ),
  rules(
    'wildcards',
    [
      shown('/a/*/*.x', '$1|$2|$0'),
      shown('/b/**/c/**', '$1|$2'),
      shown('/c/*-*z', '$1|$2'),
      shown('/d/\\*', 'star'),
      shown('/e/*', '%1', condition('name="A"', 'y*')),
    ],
    [
      ...get(
        '/a/1/2.x',
        '/a/1/2.x.x',
        '/a//.x',
        '/A/1/2.x',
        '/a/1/2/3.x',
        '/b/1/c/2/c/3',
        '/b/c/',
        '/c/1-2-3z',
        '/d/*',
        '/d/x',
      ),
      { url: '/e/1', headers: { A: 'yes' } },
    ],
    { root: 'default-match-type="wildcard"' },
  ),
  rules(
    'conditions',
    CONDITIONS.map(
      (before, index) => `<rule>${before}<from>^/</from><set type="response-header" name="Held">${index}</set></rule>`,
    ),
    [
      { url: '/app/x' },
      { url: '/app/x?p=1', headers: { A: 'yes', Cookie: 'k=v' } },
      { url: '/app/x', headers: { A: 'Yes', B: 'yes', Cookie: 'other=v' } },
      {
        url: '/app/x',
        method: 'POST',
        headers: { B: 'yes', 'Content-Type': 'application/x-www-form-urlencoded' },
        body: 'p=2',
      },
    ],
  ),
  rules(
    'files',
    ['isfile', 'notfile', 'isdir', 'notdir', 'isfilewithsize'].map(
      (operator) =>
        `<rule>${condition(`type="request-filename" operator="${operator}"`)}<set type="response-header" name="Held">${operator}</set></rule>`,
    ),
    get('/full.txt', '/%66ull.txt', '/folder/', '/none'),
  ),
  rules(
    'variables and functions',
    [
      shown(
        '^/v$',
        '%{method}|%{header:A}|%{cookie:k}|%{cookie:none}|%{parameter:p}|%{query-string}|%{request-url}|%{port}|%{none}|%{session-isnew}|%{remote-user}',
      ),
      shown('^/c$', '%1|%2|%3|%0', condition('name="A"', '(y)(x)?')),
      ...[
        'upper:$1',
        'trim: $1 ',
        'length:$1',
        'escape:$1',
        'escape:ISO-8859-1:$1',
        'escapePath:$1',
        'unescape:%{query-string}',
        'unescapePath:%{query-string}',
        'replace:$1:a:-',
        'replaceFirst:$1:(a):$1$1',
        'upper:${replace:$1:a}',
        'none:$1',
      ].map((call, index) => shown(`^/f${index}/(.*)$`, `[\${${call}}]`)),
    ],
    [
      { url: '/v?p=$1%251', headers: { A: '%{method}', Cookie: 'k=v' } },
      { url: '/v', jar: false },
      { url: '/c', headers: { A: 'yes' } },
      ...get(...Array.from({ length: 12 }, (_, index) => `/f${index}/a%20a%C3%A9/*~?x=%41+b`)),
    ],
  ),
  rules(
    'sets',
    [
      '<rule><from>^/app/one</from><set type="cookie" name="k">v:app.test:60:/app</set><set type="session" name="s">1</set><set type="expires">1 minute</set></rule>',
      '<rule><from>^/app/two</from><set type="parameter" name="p">a</set><set type="parameter" name="p">b</set><set type="method">PUT</set></rule>',
      '<rule><from>^/stop$</from><set type="status">410</set><set type="content-type">text/plain</set><set type="charset">UTF-8</set><set type="locale">de</set><to>null</to></rule>',
      '<rule enabled="false"><from>^/app</from><to>null</to></rule>',
      rule('^/app/keep$', '-'),
      rule('^/app/keep$', '/app/other'),
    ],
    [
      { url: '/app/one', probe: ['sessionAttribute s'] },
      { url: '/app/two?q=1', probe: ['method'] },
      ...get('/stop', '/app/keep'),
    ],
  ),
  rules(
    'types',
    [
      ...['redirect', 'permanent-redirect', 'temporary-redirect', 'passthrough'].map((type) =>
        rule(`^/${type}$`, '/app/x', { ofTo: `type="${type}" last="true"` }),
      ),
      rule('^/app/pre$', '/full.txt', { ofTo: 'type="pre-include" last="true"' }),
      rule('^/append$', '/app/x', { ofTo: 'qsappend="true" last="true"' }),
      rule('^/more$', '/app/x?a=1', { ofTo: 'qsappend="true" last="true"' }),
      rule('^/sub/relative$', '../app/x'),
      rule('^/above$', '/../x'),
      rule('^/private$', '/WEB-INF/urlrewrite.xml'),
    ],
    get(
      '/redirect?a=1',
      '/permanent-redirect',
      '/temporary-redirect',
      '/passthrough',
      '/append?b=2',
      '/more?b=2',
      '/more',
      '/sub/relative',
      '/above',
    ),
  ),
  rules(
    'the newer redirects',
    [rule('^/a$', '/app/x', { ofTo: 'type="308-permanent-redirect"' }), rule('^/b$', '/app/x')],
    get('/a', '/b'),
    { version: '4.0' },
  ),
  rules(
    'an old DTD makes each rule the last',
    [rule('^/a$', '/app/a', { ofTo: '' }), rule('^/app/a$', '/app/b', { ofTo: '' })],
    get('/a'),
    { version: '3.0' },
  ),
  rules(
    'from 3.1 none is',
    [rule('^/a$', '/app/a', { ofTo: '' }), rule('^/app/a$', '/app/b', { ofTo: '' })],
    get('/a'),
    { version: '3.1' },
  ),
  rules(
    'outbound rules',
    [
      '<outbound-rule><from>^/a\\?id=(\\d+)$</from><to>/a/$1</to></outbound-rule>',
      '<outbound-rule><from>^/plain$</from><to encode="false">/p/%{parameter:p}</to></outbound-rule>',
      '<outbound-rule encodefirst="true"><from>^/bare;jsessionid=.*$</from><to>/bare</to></outbound-rule>',
    ],
    [
      {
        url: '/app/x?p=1',
        probe: [
          'createSession',
          'encodeURL /a?id=1',
          'encodeRedirectURL /a?id=2',
          'encodeURL /plain',
          'encodeURL /bare',
          'encodeURL /other',
        ],
      },
    ],
  ),
  ...[rule('(', '/x'), rule('^/x', '/y', { before: condition('type="none"') }), '<rule><from>^/x</from></rule>'].map(
    (wrong, index) =>
      rules(`one wrong rule switches all off, ${index + 1}`, [rule('^/a$', '/app/a'), wrong], get('/a')),
  ),
  application('no file of rules', {}, {}, get('/app/x')),
  application(
    'the syntax of mod_rewrite',
    { modRewriteConf: 'true' },
    {
      'full.txt': 'x',
      'WEB-INF/.htaccess': [
        'RewriteEngine On',
        'RewriteBase /',
        'RewriteRule ^/old/(.*)$ /app/$1 [R=301,L]',
        'RewriteRule ^/case1$ /app/1 [L]',
        'RewriteRule ^/case2$ /app/2 [NC,L]',
        'RewriteRule ^/case3$ /app/3 [L,NC]',
        'RewriteRule ^/case4$ /app/4',
        'RewriteRule ^/app/secret$ - [F]',
        'RewriteRule ^/query$ /app/x?a=1 [QSA,CO=k:v,L]',
        'RewriteRule ^/host$ http://%{HTTP_HOST}/%{REQUEST_METHOD} [R,L]',
        'RewriteCond %{HTTP_USER_AGENT} bot [NC]',
        'RewriteRule ^/agent$ /app/bot [L]',
        'RewriteCond %{REQUEST_METHOD} !^GET$',
        'RewriteRule ^/write$ /app/write [L]',
        'RewriteCond %{REQUEST_FILENAME} !-f',
        'RewriteRule ^/.*\\.txt$ /app/none [L]',
      ].join('\n'),
    },
    [
      ...get(
        '/old/a',
        '/CASE1',
        '/CASE2',
        '/CASE3',
        '/CASE4',
        '/app/secret',
        '/query?b=2',
        '/host',
        '/write',
        '/full.txt',
        '/none.txt',
      ),
      ...['bot', 'Chrome', 'x'].map((agent) => ({ url: '/agent', headers: { 'User-Agent': agent } })),
      { url: '/write', method: 'POST' },
    ],
  ),
  application('rules in a parameter', { modRewriteConfText: '\nRewriteRule ^/a$ /app/a\n' }, {}, get('/a')),
  application(
    'an engine that is off',
    { modRewriteConfText: 'RewriteEngine off\nRewriteRule ^/a$ /app/a' },
    {},
    get('/a'),
  ),
] satisfies Case[];
