// Starts every application of a webapps folder, and serves them on one port.
import fs from 'node:fs';
import path from 'node:path';
import { planToRun } from '../../application/plan-application.js';
import type { Plan } from '../../container/plan/plan.js';
import { startEngine, type Engine } from '../../container/runtime/start.js';
import type { Awaitable } from '../../core/awaitable.js';
import { StartError, UsageError } from '../../core/errors.js';
import { error, type Finding } from '../../core/finding.js';
import { logToStandardError, type Log } from '../../core/log.js';
import type { Options } from '../../core/options.js';
import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { isInside } from '../../descriptor/context-path.js';
import { readWebapps, type DeployedContext } from '../../descriptor/webapps.js';
import { ClassScope } from '../../java/library/lang/class-scope.js';
import type { Exchange } from '../../servlet/exchange.js';
import type { Application } from '../application.js';
import { listen, type Listening } from '../http-server.js';
import { ApplicationOptions } from './application-options.js';

interface RunningContext {
  readonly path: string;
  readonly engine: Engine;
  readonly scope: ClassScope;
}

/** All the applications start, or none does. The error then has the findings of each one that cannot. */
export async function loadWebapps(folder: string, given: Options): Promise<Pick<Application, 'listen' | 'close'>> {
  const log = given.log ?? logToStandardError;
  const running = await startAll(folder, { ...given, conf: given.conf ?? confBeside(folder, log) }, log);
  const [first] = running;
  if (!first) throw new UsageError(`${quote(folder)} has no application to serve`);
  const longestFirst = running.toSorted((one, other) => other.path.length - one.path.length);
  const { connector } = first.engine.container;

  /** A container refuses a path that is invalid or not its own, so any of them can answer what belongs to none. */
  function handle(exchange: Exchange): Awaitable<void> {
    const requested = connector.read(exchange).path;
    const context = longestFirst.find((each) => isInside(requested, each.path)) ?? first;
    return context?.scope.run(() => context.engine.container.handle(exchange));
  }

  const engines = running.map(({ engine }) => engine);
  const servers: Listening[] = [];
  return {
    async listen(options = {}) {
      const listening = await listen({ plan: first.engine.plan, log, container: { handle } }, options, engines);
      servers.push(listening);
      return listening.server;
    },
    async close() {
      await Promise.all(running.map(async ({ engine, scope }) => scope.run(() => engine.endpoints?.close())));
      await Promise.all(servers.splice(0).map(({ stop }) => stop()));
      await closeAll(running);
    },
  };
}

/** Without it, the address rules and context files of the Tomcat that has this folder would be lost in silence. */
function confBeside(folder: string, log: Log): string | undefined {
  const conf = path.join(folder, '..', 'conf');
  if (!['server.xml', 'context.xml', 'web.xml', 'Catalina'].some((name) => fs.existsSync(path.join(conf, name))))
    return undefined;
  log({ level: 'info', message: `the conf folder ${quote(conf)} lies beside the applications, and is read` });
  return conf;
}

async function closeAll(running: readonly RunningContext[]): Promise<void> {
  for (const { engine, scope } of running.toReversed()) await scope.run(() => engine.close());
}

async function startAll(folder: string, options: Options, log: Log): Promise<RunningContext[]> {
  const { contexts, superseded, virtualHost } = await readWebapps(folder, options);
  const paths = contexts.map((context) => context.path);
  const shares = new ApplicationOptions({ ...options, virtualHost }, paths);
  for (const { location } of superseded) log({ level: 'info', message: `${quote(location)} has a later version` });
  const running: RunningContext[] = [];
  const failures: Finding[] = [];
  for (const context of contexts) {
    const shown = context.path || '/';
    if (shares.isSkipped(context.path)) {
      log({ level: 'warning', message: `the application at ${quote(shown)} is left out by --skip, and answers 404` });
      continue;
    }
    const ownLog: Log = (entry) => log({ ...entry, message: `[${shown}] ${entry.message}` });
    try {
      running.push(await start(context, { ...shares.of(context.path), log: ownLog }, paths, running));
      ownLog({ level: 'info', message: `started from ${quote(context.location)}` });
    } catch (thrown) {
      if (thrown instanceof StartError) {
        failures.push(...thrown.findings, notStarted(context));
        continue;
      }
      await closeAll(running);
      throw thrown instanceof UsageError
        ? new UsageError(`the application at ${quote(shown)}: ${thrown.message}`)
        : thrown;
    }
  }
  if (failures.length === 0) return running;
  await closeAll(running);
  throw new StartError(failures);
}

async function start(
  { path: contextPath, location }: DeployedContext,
  options: Options,
  allPaths: readonly string[],
  others: readonly RunningContext[],
): Promise<RunningContext> {
  const scope = new ClassScope();
  const nestedContexts = allPaths.filter((other) => other !== contextPath && isInside(other, contextPath));
  const engine = await scope.run(async () => {
    const plan = await planToRun(location, options);
    const findings = [...plan.findings, ...others.flatMap((other) => sharedPorts(plan, other))];
    return startEngine({ ...plan, findings }, { nestedContexts });
  });
  return { path: contextPath, engine, scope };
}

function portFilesOf({ classes }: Plan): string[] {
  return classes.flatMap(({ status, implementation }) =>
    status === 'ported' && implementation.form === 'module' && implementation.file
      ? fs.realpathSync(implementation.file)
      : [],
  );
}

/** Node loads a file once, so two applications that ran it would share its static fields. */
function sharedPorts(plan: Plan, other: RunningContext): Finding[] {
  const taken = new Set(portFilesOf(other.engine.plan));
  const file = portFilesOf(plan).find((each) => taken.has(each));
  if (file === undefined) return [];
  const message = `the application at ${quote(other.path || '/')} runs this file too, and the two would share its state`;
  return [error('APPLICATION_NOT_STARTED', startOf(file), message, 'Give each application a copy of its own.')];
}

function notStarted({ path: contextPath, location }: DeployedContext): Finding {
  const shown = contextPath || '/';
  const fix = `Correct the errors above, writing --bind and --skip as ${shown}:NAME. Or leave it out with --skip ${shown}.`;
  return error('APPLICATION_NOT_STARTED', startOf(location), `the application at ${quote(shown)} cannot start`, fix);
}
