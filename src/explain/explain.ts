import { planApplication } from '../application/plan-application.js';
import { Survey } from '../check/survey.js';
import type { Container } from '../container/runtime/container.js';
import type { Plan, PlannedServlet } from '../container/plan/plan.js';
import { startEngine } from '../container/runtime/start.js';
import type { Log } from '../core/log.js';
import type { Options } from '../core/options.js';
import type { Refusal } from '../core/refusal.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { CorsPolicy } from '../filters/policy.js';
import { inject, InjectedExchange, type InjectedResponse } from '../hosts/inject.js';
import type { Request } from '../servlet/request.js';
import { Browser } from './browser.js';
import { diagnosed, remarksOnSession } from './diagnosis.js';
import type { ExplainedStep, Explanation, ExplainRequest, FullRequest } from './explanation.js';
import { liftedConstraints, withheldHeaders } from './omissions.js';
import { relevantFindings } from './relevant-findings.js';
import { fullRequest } from './request.js';
import { describeStandIn, StandIns } from './stand-ins.js';
import { Trace, type Visit } from './trace.js';

const CONSTRAINTS = 'security-constraint';

/** One request, and what became of it. */
interface Run {
  readonly survey: Survey;
  readonly standIns: StandIns;
  readonly request: FullRequest;
  /** As it is mapped after any rewrite. */
  readonly located: Request;
  readonly answer: InjectedResponse;
  readonly refusal: Refusal | null;
}

/** Runs one request through the real chain, with no port open. The user's classes run only with `evaluate`. */
export async function explain(app: string, given: ExplainRequest, options: Options = {}): Promise<Explanation> {
  const request = fullRequest(given);
  const trace = new Trace(options.evaluate === true);
  const logged: string[] = [];
  const log: Log = ({ message }) => void logged.push(message);
  const plan = await planApplication(app, { ...options, reportOnly: false, log });
  const { container, close } = await startEngine(plan, trace);
  try {
    const located = await container.locateRewritten(new InjectedExchange(request));
    const loggedAtStart = logged.length;
    trace.visits.length = 0;
    const answer = await inject(container, request);
    const survey = new Survey(plan);
    const refusal = answer.refusal?.enforced ? diagnosed(answer.refusal, survey, request) : null;
    const run = { survey, standIns: new StandIns(plan), request, located, answer, refusal };
    const leftToTomcat = (located.inContext && !refusal && plan.migration?.reasonsFor(located.dispatch.route)) || [];
    const onTheWay = declarationsOnTheWay(container, located);
    const visits = withThoseNotRun(trace.visits, onTheWay);
    const steps = visits.map((visit) => stepOf(visit, run));
    const ambiguous = await ambiguityForHandler(plan, container, located);
    const path = located.inContext ? located.path : undefined;
    const explained = {
      verdict: leftToTomcat.length > 0 ? 'unknown' : verdictOf(steps, trace.reached !== null, run),
      path: path ?? null,
      status: answer.status,
      headers: answer.headers,
      reached: trace.reached,
      ...(leftToTomcat.length > 0 && { leftToTomcat }),
      ...(ambiguous && { ambiguous }),
      steps,
      refusal,
      logged: answer.status >= 500 && !answer.refusal ? logged.slice(loggedAtStart) : [],
      remarks: [...remarksOnStandIns(trace.reached, run), ...trace.remarks, ...remarksOnSession(request, answer)],
      findings: relevantFindings(survey, { request, answer, path, declarations: visits.map((it) => it.declaration) }),
    } as const;
    const browser = new Browser(
      (next) => inject(container, next),
      proxyHeaders(plan),
      corsPolicies(plan, onTheWay, located),
    );
    return { ...explained, browser: await browser.judge(request, answer) };
  } finally {
    await close();
  }
}

/** A realm that is bound to a module is the user's code too. */
function lacksRealm({ survey: { plan }, refusal }: Run): boolean {
  return refusal?.code === 'LOGIN_FAILED' && plan.loadRealm !== undefined && plan.options.evaluate !== true;
}

function verdictOf(steps: readonly ExplainedStep[], isReached: boolean, run: Run): Explanation['verdict'] {
  if (run.refusal) return lacksRealm(run) ? 'unknown' : 'refused';
  if ([401, 403].includes(run.answer.status)) return 'refused';
  if (steps.some(({ standIn }) => standIn)) return 'unknown';
  return isReached ? 'admitted' : 'answered';
}

function remarksOnStandIns(reached: string | null, run: Run): string[] {
  const { plan } = run.survey;
  const servlet = plan.servlets.find(({ declaration }) => declaration.name.text === reached);
  const canRun = servlet?.implementation.form === 'module' ? ' Add --evaluate to run it.' : '';
  return [
    lacksRealm(run) &&
      'The realm is a module, which did not run, so the login was not checked. Add --evaluate to run it.',
    servlet &&
      run.standIns.standsInFor(servlet) &&
      `A stand-in answered for the servlet, whose own answer is not simulated.${canRun}`,
    plan.migration?.keepsFiltersInTomcat &&
      "With the bridge, Tomcat's own valves, constraints and filters decide. These steps simulate them.",
  ].filter((remark) => typeof remark === 'string');
}

function stepOf({ declaration, outcome, notes, isSecure }: Visit, run: Run): ExplainedStep {
  const { survey, standIns, request, located, answer, refusal } = run;
  const { name, className, at } = declaration;
  const hasPassed = outcome === 'passed';
  const absent = hasPassed
    ? standIns.in(declaration)
    : outcome === 'answered'
      ? standIns.behindHandshake(declaration)
      : [];
  const component = survey.components.all.find((each) => each.declaration === declaration);
  const isConstraints = !component && name.text === CONSTRAINTS;
  const note = [
    ...(standIns.isSkipped(declaration) && hasPassed ? ['skipped'] : absent.map(describeStandIn)),
    ...notes.map((text) => (refusal && text === answer.refusal?.message ? refusal.message : text)),
    ...(hasPassed ? withheldHeaders(component?.policies ?? [], answer, isSecure === true) : []),
    ...(hasPassed && isConstraints ? liftedConstraints(survey, located.dispatch.route.path, request.method) : []),
  ].join('; ');
  const standIn = absent.length > 0 && ({ standIn: true } as const);
  return { name: name.text, class: className.text, file: at.file, line: at.line, outcome, ...standIn, note };
}

function declarationsOnTheWay(
  { parts }: Container,
  { inContext, dispatch: { route } }: Request,
): ComponentDeclaration[] {
  const inside = inContext
    ? [...parts.contextValves, ...parts.chains.stepsFor(route.path, route.servlet, 'REQUEST')]
    : [];
  return [...parts.hostValves, ...inside].map(({ declaration }) => declaration);
}

/** Whether a module is a servlet class or routes on its own shows only when it runs, which needs `evaluate`. */
async function ambiguityForHandler(plan: Plan, { parts }: Container, request: Request): Promise<string | undefined> {
  if (servletFor(plan, request)?.implementation.form !== 'module' || plan.options.evaluate) return undefined;
  const { Ambiguity } = await import('../container/ambiguity/ambiguity.js');
  return new Ambiguity(plan, parts.scope, parts.router, parts.chains).refusalFor(request)?.message;
}

function servletFor({ servlets }: Plan, { inContext, dispatch }: Request): PlannedServlet | undefined {
  return inContext ? servlets.find(({ declaration }) => declaration === dispatch.route.servlet) : undefined;
}

function corsPolicies(plan: Plan, onTheWay: readonly ComponentDeclaration[], request: Request): CorsPolicy[] {
  const filters = plan.filters.filter(({ declaration }) => onTheWay.includes(declaration));
  return [...filters.map(({ configured }) => configured), servletFor(plan, request)?.front]
    .flatMap((configured) => configured?.policies ?? [])
    .filter((policy) => policy.kind === 'cors');
}

function withThoseNotRun(visits: readonly Visit[], planned: readonly ComponentDeclaration[]): Visit[] {
  const visited = new Set(visits.map(({ declaration }) => declaration));
  const left = planned.filter((declaration) => !visited.has(declaration));
  return [...visits, ...left.map((declaration): Visit => ({ declaration, outcome: 'not-run', notes: [] }))];
}

function proxyHeaders({ hostValves, contextValves, filters }: Plan): string[] {
  return [...hostValves, ...contextValves, ...filters]
    .flatMap(({ configured }) => configured?.policies ?? [])
    .flatMap((policy) => (policy.kind === 'proxy' ? Object.values(policy.headers).flat() : []))
    .flatMap((name) => name?.toLowerCase() ?? []);
}
