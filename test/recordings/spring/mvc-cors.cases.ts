import type { Case } from '../../recorder/case.js';
import { SPRING } from '../../recorder/targets.js';
import { servlet } from '../../support/descriptors.js';
import { bean, beans, DISPATCHER, LISTENER } from '../../support/spring-beans.js';
import { A, actual, B, EVERY_SPRING, FROM_5, preflight } from './requests.js';

/** In Spring, one handler passes every path to the probe; in webxml, the servlet is bound to the probe. */
const HANDLER = [
  '<mvc:annotation-driven/>',
  bean('org.springframework.web.servlet.mvc.ServletWrappingController', 'name="/**"', {
    servletClass: 'probe.Report',
    servletName: 'app',
  }),
];

const PROBE = new URL('../../recorder/probe/Report.js', import.meta.url).pathname;

function withMvc(elements, pattern = '/') {
  return {
    webXml: [servlet('app', DISPATCHER, pattern, {}, '<load-on-startup>1</load-on-startup>')],
    files: { 'WEB-INF/app-servlet.xml': beans(HANDLER, elements) },
    options: { bind: { app: PROBE } },
    compareBody: true,
  };
}

const cors = (...mappings) =>
  `<mvc:cors>${mappings.map((attributes) => `<mvc:mapping ${attributes}/>`).join('\n')}</mvc:cors>`;

export default [
  {
    name: 'the defaults',
    targets: EVERY_SPRING,
    ...withMvc(cors('path="/**"')),
    requests: [
      { url: '/x' },
      actual('/x'),
      actual('/x', A, 'PUT'),
      preflight('/x', B, 'POST', 'x-a'),
      preflight('/x', B, 'PUT'),
    ],
  },
  {
    name: 'mappings',
    targets: EVERY_SPRING,
    ...withMvc([
      '<context:property-placeholder/>',
      cors(
        `path="/api/**" allowed-origins="${A}, ${B}/" allowed-methods="GET, PUT" allowed-headers="x-a,X-B" exposed-headers="X-T" allow-credentials="true" max-age="5"`,
        'path="/api/never" allowed-origins="*"',
        `path="/only-origin" allowed-origins="${A}"`,
        'path="/none" allowed-origins="" allowed-methods=""',
        `path="/one" allowed-origins="${A}" allow-credentials="1"`,
        `path="\${unset:/filled}" allowed-origins="\${unset:${A}}"`,
      ),
    ]),
    requests: [
      { url: '/other' },
      ...['/api/x', '/api/never', '/only-origin', '/none', '/one', '/filled', '/other'].flatMap((url) => [
        actual(url),
        actual(url, B),
        preflight(url, A, 'PUT', 'x-b, x-c'),
        preflight(url, A, 'POST'),
      ]),
      preflight('/api/x', 'http://app.test', 'DELETE'),
    ],
  },
  {
    name: 'origin patterns',
    targets: FROM_5,
    ...withMvc(cors('path="/**" allowed-origin-patterns="https://*.a.example" allow-credentials="true"')),
    requests: [actual('/x', 'https://w.a.example'), actual('/x', B), preflight('/x', 'https://w.a.example', 'POST')],
  },
  {
    name: 'under a prefix',
    targets: EVERY_SPRING,
    ...withMvc(cors(`path="/users/*" allowed-origins="${A}"`, `path="/api/**" allowed-origins="${B}"`), '/api/*'),
    requests: ['/api/users/1', '/api/users/1;v=2', '/api/other', '/api/api/x'].map((url) => actual(url)),
  },
  {
    name: 'a later element replaces an earlier one',
    targets: EVERY_SPRING,
    ...withMvc([cors(`path="/a" allowed-origins="${B}"`), cors(`path="/b" allowed-origins="${B}"`)]),
    requests: [actual('/a'), actual('/b')],
  },
  {
    name: 'in the root context, where it has no effect',
    targets: EVERY_SPRING,
    ...withMvc([]),
    webXml: [LISTENER, ...withMvc([]).webXml],
    files: { ...withMvc([]).files, 'WEB-INF/applicationContext.xml': beans(cors(`path="/**" allowed-origins="${B}"`)) },
    requests: [actual('/a'), actual('/a', B)],
  },
  {
    name: 'credentials with the default origins, before version 5',
    targets: [SPRING['4.3']],
    ...withMvc(cors('path="/**" allow-credentials="true"')),
    requests: [actual('/x'), preflight('/x')],
  },
] satisfies Case[];
