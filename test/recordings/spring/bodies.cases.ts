import { createHash } from 'node:crypto';
import type { Case } from '../../recorder/case.js';
import { library, SPRING } from '../../recorder/targets.js';
import { filter, servlet } from '../../support/descriptors.js';
import { bean, beans, LISTENER, springFilter } from '../../support/spring-beans.js';

const TAG = `"0${createHash('md5').update('hello').digest('hex')}"`;
const HELLO = ['write hello', 'stop'];
const asking = (tag, probe = HELLO, more = {}) => ({ url: '/r/x', headers: { 'If-None-Match': tag }, probe, ...more });
const ETAG_REQUESTS = [
  ...[undefined, TAG, `W/${TAG}`, `"a", ${TAG}`, '*', '"other"'].map((tag) => asking(tag)),
  ...['HEAD', 'POST'].map((method) => asking(TAG, HELLO, { method })),
  ...['status 201', 'status 404', 'setHeader Cache-Control no-store', 'setHeader ETag "own"', 'length 5', 'flush'].map(
    (step) => asking(TAG, [step, ...HELLO]),
  ),
  asking('"own"', ['setHeader ETag "own"', ...HELLO]),
  asking('"own"', ['write hello', 'setHeader ETag "own"', 'stop']),
  asking(undefined, ['contentType text/plain', 'print hello', 'flush', 'close', 'stop']),
  asking(undefined, ['write gone', 'resetBuffer', ...HELLO]),
  ...['error 404', 'redirect /x', 'forward /a.txt', 'stop'].map((step) => asking(undefined, [step])),
  { url: '/a.txt' },
];

const MULTIPART = 'org.springframework.web.multipart.support.MultipartFilter';
const upload = (size, method = 'POST') => ({
  method,
  headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
  body: `--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n${'x'.repeat(size)}\r\n--b--\r\n`,
});
const UPLOADS = [upload(1), upload(600), upload(1, 'PUT'), { url: '/?a=2' }];
const report = servlet('report', 'probe.Report');

export default [
  ...[{}, { writeWeakETag: 'true' }].map((params) => ({
    name: `ShallowEtagHeaderFilter ${JSON.stringify(params)}`,
    targets: Object.values(SPRING),
    webXml: [
      filter('etag', springFilter('ShallowEtagHeaderFilter'), params),
      servlet('report', 'probe.Report', '/r/*'),
    ],
    files: { 'a.txt': 'file a' },
    compareBody: true,
    requests: params.writeWeakETag ? ETAG_REQUESTS.slice(0, 3) : ETAG_REQUESTS,
  })),
  ...[
    ['with', '<multipart-config><max-file-size>500</max-file-size></multipart-config>'],
    ['without', ''],
  ].map(([word, config]) => ({
    name: `MultipartFilter ${word} a multipart-config`,
    targets: [SPRING['5.3'], SPRING['6.2']],
    webXml: [LISTENER, filter('multipart', MULTIPART), report.replace('</servlet>', `${config}</servlet>`)],
    files: { 'WEB-INF/applicationContext.xml': beans() },
    probe: ['parameter a'],
    requests: UPLOADS,
  })),
  {
    name: 'MultipartFilter with Commons FileUpload',
    targets: [library('Spring 5.3.39 with FileUpload', SPRING['5.3'], ['commons-fileupload:commons-fileupload:1.5'])],
    webXml: [LISTENER, filter('multipart', MULTIPART), report],
    files: {
      'WEB-INF/applicationContext.xml': beans(
        bean('org.springframework.web.multipart.commons.CommonsMultipartResolver', 'id="filterMultipartResolver"', {
          maxUploadSize: 500,
        }),
      ),
    },
    probe: ['parameter a'],
    requests: UPLOADS,
  },
  {
    name: 'a forward keeps the forwarded prefix in its attributes',
    targets: [SPRING['5.3'], SPRING['6.2']],
    webXml: [filter('forwarded', springFilter('ForwardedHeaderFilter')), report],
    requests: ['javax', 'jakarta'].flatMap((api) =>
      ['request_uri', 'context_path'].map((name) => ({
        url: '/a?x=1',
        headers: { 'X-Forwarded-Prefix': '/store' },
        probe: [`attribute ${api}.servlet.forward.${name}`, 'forward /b'],
      })),
    ),
  },
] satisfies Case[];
