import { StartError, UsageError } from '../core/errors.js';
import { policiesOf, type Layout } from './generate/layout.js';
import { answerInProcess, answerOfServer } from './compare/answers.js';
import type { Interpreted } from './compare/describe.js';
import { HeaderReader } from './compare/headers.js';
import { RuleEffects } from './compare/rule-effects.js';
import type { ParityOptions } from './options.js';
import type { Selection } from './selection.js';
import { isInProcess, type Setup } from './setup.js';
import { playScenario } from './sides/client.js';
import { InProcessSide } from './sides/in-process.js';
import type { ProbeLimits } from './sides/probe-limits.js';
import { ServerSide } from './sides/server.js';
import {
  answersIn,
  mapOutcomes,
  type Received,
  type Outcome,
  type Outcomes,
  type Side,
  type Site,
} from './sides/side.js';
import type { GivenUser, StandInRealm } from './sides/stand-in-realm.js';
import { errorsAtStart } from './start-failure.js';
import { withoutQuery, type Scenario } from './scenario.js';

export type Role = 'reference' | 'candidate';

/** Some scenarios of a selection, and what both sides have answered. */
export interface Batch {
  readonly selection: Selection;
  readonly scenarios: readonly Scenario[];
  readonly reference: Outcomes<Interpreted>;
  readonly candidate: Outcomes<Interpreted>;
}

/** A server's answers, whose media types the stand-ins take on. */
type Model = Outcomes<Pick<Interpreted, 'type'>>;

const GATEWAY_ERRORS = [502, 503, 504];
/** Small enough for the answers to be collected as garbage while they are young. */
const BATCH_SIZE = 100;

/** Whatever role a rule names. */
function rolesOf({ plan, parts }: Layout): string[] {
  const { constraints, roles } = plan.deployment.descriptor;
  const declared = [...roles, ...constraints.flatMap((constraint) => constraint.roles ?? [])].map(({ text }) => text);
  return [...declared, ...policiesOf(parts, 'login').flatMap(({ rules }) => rules.flatMap((rule) => rule.roles))];
}

/** The paths at which a server answers 400 even to a well-formed request that the local run admits. */
function badRequestPaths(received: Outcomes<Received>, localAnswers: Outcomes<Received>): Set<string> {
  const probes = [...received].flatMap(([scenario, { answers }]) =>
    scenario.probes.filter(
      (_, index) => answers[index]?.status === 400 && localAnswers.get(scenario)?.answers[index]?.trace?.reached,
    ),
  );
  return new Set(probes.filter(({ oddity }) => !oddity).map(({ path }) => withoutQuery(path)));
}

/** Sends the same scenarios to each side. */
export class Runner {
  /** It runs beside a server, to tell which of the server's answers come from a rule. */
  readonly #local: Layout;
  readonly #recordedRoles: readonly string[] | undefined;
  readonly #ruleEffects: RuleEffects;
  readonly #servers = new Map<Role, ServerSide>();
  /** A side's application, or the local run beside it if it is a server. */
  readonly #applications = new Map<Role, InProcessSide>();
  #done = 0;
  #total = 0;

  constructor(
    private readonly setup: Setup,
    private readonly probeLimits: ProbeLimits,
    private readonly onProgress: ParityOptions['onProgress'],
  ) {
    const { reference, layouts } = setup;
    this.#local = reference.form === 'application' ? reference.layout : layouts[0];
    this.#recordedRoles = reference.form === 'recording' ? reference.recording.roles : undefined;
    this.#ruleEffects = new RuleEffects(layouts);
    const errors = errorsAtStart(this.#local);
    if (errors.length > 0) throw new StartError(errors);
    for (const role of ['reference', 'candidate'] as const) {
      const side = setup[role];
      if (side.form === 'server') this.#servers.set(role, new ServerSide(side.site, probeLimits, this.#local));
    }
  }

  /** Of the user of `--user`, where a realm has told them. */
  get roles(): readonly string[] | undefined {
    return this.#givenRoles?.areAssumed ? undefined : this.#givenRoles?.roles;
  }

  get #givenRoles(): StandInRealm['givenRoles'] {
    return [...this.#applications.values()].map(({ realm }) => realm.givenRoles).find(Boolean);
  }

  serverOf(role: Role): ServerSide | undefined {
    return this.#servers.get(role);
  }

  async *run(selection: Selection): AsyncIterable<Batch> {
    const { scenarios: all, recorded } = selection;
    const hasServer = this.#servers.size > 0;
    this.#total += all.length * (this.#servers.size || (this.setup.reference.form === 'recording' ? 1 : 2));
    if (hasServer) this.#ruleEffects.learn(answersIn(recorded).map(({ answer }) => answer));
    // A server's answer is read in the light of all the others.
    const size = hasServer ? all.length : BATCH_SIZE;
    for (let start = 0; start < all.length; start += size) {
      const scenarios = all.slice(start, start + size);
      const isRecorded = this.setup.reference.form === 'recording';
      const fromReference = isRecorded ? recorded : await this.#ofServer('reference', scenarios, selection);
      const fromCandidate = await this.#ofServer('candidate', scenarios, selection);
      const reference = fromReference ?? (await this.#ofApplication('reference', scenarios, fromCandidate));
      const candidate = fromCandidate ?? (await this.#ofApplication('candidate', scenarios, fromReference));
      yield { selection, scenarios, reference, candidate };
    }
  }

  async close(): Promise<void> {
    for (const server of this.#servers.values()) server.close();
    for (const application of this.#applications.values()) await application.close();
  }

  async #ofApplication(role: Role, scenarios: readonly Scenario[], model?: Model): Promise<Outcomes<Interpreted>> {
    const { site, layouts } = this.setup;
    const reader = new HeaderReader(site, site);
    const side = await this.#application(role, role === 'reference' ? this.#local : layouts[0], site);
    const received = await this.#send(side, scenarios, this.#servers.size === 0, model);
    return mapOutcomes(received, (reply) => ({ answer: answerInProcess(reply, reader), trace: reply.trace }));
  }

  async #ofServer(
    role: Role,
    scenarios: readonly Scenario[],
    { isImported }: Selection,
  ): Promise<Outcomes<Interpreted> | undefined> {
    const server = this.#servers.get(role);
    if (!server) return undefined;
    const received = await this.#send(server, scenarios, true);
    if (!isImported && answersIn(received).every(({ status }) => GATEWAY_ERRORS.includes(status))) {
      throw new UsageError(`${server.site.origin} cannot be reached: it answers every request with 502, 503 or 504`);
    }
    return this.#interpret(received, server.site, role);
  }

  async #interpret(received: Outcomes<Received>, site: Site, role: Role): Promise<Outcomes<Interpreted>> {
    const { site: common } = this.setup;
    const typed = mapOutcomes(received, (reply) => ({
      reply,
      type: reply.headers['content-type']?.[0]?.replace(/\s*;.*/s, '') ?? '',
    }));
    const beside = { ...site, contextPath: common.contextPath };
    const [reader, localReader] = [new HeaderReader(site, common), new HeaderReader(beside, common)];
    const localSide = await this.#application(role, this.#local, beside);
    const localReplies = await this.#send(localSide, [...received.keys()], false, typed);
    const localAnswers = mapOutcomes(localReplies, (reply) => ({ reply, answer: answerInProcess(reply, localReader) }));
    this.#ruleEffects.learn(answersIn(localAnswers).map(({ answer }) => answer));
    const badPaths = badRequestPaths(received, localReplies);
    const areRolesUnknown = this.#givenRoles?.areAssumed === true && this.#recordedRoles === undefined;

    return mapOutcomes(typed, ({ reply, type }, scenario, index): Interpreted => {
      const [probe, local] = [scenario.probes[index], localAnswers.get(scenario)?.answers[index]];
      if (!probe || !local) throw new Error('the local run has not answered every probe');
      const evidence = {
        probe,
        reply,
        headers: reader.read(reply.headers),
        local: local.answer,
        localReply: local.reply,
        ruleEffects: this.#ruleEffects,
        rejectsPath: badPaths.has(withoutQuery(probe.path)),
        mayLackRole: scenario.user === 'given' && areRolesUnknown,
        isReference: role === 'reference',
      };
      return { answer: answerOfServer(evidence), trace: local.reply.trace, type };
    });
  }

  /** @param showsProgress Servers take so much longer that, where there are any, they alone make up the progress. */
  async #send(
    side: Side,
    scenarios: readonly Scenario[],
    showsProgress: boolean,
    model?: Model,
  ): Promise<Outcomes<Received>> {
    const outcomes = new Map<Scenario, Outcome<Received>>();
    for (const scenario of scenarios) {
      const types = model?.get(scenario)?.answers.map(({ type }) => type);
      outcomes.set(scenario, await playScenario(side, scenario, { types }));
      if (showsProgress) this.onProgress?.(++this.#done, this.#total);
    }
    return outcomes;
  }

  async #application(role: Role, layout: Layout, site: Site): Promise<InProcessSide> {
    const running = this.#applications.get(role);
    if (running) return running;
    const side = new InProcessSide(layout, site, this.givenUser(layout));
    await side.start();
    this.#applications.set(role, side);
    return side;
  }

  /** A server may know a user whom the local realm does not. A realm that has read Tomcat's users is believed. */
  givenUser(layout: Layout): GivenUser {
    const { credentials } = this.probeLimits;
    const { deployment, loadRealm } = layout.plan;
    const knowsUsers = deployment.server.realm && !loadRealm && policiesOf(layout.parts, 'login').length === 0;
    if (credentials && (knowsUsers || isInProcess(this.setup))) return { credentials };
    return { credentials, assumedRoles: this.#recordedRoles ?? this.setup.layouts.flatMap(rolesOf) };
  }
}
