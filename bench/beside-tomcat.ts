// What can only be compared with Tomcat: a JSP page, and a request that crosses the bridge.
import { fetchJars } from '../test/recorder/class-path.js';
import { JSTL_TABLE, SIX_FILTERS } from './applications.js';
import { bridged, hasTomcat, tomcat, webxml } from './contenders.js';
import { loadOf, rateRatio } from './load.js';
import { PACE } from './pace.js';
import { REQUESTS, TABLE_PAGE } from './requests.js';
import { launch } from './running-server.js';
import { heading, row } from './table.js';
import { median } from './timing.js';

const JSTL = [
  'org.glassfish.web:jakarta.servlet.jsp.jstl:3.0.1',
  'jakarta.servlet.jsp.jstl:jakarta.servlet.jsp.jstl-api:3.0.0',
];
/** One kind of request needs less warming up than all kinds together. */
const JVM_WARM_SECONDS = Math.ceil(PACE.jvmWarmSeconds / 3);

async function warmed(contender, request, seconds) {
  const server = await launch(contender);
  const load = await loadOf(server, request);
  await load(seconds, 8);
  return { server, load };
}

export async function page() {
  if (!hasTomcat()) return;
  // Tomcat has the other APIs itself.
  const jars = (await fetchJars(JSTL)).filter((jar) => /jstl[^/]*$/.test(jar));
  const ours = await warmed(webxml(JSTL_TABLE), TABLE_PAGE, PACE.warmSeconds);
  const theirs = await warmed(tomcat(JSTL_TABLE, jars), TABLE_PAGE, JVM_WARM_SECONDS);
  const ratio = await rateRatio(ours.load, theirs.load);
  heading('A JSTL table of 100 rows', 'Rate against Tomcat', '99th percentile, ms');
  row('webxml', ratio, (await ours.load(PACE.latencySeconds)).p99Ms.toFixed(1));
  row('Tomcat', '1.00', (await theirs.load(PACE.latencySeconds)).p99Ms.toFixed(1));
  await Promise.all([ours.server.stop(), theirs.server.stop()]);
}

export async function bridge() {
  if (!hasTomcat()) return;
  heading('Six filters in Java, one connection', 'Median, ms', '99th percentile, ms');
  for (const [name, contender, seconds] of [
    ['Tomcat alone', tomcat(SIX_FILTERS), Math.ceil(JVM_WARM_SECONDS / 2)],
    ['Through the bridge to a servlet on Node', bridged(SIX_FILTERS), JVM_WARM_SECONDS],
  ] as const) {
    const { server, load } = await warmed(contender, REQUESTS['One connection'], seconds);
    const rounds = [];
    while (rounds.length < PACE.rounds) rounds.push(await load(PACE.latencySeconds));
    await server.stop();
    row(name, ...['medianMs', 'p99Ms'].map((figure) => median(rounds.map((round) => round[figure])).toFixed(2)));
  }
}
