import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { load } from '../../../src/index.js';
import { sendRaw } from '../../recorder/wire.js';
import { context, valve } from '../../recordings/tomcat/builders.js';
import { servlet } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { layOut } from '../../support/start.js';
import { PROBE_CLASSES, startTomcat } from '../../support/tomcat.js';

/** Every code whose value is neither a time, nor a secret, nor the server's own affair. */
const PATTERN = `%a %{peer}a %A %b %B %h %H %l %m %p [%q] %r %s %u %U %v %% %z %{a}z %{yyyy}t
  %{X-In}i %{X-Out}o %{flavour}c %{kind}r %{cart}s`.replace(/\s+/g, ' ');

const FIELDS =
  `c-ip c-dns s-ip cs-method cs-uri cs-uri-stem sc-status sc-comment bytes cached rs-status cs(X-Out) sc(X-Out) x-O(X-Out)
  x-C(flavour) x-R(kind) x-S(cart) x-A(none) x-P(d) x-H(protocol) x-H(scheme) x-H(secure) x-H(authType) x-H(contentLength)`.replace(
    /\s+/g,
    ' ',
  );

const STEPS = 'setAttribute kind page,setSessionAttribute cart 3,addHeader X-Out 1,addHeader X-Out 2,write body';
const REQUESTS = [
  { url: '/' },
  { url: '/a%20b;c?d=%22&e', headers: ['Probe-Steps', STEPS, 'Cookie', 'flavour=mint; flavour=lime'] },
  { url: '/?', headers: ['X-In', 'a"\\\té', 'X-In', '', 'X-In', 'b'] },
  { method: 'HEAD', url: '/', headers: ['Probe-Steps', 'write body'] },
  { url: '/', headers: ['Probe-Steps', 'redirect /a', 'X-Forwarded-For', '192.0.2.1', 'X-Forwarded-Proto', 'https'] },
].map(({ method = 'GET', url, headers = [] }) => ({
  method,
  url,
  headers: ['Host', 'app.test', 'Connection', 'close', ...headers],
  remoteAddress: '127.0.0.2',
}));

/** An application with a log of each kind, and one that shows what the proxy has forwarded. */
function logging(t) {
  const directory = writeFolder(t);
  const logs = [false, true].map((requestAttributesEnabled) => ({
    directory,
    pattern: PATTERN,
    prefix: `forwarded-${requestAttributesEnabled}`,
    rotatable: false,
    requestAttributesEnabled,
  }));
  const others = [
    ['JsonAccessLogValve', { ...logs[0], prefix: 'json', pattern: PATTERN.replace(' %% %z %{a}z', '') }],
    ['ExtendedAccessLogValve', { ...logs[0], prefix: 'extended', pattern: FIELDS }],
  ];
  const all = [...logs.map((log) => ['AccessLogValve', log]), ...others];
  const files = context([valve('RemoteIpValve'), ...all.map(([name, log]) => valve(name, log))]);
  // A line is written after its response, so the next request's may overtake it.
  const lines = () =>
    all.map(([, { prefix }]) =>
      fs
        .readFileSync(path.join(directory, prefix), 'utf8')
        .replace(/^#Software.*/m, '')
        .split('\n')
        .sort(),
    );
  return { webapp: layOut(t, servlet('report', 'probe.Report'), files).webapp, lines };
}

test('the access log has the lines that Tomcat writes', async (t) => {
  const [theirs, ours] = [logging(t), logging(t)];
  const tomcat = await startTomcat(t, { webapp: theirs.webapp });
  const app = await load(ours.webapp, { classes: PROBE_CLASSES, log() {} });
  for (const request of REQUESTS) {
    await sendRaw('127.0.0.1', Number(new URL(tomcat.url).port), request);
    await app.inject(request);
  }
  // Both write out what they hold when the application stops.
  await Promise.all([tomcat.redeploy(layOut(t, [])), app.close()]);
  t.is(ours.lines()[0].length, REQUESTS.length + 1);
  t.deepEqual(ours.lines(), theirs.lines());
});
