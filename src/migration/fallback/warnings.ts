import fs from 'node:fs';
import { warning, type Finding } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { contains } from '../../filters/tomcat/address/rules.js';
import type { Plan, PlannedFilter } from '../../container/plan/plan.js';
import { isOnLoopback } from '../../container/proxy/backend-url.js';
import { readersAmong, USUAL_READER } from '../../container/proxy/request-headers.js';
import type { FallbackRouting } from './routing.js';

const LOOPBACK_PATTERN = String.raw`127\.0\.0\.1|0:0:0:0:0:0:0:1`;

/** What works otherwise with two sides than with one. */
export function* warningsOf(plan: Plan, routing: FallbackRouting, url: URL): Iterable<Finding> {
  const { descriptor, server } = plan.deployment;
  const unseen = unseenClient(plan, url);
  if (unseen) yield unseen;

  for (const { location } of descriptor.errorPages) {
    const reasons = routing.reasonsAgainstDispatch(location.text, 'ERROR');
    if (reasons.length === 0) continue;
    const message = `errors on Node's side cannot show ${quote(location.text)}, and keep only their status: ${reasons.join('; ')}`;
    yield warning('FALLBACK_DISPATCH', location.at, message, 'Port the page, or make it a static file.');
  }

  const samples = routing.samples().map(({ route }) => ({ route, isHere: routing.reasonsFor(route).length === 0 }));
  const isSplit = (filter: PlannedFilter): boolean => {
    const under = samples.filter(({ route }) => routing.filtersFor(route).includes(filter));
    return new Set(under.map(({ isHere }) => isHere)).size > 1;
  };
  for (const { name, at } of plan.filters
    .filter(limitsRate)
    .filter(isSplit)
    .map(({ declaration }) => declaration)) {
    const message = `the filter ${quote(name.text)} counts on each side apart, so a client gets up to twice the limit`;
    yield warning('FALLBACK_RATE_SPLIT', at, message, `Lower the limit meanwhile. ${keepTogether(name.text)}`);
  }
  for (const { name, at } of plan.filters
    .filter(asksForSession)
    .filter(isSplit)
    .map(({ declaration }) => declaration)) {
    const message = `the filter ${quote(name.text)} uses the session and runs on both sides, which share none`;
    const fix = `Ignore this if it keeps no login or token there. ${keepTogether(name.text)}`;
    yield warning('FALLBACK_SESSION_SPLIT', at, message, fix);
  }

  const loginHere = samples.find(({ route, isHere }) => isHere && routing.needsLogin(route.path));
  if (loginHere && !server.realm && !plan.loadRealm) {
    const message = "paths that need a login run on Node, which has none of Tomcat's users";
    const at = descriptor.login?.at ?? startOf(descriptor.file);
    yield warning('FALLBACK_NO_USERS', at, message, "Give --conf with Tomcat's conf folder, or --bind realm=MODULE.");
  }
}

function keepTogether(name: string): string {
  return `Or give --skip ${quote(name)} until all its paths are ported.`;
}

/** A guess from the text, as no code of the user's runs yet. It is too rough to move paths by. */
function asksForSession({ implementation }: PlannedFilter): boolean {
  const file = implementation.form === 'module' ? implementation.file : undefined;
  return file !== undefined && fs.existsSync(file) && /\bgetSession\(/.test(fs.readFileSync(file, 'utf8'));
}

function limitsRate({ configured }: PlannedFilter): boolean {
  return configured?.policies.some(({ kind }) => kind === 'rate') ?? false;
}

/** Nothing if Java code will see the client's address, as far as the conf folder tells. */
export function unseenClient({ hostValves, contextValves, deployment }: Plan, url: URL): Finding | undefined {
  const problem = "Java code will see this process's address in place of the client's";
  const [valve] = readersAmong([...hostValves, ...contextValves]);
  if (!valve) {
    const { protocol, port } = USUAL_READER.headers;
    const proxies = isOnLoopback(url) ? LOOPBACK_PATTERN : 'A_PATTERN_FOR_THIS_MACHINE';
    const xml = `<Valve className="org.apache.catalina.valves.RemoteIpValve" internalProxies="${proxies}" protocolHeader="${protocol}" portHeader="${port}"/>`;
    const fix = `Add this as the first valve of Tomcat's <Host>, and show it with --conf: ${xml}`;
    return warning('FALLBACK_ADDRESS_HIDDEN', startOf(deployment.descriptor.file), problem, fix);
  }
  const { internalProxies, trustedProxies } = valve;
  const own = url.hostname === '[::1]' ? '0:0:0:0:0:0:0:1' : '127.0.0.1';
  const isBelieved = [internalProxies, trustedProxies].some((proxies) => contains(proxies?.value, own));
  if (isBelieved || !internalProxies || !isOnLoopback(url)) return undefined;
  const message = `Tomcat does not take ${own} for a proxy, so it ignores what is forwarded about the client`;
  return warning('FALLBACK_NOT_BELIEVED', internalProxies.at, message, `Let internalProxies match ${own} too.`);
}
