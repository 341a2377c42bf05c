import type { Case } from '../../recorder/case.js';
import { SPRING } from '../../recorder/targets.js';
import { filter, servlet, tag } from '../../support/descriptors.js';
import { springFilter } from '../../support/spring-beans.js';
import { EVERY_SPRING } from './requests.js';

const report = servlet('report', 'probe.Report');
const forwarded = (params = {}, dispatchers = []) =>
  filter('f', springFilter('ForwardedHeaderFilter'), params, '/*', dispatchers);
const x = (headers) =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [`X-Forwarded-${name}`, value]));
const PROXIED = x({ Proto: 'https', Host: 'www.example', Prefix: '/p', For: '192.0.2.1', Ssl: 'on', By: 'kept' });

export default [
  {
    name: 'headers',
    targets: EVERY_SPRING,
    contextPath: '/shop',
    webXml: [forwarded(), report],
    probe: ['server', 'remoteAddr', 'path', 'headerNames'],
    requests: [
      {},
      PROXIED,
      ...['https', 'https, http', 'wss', 'HTTPS', ''].map((Proto) => ({ Host: 'app.test:81', ...x({ Proto }) })),
      ...['h.example:8443, other', 'h.example:80', '[::1]', '[::1]:81', '::1', 'h.example:x', ','].map((Host) =>
        x({ Host }),
      ),
      ...['8443', '443', '-1', '-2', '70000', 'x'].map((Port) => x({ Proto: 'https', Port })),
      ...['ON', 'off'].map((Ssl) => x({ Ssl })),
      ...['192.0.2.1, 10.0.0.1', '2001:db8::1', 'unknown'].map((For) => x({ For })),
      ...['/p/', '/a,/b/', '/', '', 'p'].map((Prefix) => x({ Prefix })),
      ...[
        'for=192.0.2.9;proto=https;host=f.example',
        'For="[2001:db8::1]:4711";Proto=https;Host="f.example:444"',
        'for=192.0.2.9, for=10.0.0.1;host=f.example',
        'by=proxy',
        'for=192.0.2.9:x',
        'for=192.0.2.9:70000',
        'for=2001:db8::1',
      ].map((Forwarded) => ({ Forwarded, ...x({ Host: 'x.example', Port: '99', For: '192.0.2.1' }) })),
    ].map((headers) => ({ url: '/shop/a', headers })),
  },
  {
    name: 'paths, redirects and dispatches',
    targets: EVERY_SPRING,
    contextPath: '/shop',
    webXml: [forwarded(), report],
    probe: ['path'],
    requests: [
      ...['/shop/', '/shop/a%20b;x=1?q', '/shop//a', '/shop/a;jsessionid=1', '/shop;x/a'].map((url) => ({ url })),
      ...['/x?a=1#f', 'x', '../x', '../../../x', './', '?q', '//o.example/x', 'http://o.example/x', '/a//b/'].map(
        (to) => ({
          probe: [`redirect ${to}`],
        }),
      ),
      { probe: ['forward /c'] },
      { probe: ['include /c'] },
    ].map((request) => ({ url: '/shop/a/b', headers: PROXIED, ...request })),
  },
  {
    name: 'an error page',
    targets: [SPRING['6.2']],
    webXml: [forwarded({}, ['REQUEST', 'ERROR']), report, tag('error-page', tag('location', '/error'))],
    requests: [
      { url: '/a', headers: PROXIED, probe: ['path', 'attribute jakarta.servlet.error.request_uri', 'error 404'] },
    ],
  },
  ...[{ removeOnly: true }, { relativeRedirects: true }].map((params) => ({
    name: Object.keys(params)[0],
    targets: EVERY_SPRING,
    webXml: [forwarded(params), report],
    requests: [
      { headers: PROXIED, probe: ['server', 'remoteAddr', 'path', 'headerNames', 'header x-forwarded-host'] },
      { headers: PROXIED, probe: ['redirect ../x'] },
      { headers: x({ Port: 'x' }) },
      { probe: ['redirect /x'] },
    ],
  })),
] satisfies Case[];
