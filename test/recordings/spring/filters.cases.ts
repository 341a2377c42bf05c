import type { Case } from '../../recorder/case.js';
import { filter, servlet, tag } from '../../support/descriptors.js';
import { springFilter } from '../../support/spring-beans.js';
import { EVERY_SPRING, FORM } from './requests.js';

const report = servlet('report', 'probe.Report');
const errorPage = tag('error-page', tag('location', '/error'));
const EVERY_DISPATCH = ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR'];
const post = (url, body, headers = FORM) => ({ method: 'POST', url, headers, body });

const ENCODINGS = {
  none: {},
  plain: { encoding: 'ISO-8859-5' },
  both: { encoding: 'ISO-8859-5', forceEncoding: 'ON' },
  request: { encoding: 'ISO-8859-5', forceRequestEncoding: '1' },
  response: { Encoding: 'ISO-8859-5', forceResponseEncoding: 'yes', unknown: 'x' },
  narrowed: { encoding: 'ISO-8859-5', forceEncoding: 'true', forceResponseEncoding: 'false' },
  widened: { encoding: 'ISO-8859-5', forceEncoding: 'false', forceRequestEncoding: 'true' },
  wrong: { encoding: 'no-such', forceRequestEncoding: 'true' },
};

export default [
  {
    name: 'CharacterEncodingFilter',
    targets: EVERY_SPRING,
    webXml: [
      ...Object.entries(ENCODINGS).map(([name, params]) =>
        filter(name, springFilter('CharacterEncodingFilter'), params, `/${name}`),
      ),
      report,
    ],
    probe: ['encoding', 'parameter a', 'responseEncoding', 'contentType text/plain'],
    requests: Object.keys(ENCODINGS).flatMap((name) => [
      post(`/${name}`, 'a=%C3%A9'),
      post(`/${name}`, 'a=%C3%A9', { 'Content-Type': `${FORM['Content-Type']};charset=windows-1252` }),
    ]),
  },
  {
    name: 'HiddenHttpMethodFilter',
    targets: EVERY_SPRING,
    webXml: [
      filter('hidden', springFilter('HiddenHttpMethodFilter'), {}, ['/a', '/error'], EVERY_DISPATCH),
      filter('named', springFilter('HiddenHttpMethodFilter'), { methodParam: 'verb' }, '/b'),
      report,
      errorPage,
    ],
    probe: ['method', 'parameters'],
    requests: [
      ...['PUT', 'delete', 'Patch', 'GET', 'TRACE', '', '+PUT', 'PUT&_method=DELETE'].map((value) =>
        post('/a', `_method=${value}`),
      ),
      post('/a?_method=PUT', '_method=DELETE'),
      post('/a', '_method=PUT', { 'Content-Type': 'text/plain' }),
      { url: '/a?_method=DELETE' },
      { method: 'PUT', url: '/a?_method=DELETE' },
      post('/b', 'verb=put&_method=DELETE'),
      post('/b', '_method=DELETE'),
      { ...post('/c', '_method=PUT'), probe: ['forward /a'] },
      { ...post('/a', '_method=PUT'), probe: ['forward /c'] },
      { ...post('/a', '_method=PUT'), probe: ['error 404'] },
    ],
  },
  {
    name: 'RequestContextFilter',
    targets: EVERY_SPRING,
    webXml: [
      filter('before', 'probe.Mark', {}, '/*', EVERY_DISPATCH),
      filter(
        'context',
        springFilter('RequestContextFilter'),
        { threadContextInheritable: 'true' },
        ['/a', '/error'],
        EVERY_DISPATCH,
      ),
      report,
      errorPage,
    ],
    mark: ['attribute context.FILTERED'],
    probe: ['dispatcher', 'attribute context.FILTERED'],
    requests: ['/a', '/b'].flatMap((url) =>
      [[], ['forward /a'], ['include /a'], ['error 404'], ['throw']].map((probe) => ({ url, probe })),
    ),
  },
  ...(
    [
      ['CharacterEncodingFilter', { forceEncoding: 'maybe' }],
      ['HiddenHttpMethodFilter', { methodParam: '' }],
      ['ForwardedHeaderFilter', { removeOnly: '' }],
    ] as const
  ).map(([name, params]) => ({
    name: `${name} with ${JSON.stringify(params)}`,
    targets: EVERY_SPRING,
    webXml: filter('f', springFilter(name), params),
    starts: false,
  })),
] satisfies Case[];
