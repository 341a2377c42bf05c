import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { filter, servlet } from '../../support/descriptors.js';

const VALVE = '<Valve className="org.apache.catalina.valves.rewrite.RewriteValve"/>';
const CLOSED = `<security-constraint>
  <web-resource-collection><web-resource-name>a</web-resource-name><url-pattern>/app/closed/*</url-pattern></web-resource-collection>
  <auth-constraint/>
</security-constraint>`;
const WEB_XML = [
  servlet('report', 'probe.Report', '/app/*'),
  filter('mark', 'probe.Mark', {}, '/app/marked/*'),
  CLOSED,
];

const get = (...urls) => urls.map((url) => ({ url }));

function rules(name, lines, requests, more = {}): Case {
  const { files, ...rest } = more;
  return {
    name,
    targets: [tomcat()],
    webXml: WEB_XML,
    files: {
      'META-INF/context.xml': `<Context>${VALVE}</Context>`,
      'WEB-INF/rewrite.config': lines.join('\r\n'),
      ...files,
    },
    probe: ['path', 'server', 'parameters', 'attribute seen'],
    requests,
    ...rest,
  };
}

const refused = (line) => rules(`refuses ${line}`, [line], undefined, { starts: false });

const ESCAPES = [
  'a%20b',
  'a+b',
  '%C3%A9',
  'a%25b',
  'a%3Fb=c',
  'a%3Bb',
  'a;b=c',
  'a%26b=c',
  '%2525',
  'a%23b',
  '%252e%252e/x',
  'a%0Ab',
];

export default [
  rules(
    'constraints and filters judge the new path',
    ['RewriteRule ^/in/(.*)$ /app/$1', 'RewriteRule ^/app/closed/open$ /app/x', 'RewriteRule ^/up$ /../x'],
    get(
      '/shop/in/closed/a',
      '/shop/in/marked/a',
      '/shop/app/closed/open',
      '/shop/app/closed/b',
      '/shop/in/x/..;/closed/a',
      '/shop/up',
      '/shop/in/../WEB-INF/web.xml',
    ),
    { contextPath: '/shop' },
  ),
  rules(
    'private folders and dots in the result',
    ['RewriteCond %{QUERY_STRING} to=(.*)', 'RewriteRule ^/go$ /%1?'],
    get(
      ...[
        'WEB-INF/web.xml',
        'app/x/../closed/a',
        'app/%63losed/a',
        'app//closed/a',
        'app/closed;x/a',
        'app/%2563losed/a',
        'app%2Fclosed/a',
        'app%5Cclosed/a',
        'app/%zz',
        'app/closed/.',
        'app/x/.',
        'app/x/y/..',
        'app/%00',
      ].map((to) => `/go?to=${to}`),
    ),
  ),
  rules(
    'escapes',
    [
      'RewriteRule ^/path/(.*)$ /app/$1 [L]',
      'RewriteRule ^/query/(.*)$ /app/x?q=$1 [L]',
      'RewriteRule ^/b/(.*)$ /app/x?q=$1 [B,L]',
      'RewriteRule ^/r/(.*)$ /app/$1?q=$1 [R]',
      'RewriteRule ^/ne/([^\\né]*)$ /app/$1#top [R,NE]',
    ],
    ['path', 'query', 'b', 'r', 'ne'].flatMap((way) => get(...ESCAPES.map((text) => `/${way}/${text}`))),
  ),
  rules(
    'the query',
    ['', 'QSA', 'QSD', 'QSA,QSD'].flatMap((flags, index) =>
      ['', '?', '?a=1'].flatMap((query, variant) => [
        `RewriteRule ^/w${index}${variant}$ /app/x${query} [${flags},L]`,
        `RewriteRule ^/r${index}${variant}$ /app/x${query} [${flags},R=seeother]`,
      ]),
    ),
    ['w', 'r'].flatMap((way) =>
      ['00', '01', '02', '10', '11', '12', '20', '21', '22', '30', '32'].flatMap((id) =>
        get(`/${way}${id}`, `/${way}${id}?b=2`),
      ),
    ),
  ),
  rules(
    'flow',
    [
      '# a comment',
      'RewriteRule ^/n/(.*)_(.*)$ /n/$1-$2 [N]',
      'RewriteRule ^/n/(.*)$ /app/$1 [L]',
      'RewriteRule ^/c/a(.*)$ /c/b$1 [C]',
      'RewriteRule ^/c/bb(.*)$ /c/c$1 [chain]',
      'RewriteRule ^/c/(.*)$ /app/chained/$1 [L]',
      'RewriteRule ^/s/skip$ - [S=2]',
      'RewriteRule ^/s/.*$ /app/one [L]',
      'RewriteRule ^/s/.*$ /app/two [L]',
      '"RewriteRule" "^/q/a b$" "/app/quoted \\"x\\"" [L] # the rest',
      'RewriteRule !^/(app|x)/.*$ /app/rest [E=seen:%{REQUEST_METHOD},CO=k:v:app.test:60:/app:true:true,T=text/x]',
    ],
    get('/n/a_b_c', '/c/ab', '/c/aa', '/c/bb', '/s/skip', '/s/other', '/q/a%20b', '/x/y', '/app/y'),
  ),
  rules(
    'conditions',
    [
      'RewriteCond %{HTTP:A} (a+) [OR]',
      'RewriteCond %{HTTP:B} (b+) [OR,NC]',
      'RewriteCond %{HTTP:C} =c',
      'RewriteCond %{HTTP:D} !(d)',
      'RewriteRule ^/or$ /app/%1 [L]',
      'RewriteCond %{HTTP:A} <b',
      'RewriteCond %{HTTP:A} >Z',
      'RewriteRule ^/between$ /app/yes [L]',
      'RewriteCond %{HTTP_REFERER} ^$',
      'RewriteRule ^/empty$ /app/yes [L]',
      'RewriteRule ^/missing$ /app/$2 [L]',
      ...['f', 'd', 's'].flatMap((test) => [`RewriteCond $1 -${test}`, `RewriteRule ^/${test}(/.*)$ /app/yes [L]`]),
      'RewriteRule ^/vars.*$ /app/x [L,E=seen:%{HTTP_REFERER}|%{HTTP_HOST}|%{HTTPS}|%{SSL:HTTPS}|%{THE_REQUEST}|%{REQUEST_PATH}|%{SERVLET_PATH}|%{PATH_INFO}|%{QUERY_STRING}|%{REQUEST_FILENAME}|%{REMOTE_USER}|%{ENV:none}|%{NONE}|%{SERVER_PROTOCOL}|\\$1]',
    ],
    [
      ...[{ A: 'aa' }, { B: 'BB' }, { C: 'c' }, { C: 'C' }, { A: 'a', D: 'd' }, { A: 'a', B: 'b' }, {}].map(
        (headers) => ({ url: '/or', headers }),
      ),
      ...['a', 'b', 'Z'].map((A) => ({ url: '/between', headers: { A } })),
      ...get('/empty', '/missing', '/vars/a%20b;c?d=e'),
      ...['f', 'd', 's'].flatMap((test) =>
        get(
          ...['full.txt', 'empty.txt', 'folder', 'none', 'full.txt/', 'WEB-INF/web.xml'].map(
            (name) => `/${test}/${name}`,
          ),
        ),
      ),
    ],
    { files: { 'full.txt': 'x', 'empty.txt': '', 'folder/a.txt': 'x' } },
  ),
  rules(
    'maps',
    [
      'RewriteRule ^/t/(.*)$ /app/${table:${lower:$1}|no-$1}/${table:$1} [L]',
      'RewriteRule ^/e/(.*)$ /app/x [L,E=seen:${escape:$1}|${unescape:%{QUERY_STRING}}|${upper:$1}]',
      'RewriteMap table txt:conf/table.txt',
      ...['tolower', 'toupper', 'escape', 'unescape'].map((name) => `RewriteMap ${name.replace('to', '')} int:${name}`),
    ],
    get('/t/one', '/t/TWO', '/t/three', '/e/a%20%C3%A9+?x=%41+b'),
    { files: { 'conf/table.txt': '# names\none 1\ntwo 2 # a remark\n' } },
  ),
  rules(
    'a welcome file, a folder and the host',
    [
      'RewriteRule ^/index.html$ /app/welcome [L]',
      'RewriteRule ^/to-folder$ /folder [L]',
      'RewriteRule ^old\\.test$ app.test [H]',
    ],
    [...get('/', '/to-folder'), { url: '/app/x', headers: { Host: 'old.test' } }],
    { files: { 'index.html': 'x', 'folder/a.txt': 'x' } },
  ),
  rules(
    'a body and a session survive',
    ['RewriteRule ^/in$ /app/x?a=1 [QSA]'],
    [
      { url: '/app/x', probe: ['createSession'] },
      {
        url: '/in?b=2',
        method: 'POST',
        headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
        body: 'c=3',
        probe: ['session'],
      },
    ],
  ),
  {
    name: 'on the host',
    targets: [tomcat()],
    webXml: WEB_XML,
    contextPath: '/shop',
    files: {
      'conf/server.xml': `<Server><Service><Connector port="8080"/><Engine name="Catalina" defaultHost="localhost"><Host name="localhost">${VALVE}</Host></Engine></Service></Server>`,
      'conf/Catalina/localhost/rewrite.config':
        'RewriteRule ^/in/(.*)$ /shop/app/$1\nRewriteRule ^/shop/out$ /elsewhere\nRewriteRule ^/$ /shop/ [R=permanent]',
    },
    probe: ['path', 'session'],
    requests: [
      { url: '/shop/app/x', probe: ['createSession'] },
      ...get('/in/x', '/in/closed/x', '/shop/out', '/').map((request) => ({ ...request, headers: {} })),
    ],
  },
  ...[
    'RewriteEngine On',
    'RewriteRule ^/a$',
    'RewriteRule ^/a$ /b [PT]',
    'RewriteRule ^/a$ /b [R=soon]',
    'RewriteRule ^/(a$ /b',
    'RewriteRule ^/a$ /b$',
    'RewriteRule ^/a$ /${none:x}',
    'RewriteCond %{HTTP:A} a [L]',
    '\ufeffRewriteRule ^/a$ /b',
  ].map(refused),
] satisfies Case[];
