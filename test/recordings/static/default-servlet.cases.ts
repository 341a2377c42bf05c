import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { filter, servlet, tag } from '../../support/descriptors.js';

const DEFAULT_SERVLET = 'org.apache.catalina.servlets.DefaultServlet';
const FILES = {
  'a.txt': '0123456789',
  'empty.txt': '',
  'raw.unknown': '0123456789',
  'é.txt': 'é',
  'marked.txt': '\ufeffé',
  'wide.txt': Buffer.from('\ufeffé', 'utf16le'),
  'a.png': 'png',
  'dir/b.txt': 'b',
  'WEB-INF/hidden.html': 'hidden',
};
const TAG = '"10-1580702706000"';
const [BEFORE, MODIFIED, AFTER] = ['05', '06', '07'].map((second) => `Mon, 03 Feb 2020 04:05:${second} GMT`);

const application = (name, webXml, requests, files = {}): Case => ({
  name,
  targets: [tomcat()],
  webXml,
  files: { ...FILES, ...files },
  compareBody: true,
  requests,
});
const withHeader = (name, values, more = {}) =>
  values.map((value) => ({ url: '/a.txt', headers: { [name]: value, ...more } }));
const urls = (list) => list.map((url) => ({ url }));
const configured = (params) => servlet('files', DEFAULT_SERVLET, '/', params);
const report = servlet('report', 'probe.Report', '/report');
const probing = (steps, more = {}) => ({ url: '/report', probe: steps, ...more });

export default [
  application(
    'entity tags',
    [],
    [
      ...withHeader('If-None-Match', [
        TAG,
        `"x" , W/${TAG}`,
        `${TAG},`,
        `${TAG} x`,
        'x',
        '',
        `w/${TAG}`,
        ['"x"', TAG],
        ['*', TAG],
        [TAG, '*'],
        `*, ${TAG}`,
      ]),
      ...withHeader('If-Match', [TAG, `W/${TAG}`, 'x', ['*', '*']]),
      { method: 'POST', url: '/a.txt', headers: { 'If-None-Match': '*' } },
      ...['If-Match', 'If-None-Match'].map((name) => ({ url: '/missing', headers: { [name]: '*' } })),
      { url: '/dir/', headers: { 'If-Match': '"x"' } },
    ],
  ),
  application(
    'dates',
    [],
    [
      ...withHeader('If-Modified-Since', [
        BEFORE,
        MODIFIED,
        AFTER,
        [AFTER, AFTER],
        'Monday, 03-Feb-20 04:05:06 GMT',
        'Mon Feb  3 04:05:06 2020',
        `${MODIFIED}; length=10`,
      ]),
      ...withHeader('If-Modified-Since', [AFTER], { 'If-None-Match': '"x"' }),
      ...withHeader('If-Unmodified-Since', [BEFORE, MODIFIED, 'soon']),
      ...withHeader('If-Unmodified-Since', [BEFORE], { 'If-Match': '*' }),
      { method: 'POST', url: '/a.txt', headers: { 'If-Modified-Since': AFTER } },
    ],
  ),
  application(
    'ranges',
    [],
    [
      ...withHeader(
        'Range',
        [
          '0-0',
          '9-',
          '10-',
          '-0',
          '-99',
          '3-2',
          '-',
          '',
          '0-1,',
          ' 0 - 1 ',
          '0-1,10-',
          '0-1, 8-',
          '0-5,2-3',
          '0-5,2-3,4-4',
          '0-1,0-1,5-6',
          '0-99999999999999999999',
          '1-9223372036854775807',
        ].map((ranges) => `bytes=${ranges}`),
      ),
      ...withHeader('Range', ['BYTES=0-1', 'bytes=\xa00-1', 'bytes=0-1\xa0,3-4', 'bytes 0-1', 'lines=99-', 'lines=x']),
      ...withHeader('If-Range', [`W/${TAG}`, TAG, `${TAG}, "x"`, MODIFIED, AFTER, 'soon', [MODIFIED, MODIFIED]], {
        Range: 'bytes=0-1',
      }),
      ...withHeader('If-Range', ['soon']),
      ...['HEAD', 'POST'].map((method) => ({ method, url: '/a.txt', headers: { Range: 'bytes=0-1' } })),
      ...['/empty.txt', '/raw.unknown'].map((url) => ({ url, headers: { Range: 'bytes=0-1,3-4' } })),
    ],
  ),
  application(
    'methods',
    [],
    ['OPTIONS', 'PUT', 'PATCH', 'PROPFIND'].map((method) => ({ method, url: '/missing' })),
  ),
  application(
    'a prefix is part of the path',
    servlet('files', DEFAULT_SERVLET, ['/dir/*', '/static/*']),
    urls([
      '/dir',
      '/dir;x=1?y',
      '/dir/b.txt',
      '/static/a.txt',
      '/static/WEB-INF/hidden.html',
      '/static/../web-inf/hidden.html',
      '/dir/b.txt/',
      '/dir/B.txt',
      '/%C3%A9.txt',
    ]),
  ),
  application(
    'forwards',
    report,
    [
      ...['/WEB-INF/hidden.html', '/missing', '/dir', '/dir/'].map((path) => probing([`forward ${path}`])),
      probing(['contentType text/csv', 'print lost', 'forward /é.txt']),
      probing(['print lost', 'forward /a.png']),
      probing(['forward /a.txt'], { method: 'PUT' }),
      probing(['forward /a.txt'], { headers: { Range: 'bytes=1-2' } }),
      probing(['forward /a.txt'], { headers: { 'If-None-Match': TAG } }),
    ].map((request) => ({ ...request, probe: request.probe.map((step) => step.replace('é', '%C3%A9')) })),
  ),
  application('includes', report, [
    ...['/a.txt', '/marked.txt', '/wide.txt', '/empty.txt', '/dir/'].map((path) =>
      probing(['print <', `include ${path}`, 'print >', 'stop']),
    ),
    probing(['write <', 'include /marked.txt', 'stop'], { headers: { 'If-None-Match': '*', Range: 'bytes=0-0' } }),
    probing(['contentType text/plain;charset=ISO-8859-1', 'write <', 'include /marked.txt', 'stop']),
    probing(['include /missing']),
    probing(['write <', 'include /a.txt', 'stop'], { method: 'PUT' }),
  ]),
  application(
    'error pages',
    [
      report,
      ...Object.entries({ 404: '/WEB-INF/hidden.html', 405: '/a.txt' }).map(([code, page]) =>
        tag('error-page', tag('error-code', code), tag('location', page)),
      ),
    ],
    [
      { url: '/missing', headers: { Range: 'bytes=0-1', 'If-None-Match': '*' } },
      { method: 'DELETE', url: '/a.png' },
      { method: 'HEAD', url: '/missing' },
    ],
  ),
  application(
    'text is converted to a charset that a filter has set',
    [filter('mark', 'probe.Mark'), configured({ fileEncoding: 'UTF-8' })],
    ['/marked.txt', '/wide.txt', '/a.png'].map((url) => ({
      url,
      headers: { Range: 'bytes=0-1' },
      mark: ['contentType text/csv;charset=ISO-8859-1'],
    })),
  ),
  application(
    'precompressed files',
    configured({ precompressed: true }),
    [
      ...withHeader('Accept-Encoding', [
        undefined,
        'gzip',
        'gzip, br',
        'br;q=0.5, gzip',
        'gzip, identity',
        '*',
        'deflate',
      ]),
      { url: '/a.png', headers: { 'Accept-Encoding': 'gzip' } },
    ],
    { 'a.txt.gz': 'gzip', 'a.txt.br': 'brotli' },
  ),
  application(
    'strong tags, no POST and no Accept-Ranges',
    configured({ useStrongETags: true, allowPostAsGet: false, useAcceptRanges: false }),
    [
      { url: '/a.txt', keep: { tag: { header: 'ETag' } } },
      ...withHeader('If-Match', ['{{tag}}', 'W/{{tag}}']),
      ...withHeader('If-Range', ['{{tag}}'], { Range: 'bytes=0-1' }),
      { url: '/empty.txt' },
      { method: 'POST', url: '/a.txt' },
    ],
  ),
] satisfies Case[];
