import { planApplication } from '../application/plan-application.js';
import type { Container } from '../container/runtime/container.js';
import type { Plan, PlannedServlet } from '../container/plan/plan.js';
import { startEngine } from '../container/runtime/start.js';
import type { Log } from '../core/log.js';
import type { Options } from '../core/options.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { CorsPolicy } from '../filters/policy.js';
import { inject, InjectedExchange } from '../hosts/inject.js';
import type { Request } from '../servlet/request.js';
import { Browser } from './browser.js';
import type { ExplainedStep, Explanation, Question } from './explanation.js';
import { Trace, type Visit } from './trace.js';

/** Runs one request through the real chain, with no port open and stand-ins for the user's classes. */
export async function explain(app: string, question: Question, options: Options = {}): Promise<Explanation> {
  const trace = new Trace();
  const logged: string[] = [];
  const log: Log = ({ message }) => void logged.push(message);
  const plan = await planApplication(app, { ...options, reportOnly: false, log });
  const { container, close } = await startEngine(plan, trace);
  try {
    const sent = { ...question, remoteAddress: question.from };
    const located = container.locate(new InjectedExchange(sent));
    const loggedAtStart = logged.length;
    const answer = await inject(container, sent);
    const leftToTomcat = (located.inContext && plan.migration?.reasonsFor(located.dispatch.route)) || [];
    const onTheWay = declarationsOnTheWay(container, located);
    const ambiguous = await ambiguityForHandler(plan, container, located);
    const explained = {
      path: located.inContext ? located.path : null,
      status: answer.status,
      headers: answer.headers,
      reached: trace.reached,
      ...(leftToTomcat.length > 0 && !answer.refusal && { leftToTomcat }),
      ...(ambiguous && { ambiguous }),
      steps: withThoseNotRun(trace.visits, onTheWay).map(describer(plan)),
      refusal: answer.refusal?.enforced ? answer.refusal : null,
      logged: answer.status >= 500 && !answer.refusal ? logged.slice(loggedAtStart) : [],
    };
    const browser = new Browser(
      (request) => inject(container, request),
      proxyHeaders(plan),
      corsPolicies(plan, onTheWay, located),
    );
    return { ...explained, browser: await browser.judge(question, answer) };
  } finally {
    await close();
  }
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

/** Whether a module is a servlet class or routes on its own shows only when it runs, and here it does not. */
async function ambiguityForHandler(plan: Plan, { parts }: Container, request: Request): Promise<string | undefined> {
  if (servletFor(plan, request)?.implementation.form !== 'module') return undefined;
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

function describer({ classes }: Plan): (visit: Visit) => ExplainedStep {
  const standIns = new Map(
    classes
      .filter(({ kind, implementation }) => kind !== 'servlet' && implementation.form !== 'built-in')
      .map(({ declaration, status }) => [declaration.name.text, status]),
  );
  return ({ declaration: { name, className, at }, outcome, notes }) => {
    const status = outcome === 'passed' ? standIns.get(name.text) : undefined;
    const caveat = status === 'skipped' ? 'skipped' : `a stand-in ran: the ${status} class may decide otherwise`;
    const note = [...(status ? [caveat] : []), ...notes].join('; ');
    return { name: name.text, class: className.text, file: at.file, line: at.line, outcome, note };
  };
}

function proxyHeaders({ hostValves, contextValves, filters }: Plan): string[] {
  return [...hostValves, ...contextValves, ...filters]
    .flatMap(({ configured }) => configured?.policies ?? [])
    .flatMap((policy) => (policy.kind === 'proxy' ? Object.values(policy.headers).flat() : []))
    .flatMap((name) => name?.toLowerCase() ?? []);
}
