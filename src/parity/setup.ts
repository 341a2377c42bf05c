import { planApplication } from '../application/plan-application.js';
import type { Plan } from '../container/plan/plan.js';
import { UsageError } from '../core/errors.js';
import type { Options } from '../core/options.js';
import { javaAddress } from '../java/addresses.js';
import { encodePath, percentDecode } from '../servlet/percent-encoding.js';
import { Layout } from './generate/layout.js';
import { applicationOptions, isUrl, serverUrl, type ParityOptions } from './options.js';
import { looksLikeRecording, readRecording, type Recording } from './recording.js';
import { reach } from './sides/http-client.js';
import type { Site } from './sides/side.js';

/** Where `serve` listens. */
const LOCAL = { origin: 'http://127.0.0.1:8080', client: '127.0.0.1' };

export type SideSource =
  | { readonly form: 'application'; readonly layout: Layout }
  | { readonly form: 'server'; readonly site: Site }
  | { readonly form: 'recording'; readonly recording: Recording };

/** The two sides, found but not yet asked anything. */
export interface Setup {
  readonly reference: SideSource;
  readonly candidate: Exclude<SideSource, { form: 'recording' }>;
  /** That of `APP`, and then the reference's if it has one. */
  readonly layouts: readonly [Layout, ...Layout[]];
  /** The candidate's, or else the reference's. Applications in process take it, and requests are shown in it. */
  readonly site: Site;
}

/** Whether both sides are applications that run here and now. */
export function isInProcess({ reference, candidate }: Setup): boolean {
  return reference.form === 'application' && candidate.form === 'application';
}

function pathOf(url: URL | undefined): string | undefined {
  return url?.pathname.replace(/\/+$/, '') || undefined;
}

/** `--skip` is how the candidate departs, and `--bind` holds for whatever the reference has of the same name. */
async function planReference(app: string, { bind = {}, ...options }: Options, plans: Plan[]): Promise<Plan> {
  const plain = await planApplication(app, { ...options, skip: undefined });
  plans.push(plain);
  // A chain that the reference can run from its XML is what the port in code is to be compared with.
  const hasOwnChain = ({ declaration, status }: Plan['classes'][number]): boolean =>
    options.evaluate === true &&
    status === 'built-in' &&
    plain.catalogue.find('filter', declaration.className.text)?.delegates === true;
  const names = new Set([
    'realm',
    ...plain.classes
      .filter((each) => !hasOwnChain(each))
      .flatMap(({ declaration }) => [declaration.name.text, declaration.className.text]),
  ]);
  const shared = Object.entries(bind).filter(([name]) => names.has(name));
  if (shared.length === 0) return plain;
  const bound = await planApplication(app, { ...options, skip: undefined, bind: Object.fromEntries(shared) });
  plans.push(bound);
  return bound;
}

/** @param plans Collects what the caller has to dispose of, whether or not this succeeds. */
export async function setUp(app: string, given: ParityOptions, plans: Plan[]): Promise<Setup> {
  const { against = app, againstTomcat } = given;
  const referenceUrl = isUrl(against) ? serverUrl(against, '--against') : undefined;
  const candidateUrl = given.with === undefined ? undefined : serverUrl(given.with, '--with');
  const recording = !referenceUrl && looksLikeRecording(against) ? readRecording(against) : undefined;
  if (againstTomcat !== undefined && (referenceUrl ?? recording)) {
    throw new UsageError(
      '--against-tomcat needs an application as the reference: a server or a recording has its own version',
    );
  }

  const impliedPath = pathOf(referenceUrl) ?? (recording?.site.contextPath || undefined) ?? pathOf(candidateUrl);
  const options = {
    ...applicationOptions(given),
    contextPath: given.contextPath ?? (impliedPath && percentDecode(impliedPath)?.toString()),
  };
  const plan = await planApplication(app, options);
  plans.push(plan);
  const otherPlan =
    (referenceUrl ?? recording)
      ? undefined
      : await planReference(against, { ...options, tomcat: againstTomcat ?? options.tomcat }, plans);

  const contextPath = encodePath(plan.deployment.contextPath);
  async function siteOf(url: URL): Promise<Site> {
    const client = await reach(url);
    // Beside a URL that has a path, one without is at the root.
    const unsaid = given.contextPath === undefined && impliedPath !== undefined && !recording ? '' : contextPath;
    return { origin: url.origin, contextPath: pathOf(url) ?? unsaid, client: javaAddress(given.from ?? client) };
  }
  const referenceSite = referenceUrl && (await siteOf(referenceUrl));
  const candidateSite = candidateUrl && (await siteOf(candidateUrl));
  const { origin, client } = candidateSite ??
    referenceSite ??
    recording?.site ?? { ...LOCAL, client: javaAddress(given.from ?? LOCAL.client) };

  const layout = new Layout(plan, client);
  const other = otherPlan && new Layout(otherPlan, client);
  const reference: SideSource = referenceSite
    ? { form: 'server', site: referenceSite }
    : recording
      ? { form: 'recording', recording }
      : { form: 'application', layout: other ?? layout };
  return {
    reference,
    candidate: candidateSite ? { form: 'server', site: candidateSite } : { form: 'application', layout },
    layouts: other ? [layout, other] : [layout],
    site: { origin, contextPath, client },
  };
}
