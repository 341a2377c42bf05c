import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { filter, servlet, tag } from '../../support/descriptors.js';

const targets = [tomcat()];
const urls = (text) => text.split(/\s+/).map((url) => ({ url }));
const mark = (name, patterns, dispatchers = []) => filter(name, 'probe.Mark', {}, patterns, dispatchers);
const report = (name, patterns) => servlet(name, 'probe.Report', patterns);
const byServlet = (name, servletName, ...more) =>
  tag('filter', tag('filter-name', name), tag('filter-class', 'probe.Mark')) +
  tag('filter-mapping', tag('filter-name', name), tag('servlet-name', servletName), ...more);
const welcome = (...files) => tag('welcome-file-list', ...files.map((file) => tag('welcome-file', file)));
const errorPage = (location, ...match) => tag('error-page', ...match, tag('location', location));

export default [
  {
    name: 'overlapping patterns',
    targets,
    contextPath: '/app',
    probe: ['path'],
    webXml: [
      byServlet('of-deep', 'deep'),
      mark('deep', '/a/b/*'),
      mark('json', '*.json'),
      mark('shallow', ['/a/*', '/a/b']),
      mark('tar-gz', '*.tar.gz'),
      mark('gz', '*.gz'),
      mark('root', '/'),
      mark('folder', '/a/'),
      mark('double', '/a//*'),
      byServlet('of-all', '*'),
      report('deep', '/a/b/*'),
      report('shallow', '/a/*'),
      report('exact', ['/a/b/c', '/x/']),
      report('json', '*.json'),
      report('rest', '/'),
    ],
    requests:
      urls(`/app /app/ /app/a /app/a/ /app/a/b /app/a/b/ /app/a/b/c /app/a/b/c/ /app/a/bc /app/a/b/c.json /app/ab.json
      /app/x /app/x/ /app/x.json/y /app/x.tar.gz /app/x. /app/.json /app/a/x.gz /app/a/y`),
  },
  {
    name: 'welcome files',
    targets,
    probe: ['path'],
    webXml: [
      welcome('start', 'index.do', 'index.html'),
      mark('html', '*.html'),
      mark('do', '*.do'),
      mark('folder', '/page/'),
      report('do', '*.do'),
      report('start', '/mapped/start'),
    ],
    files: { 'page/index.html': 'page', 'both/index.html': 'page', 'both/index.do': '', 'bare/x.txt': '' },
    requests: urls('/ /page /page/ /page/. /both/ /bare/ /mapped/ /nowhere/ /page/?a=1'),
  },
  {
    name: 'nested dispatches',
    targets: [tomcat(), tomcat('9.0')],
    contextPath: '/app',
    probe: [
      'dispatcher',
      'path',
      'parameters',
      'attributes jakarta.servlet.forward.',
      'attributes javax.servlet.include.',
    ],
    tokens: [/org\.apache\S+@\w+/g, /\[object Object\]/g],
    compareBody: true,
    webXml: [
      mark('forwards', '/*', ['FORWARD']),
      mark('includes', '/*', ['INCLUDE']),
      report('end', '/end/*'),
      servlet('forwarder', 'probe.Report', '/forwarder', { steps: 'forward /end/x?a=3' }),
      servlet('includer', 'probe.Report', '/includer', { steps: 'include /end/y?b=4' }),
    ],
    requests: [
      'forward /forwarder?a=2',
      'forward /includer?a=2',
      'include /includer?a=2',
      'forward /end/a%20b;c=d',
      'forward ./../end/z',
      'forward /end/../../x',
    ].map((step) => ({ url: '/app/end/first?a=1', probe: [step] })),
  },
  {
    name: 'error pages',
    targets: [tomcat(), tomcat('11.0')],
    probe: [
      'dispatcher',
      'method',
      ...['status_code', 'request_uri', 'servlet_name', 'query_string'].map(
        (it) => `attribute jakarta.servlet.error.${it}`,
      ),
    ],
    webXml: [
      errorPage('/report/gone?why=1', tag('error-code', '410')),
      errorPage('/missing.html', tag('error-code', '409')),
      errorPage('/failing', tag('error-code', '402')),
      errorPage('/report/trace', tag('error-code', '405')),
      errorPage('/report/fatal', tag('exception-type', 'java.lang.Error')),
      errorPage('/report/broken', tag('error-code', '500')),
      report('report', '/report/*'),
      servlet('failing', 'probe.Report', '/failing', { steps: 'throw' }),
    ],
    requests: [
      ...[['error 410'], ['error 409'], ['error 402'], ['throw'], ['write early', 'throw'], ['error 302']].map(
        (probe) => ({
          url: '/report/x?a=1',
          probe,
        }),
      ),
      { method: 'DELETE', url: '/report/x', probe: ['error 410'] },
      { method: 'TRACE', url: '/report/x' },
    ],
  },
  {
    name: 'a servlet without a class',
    targets,
    webXml: [
      mark('all', '/*'),
      tag('servlet', tag('servlet-name', 'none')),
      tag('servlet-mapping', tag('servlet-name', 'none'), tag('url-pattern', '/none')),
      servlet('off', 'probe.Report', '/off', {}, tag('enabled', 'false')),
    ],
    requests: urls('/none /none /off'),
  },
  {
    name: 'a dispatch to a disabled servlet',
    targets,
    webXml: [report('report', '/report'), servlet('off', 'probe.Report', '/off', {}, tag('enabled', 'false'))],
    requests: [{ url: '/report', probe: ['forward /off'] }],
  },
  {
    name: 'the context path without its slash',
    targets,
    contextPath: '/app',
    probe: ['path'],
    webXml: [mark('slash', '/'), mark('empty', ''), mark('all', '/*'), report('all', '/*')],
    requests: urls('/app /app/ /app/x/.. /app/x'),
  },
  {
    name: 'a servlet that takes only welcome files that exist',
    targets,
    webXml: [welcome('index.do', 'index.act'), report('do', '*.do'), report('act', '*.act')],
    files: {
      'META-INF/context.xml':
        '<Context resourceOnlyServlets="x, do" mapperContextRootRedirectEnabled="false" mapperDirectoryRedirectEnabled="true"/>',
      'real/index.do': '',
    },
    contextPath: '/app',
    requests: urls('/app /app/ /app/real /app/real/'),
  },
  {
    name: 'session ids in URLs',
    targets,
    contextPath: '/app',
    webXml: report('report', '/*'),
    requests: [
      ...`next /app /apple /other ../x ../../x ?a=1 #top x#top?a http://app.test/app/x HTTP://APP.TEST:80/app/x
        https://app.test/app/x http://app.test:81/app/x //app.test/app/x //evil.test/app/x /app/a|b /\\evil.test/app
        http://app.test@evil.test/app mailto:a@app.test`
        .split(/\s+/)
        .map((url) => ({ url: '/app/dir/page', jar: false as const, probe: ['createSession', `encodeURL ${url}`] })),
      { url: '/app/x', probe: ['createSession', 'changeSessionId', 'session'] },
      { url: '/app/x', probe: ['invalidate', 'createSession', 'session'] },
    ],
  },
] satisfies Case[];
