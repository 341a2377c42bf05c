import type { Case } from '../../recorder/case.js';
import { filter, servlet } from '../../support/descriptors.js';
import { errorPage, FORM, post, refused, REPORT, server, sideBySide, targets, words } from './builders.js';

const failed = filter('failed', 'FailedRequestFilter');
const encoding = (params) => filter('encoding', 'SetCharacterEncodingFilter', params);
const probe = ['encoding', 'parameters'];

const PAIRS = words('a=1 a a= = =1 a=1&=2 && a=% a=%4 a=%g1 %=1 a=%u00e9 a=%E9 a=%C3 a=%00 a=1;b=2');
const TEXT = 'a=%C3%A9%80';
const ENCODED = [post(TEXT, `/?q=%C3%A9`), post(TEXT, '/', `${FORM}; charset=ISO-8859-2`)];

/** Without the stock defaults, which from Tomcat 10 on set an encoding. */
const BARE_CONF = { 'conf/web.xml': '<web-app/>' };

const part = (name) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n1\r\n`;
const upload = (body, url = '/upload', type = 'multipart/form-data; boundary=b') => post(body, url, type);

export default [
  {
    name: 'malformed parameters',
    targets,
    webXml: [failed, REPORT],
    probe: ['parameters'],
    requests: [
      ...PAIRS.flatMap((text) => [{ url: `/?${text}` }, post(text)]),
      { ...post('a=%'), method: 'PUT' },
      { ...post('a=%'), method: 'GET' },
      post('a=%', '/', 'text/plain'),
      post('a=1', '/', `${FORM}; charset=nonsense`),
      post(''),
      post(Buffer.from('a=é\r\n', 'latin1')),
    ],
  },
  {
    name: 'limits',
    targets,
    files: server({ maxParameterCount: 3, maxPostSize: 20 }),
    webXml: [failed, REPORT, errorPage(413)],
    probe: ['dispatcher', 'attributes org.apache.catalina.parameter'],
    requests: [
      ...words('a&b&c a&b&c&d a&a&a&a a&&&b&&c').map((text) => ({ url: `/?${text}` })),
      post('c&d', '/?a&b'),
      ...[20, 21].map((length) => post('a'.repeat(length))),
      post('a'.repeat(21), '/?=1'),
    ],
  },
  {
    name: 'uploads',
    targets,
    webXml: [
      failed,
      REPORT,
      servlet(
        'upload',
        'probe.Report',
        '/upload',
        {},
        '<multipart-config><max-request-size>200</max-request-size></multipart-config>',
      ),
    ],
    probe: ['parameters'],
    requests: [
      upload(`${part('a')}--b--`),
      upload(`${part('a')}--b--`, '/'),
      upload(`${part('a').repeat(5)}--b--`),
      upload(part('a')),
      upload('nonsense'),
      upload('nonsense', '/'),
      upload(`${part('a')}--b--`, '/upload', 'multipart/form-data'),
    ],
  },
  {
    name: 'a body that was read before',
    targets,
    webXml: [filter('reader', 'probe.Mark', { steps: 'body' }), failed, REPORT],
    requests: [post('a=%'), post('a=1', '/?a=%')],
  },
  ...refused('FailedRequestFilter', [{ anything: 1 }]),
  {
    name: 'encodings',
    files: BARE_CONF,
    probe,
    ...sideBySide(
      'SetCharacterEncodingFilter',
      {
        unset: { ignore: true },
        utf8: { encoding: 'utf8' },
        forced: { Encoding: 'Cp1252', Ignore: 'TRUE' },
        yes: { encoding: 'Shift_JIS', ignore: 'yes', forceEncoding: true },
        ascii: { encoding: 'US-ASCII' },
        unknown: { encoding: 'nonsense' },
        empty: { encoding: '' },
      },
      ENCODED,
    ),
  },
  {
    name: 'encodings over the stock defaults',
    probe,
    ...sideBySide(
      'SetCharacterEncodingFilter',
      { weak: { encoding: 'latin1' }, forced: { encoding: 'latin1', ignore: true } },
      ENCODED,
    ),
  },
  ...Object.entries({
    first: [encoding({ encoding: 'UTF-8' }), failed],
    'too late': [failed, encoding({ encoding: 'UTF-8' })],
  }).map(([name, filters]) => ({
    name: `the encoding comes ${name}`,
    targets,
    files: BARE_CONF,
    webXml: [...filters, REPORT],
    probe,
    requests: ENCODED,
  })),
  {
    name: "the body's encoding for the query",
    targets,
    files: server({ useBodyEncodingForURI: true }),
    webXml: [encoding({ encoding: 'KOI8-R', ignore: true }), REPORT],
    probe,
    requests: ENCODED,
  },
] satisfies Case[];
