import test from 'ava';
import { SPRING_SECURITY_MVC } from '../../recorder/targets.js';
import { sendRaw } from '../../recorder/wire.js';
import { application, DEPENDING, GARBLED, SETTLED, withMvcCors } from '../../support/controller-readings.js';
import { layOut } from '../../support/start.js';
import { startTomcat } from '../../support/tomcat.js';

const TARGET = { ...SPRING_SECURITY_MVC['6.5'], sources: 'test/integration/spring/java' };

async function statusesAt(origin, requests) {
  const { hostname, port } = new URL(origin);
  const statuses = [];
  for (const { url, headers } of requests) {
    const flat = Object.entries({ Host: 'app.test', Connection: 'close', ...headers }).flat();
    const answer = await sendRaw(hostname, Number(port), {
      method: 'GET',
      url,
      headers: flat,
      remoteAddress: hostname,
    });
    statuses.push([url, answer.status]);
  }
  return statuses;
}

test('in real Spring Security, a controller decides the requests that webxml calls ambiguous', async (t) => {
  const [without, withOne] = [application(), application(['Everything'])].map(({ webXml, files }) =>
    layOut(t, webXml, files),
  );
  const requests = [...DEPENDING, ...SETTLED];
  const expected = (depending) => requests.map((request) => [request.url, request['status'] ?? depending]);
  const tomcat = await startTomcat(t, without, TARGET);
  const first = await statusesAt(tomcat.url, requests);
  const second = await statusesAt(await tomcat.redeploy(withOne), requests);
  t.deepEqual([first, second], [expected(200), expected(401)]);
});

test("in real Spring MVC, a request's charset leads past no CORS mapping to an annotated controller", async (t) => {
  const { webXml, files } = withMvcCors(['Everything']);
  const { url } = await startTomcat(t, layOut(t, webXml, files), TARGET);
  t.deepEqual(await statusesAt(url, [GARBLED]), [[GARBLED.url, 403]]);
});
