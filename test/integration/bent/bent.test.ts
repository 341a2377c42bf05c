// BENT_REQUESTS sets how many requests are sent, and SEED which ones. BENT_SHOW lists that many harmless differences too.
import test from 'ava';
import { writeApplication } from '../../recorder/application.js';
import { tomcat } from '../../recorder/targets.js';
import { serve } from '../../support/command.js';
import { writeFolder } from '../../support/folders.js';
import { PROBE_CLASSES, startTomcat } from '../../support/tomcat.js';
import { seed } from '../java/oracle.js';
import { APPLICATIONS } from './applications.js';
import { RawClient } from './client.js';
import { bentRequest } from './requests.js';

const COUNT = Number(process.env.BENT_REQUESTS ?? 12_000);
const SHOWN = Number(process.env.BENT_SHOW ?? 0);
/** Tomcat is restarted after each round, which empties its log and its sessions. */
const ROUND = Math.min(25_000, Math.ceil(COUNT / APPLICATIONS.length));
const CONNECTIONS = 8;

const admits = ({ status }) => (status >= 200 && status < 300) || status === 304;
const reportOf = ({ body }) => /<probe>.*<\/probe>|the file .*/.exec(body)?.[0];

function verdictOn(theirs, ours) {
  if (admits(ours) && !admits(theirs)) return 'only webxml admits';
  if (admits(theirs) && !admits(ours)) return 'only Tomcat admits';
  if (!admits(ours)) return theirs.status === ours.status ? 'both refuse' : 'both refuse, with different statuses';
  const isSame = theirs.status === ours.status && reportOf(theirs) === reportOf(ours);
  return isSame ? 'both admit' : 'both admit, with different answers';
}

async function deploy(t, application) {
  const { contextPath } = application;
  const { webapp, conf } = writeApplication(writeFolder(t), application, tomcat());
  const flags = ['--conf', conf, '--classes', PROBE_CLASSES, '--context-path', contextPath || '/'];
  const { url, child } = await serve(t, [webapp, '--host', '127.0.0.1', ...flags]);
  return { webapp, conf, contextPath, url, child };
}

/** Sends the requests with these numbers to both servers, and hands each verdict to `note`. */
async function compare(urls, contextPath, [first, end], note) {
  const ports = urls.map((url) => new URL(url).port);
  let next = first;
  async function work() {
    const clients = ports.map((port) => new RawClient(Number(port)));
    const ask = (request) => Promise.all(clients.map((client) => client.send(request)));
    while (next < end) {
      const request = bentRequest(seed, next++, contextPath);
      let answers = await ask(request);
      // A server may close a connection that is about to be used again.
      if (answers.some(({ status }) => status === 0)) answers = await ask(request);
      // A request without a Host header shows each server's own port.
      const [theirs, ours] = answers.map((each, at) => ({ ...each, body: each.body.replaceAll(ports[at], 'PORT') }));
      note(verdictOn(theirs, ours), request, [theirs, ours]);
    }
    for (const client of clients) client.close();
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, work));
}

test(`webxml admits none of ${COUNT} bent requests that Tomcat refuses`, async (t) => {
  const deployed = await Promise.all(APPLICATIONS.map((application) => deploy(t, application)));
  const real = await startTomcat(t, deployed[0]);
  const counts = { 'only webxml admits': 0 };
  const admitted = [];
  t.timeout(600_000);

  for (let first = 0; first < COUNT; first += ROUND) {
    const index = (first / ROUND) % deployed.length;
    const { url, contextPath } = deployed[index];
    const urls = [first === 0 ? real.url : await real.redeploy(deployed[index]), url];
    await compare(urls, contextPath, [first, Math.min(first + ROUND, COUNT)], (verdict, { text }, answers) => {
      const count = (counts[verdict] = (counts[verdict] ?? 0) + 1);
      if (verdict === 'both admit' || verdict === 'both refuse') return;
      const [theirs, ours] = answers.map((answer) => `${answer.status} ${reportOf(answer) ?? ''}`.trim());
      const line = `application ${index}: ${JSON.stringify(text)}: Tomcat ${theirs}, webxml ${ours}`;
      if (verdict === 'only webxml admits') admitted.push(line);
      else if (count <= SHOWN) t.log(`${verdict}: ${line}`);
    });
    // An assertion renews the timeout.
    t.is(deployed[index].child.exitCode, null, 'serve is still running');
  }

  t.log(counts);
  t.deepEqual(admitted.slice(0, 100), []);
  // Otherwise a server that refuses everything, or requests that are bent too far, would pass.
  t.true(counts['both admit'] > COUNT / 10 && counts['both refuse'] > COUNT / 10);
});
