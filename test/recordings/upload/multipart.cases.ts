import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { filter, servlet, tag } from '../../support/descriptors.js';
import { END, field, file, MULTIPART, part } from '../../upload/bodies.js';

const upload = (body, more = {}) => ({ method: 'POST', headers: MULTIPART, body, ...more });
const typed = (type) => upload(field('a', '1') + END, { headers: { 'Content-Type': type } });
/** A field whose headers, with the empty line after them, take `size` bytes. */
const padded = (size) => field('a', '1', `X: ${'x'.repeat(size - 49)}`);

/** FailedRequestFilter turns the kind of failure into a status. */
const application = (name, config, requests): Case => ({
  name,
  targets: [tomcat()],
  webXml: [
    filter('failed', 'FailedRequestFilter'),
    servlet(
      'report',
      'probe.Report',
      '/*',
      {},
      tag('multipart-config', ...Object.entries(config).map(([setting, value]) => tag(setting, value))),
    ),
  ],
  probe: ['parameters', 'parts'],
  requests,
});

export default [
  application(
    'names and file names',
    {},
    [
      'form-data; name=a',
      'FORM-DATA; NAME = " a b " ; name2=c',
      'form-data; name="a;b\\"c"',
      'form-data; name="a"; name="b"',
      'form-data; name="é"; filename="é.txt"',
      'form-data; name="f"; filename=""',
      'form-data; name="f"; filename',
      'form-data; name="f"; filename="C:\\dir\\\\a\\".txt"',
      'form-data; name="f"; filename="../a.txt"',
      `form-data; name="f"; filename="a"; filename*=UTF-8''%C3%A9`,
      'form-data; name="=?UTF-8?B?w6k=?="; filename="=?ISO-8859-1?Q?=E9_a?= =?UTF-8?B?w6k=?= b"',
      'form-data; name="f"; filename="a\0b"',
      'form-data;\r\n name="folded"',
      'form-data; name=""',
      'form-data; name="\xa0a\ufeff"; filename="\u2003b\x01"',
      'form-data; name=\u2003a\xa0; name\xa0=b',
      'form-data; name="a\xa0=?UTF-8?B?w6k=?="',
      'form-data; filename="a"',
      'attachment; name="a"',
    ].map((disposition) => upload(part(disposition, 'é', 'Content-Type: text/plain; charset=ISO-8859-1') + END)),
  ),
  application('framing', {}, [
    ...[
      '',
      'no boundary',
      END,
      `preamble\r\n${field('a', '')}${END}epilogue`,
      `${field('a', '1')}--B--`,
      field('a', '1'),
      `${field('a', '1')}--B`,
      `${field('a', '1')}--B\r\n`,
      `--B\r\nContent-Disposition: form-data; name="a"\r\n\r\n${END}`,
      field('a', '1\n--B\r\n2') + END,
      '--B\r\n',
      `${field('a', '1')}--B-\r\n${field('b', '2')}${END}`,
      `${field('a', '1')}--B \r\n${field('b', '2').slice(5)}${END}`,
      field('a', '1\r\n--Bx') + field('b', '2') + END,
      field('a', '1') + END + field('b', '2') + END,
      `preamble${field('a', '1')}${END}`,
      (field('a', '1') + field('b', '2')).replaceAll('--B\r\n', '--B\n') + END,
      `--B\r\n${field('a', '1')}${END}`,
      `--B\r\n\r\nno headers\r\n${field('a', '1')}${field('b', '2')}${END}`,
      `--B\r\nno colon\r\n\r\n1\r\n${field('a', '1').replace('\r\n', '\r\nno colon\r\n')}${END}`,
    ].map((body) => upload(body)),
    ...['boundary="B"', 'charset=ISO-8859-1; BOUNDARY=B', 'boundary=', 'boundary=b'].map((rest) =>
      typed(`Multipart/Form-Data; ${rest}`),
    ),
    upload(field('a', '1') + END, { method: 'PUT', url: '/?a=0' }),
  ]),
  application('limits', { 'max-file-size': 10, 'max-request-size': 4000, 'file-size-threshold': 5 }, [
    ...[10, 11].flatMap((size) => [file, field].map((kind) => upload(kind('a', 'x'.repeat(size)) + END))),
    upload(field('a', '1', 'Content-Length: 11') + END),
    upload(part('form-data', 'x'.repeat(11)) + END),
    ...[4000, 4001].map((size) => upload((field('a', '1') + END).padEnd(size))),
    ...[512, 513, 2000].map((size) => upload(padded(size) + END)),
    ...[50, 51].map((count) =>
      upload(file('a', '').repeat(count).replaceAll('; filename="a.bin"', '') + END, { probe: ['stop'] }),
    ),
  ]),
  application('a location that does not exist', { location: '/no/such/folder' }, [upload(field('a', '1') + END)]),
] satisfies Case[];
