import { StartError, UsageError } from '../core/errors.js';
import { policiesOf, type Layout } from './generate/layout.js';
import { answerInProcess, answerOfServer } from './compare/answers.js';
import type { Interpreted } from './compare/describe.js';
import { HeaderReader } from './compare/headers.js';
import { RuleEffects } from './compare/rule-effects.js';
import type { ParityOptions } from './options.js';
import type { Selection } from './selection.js';
import { isInProcess, type SideSource, type Setup } from './setup.js';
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

/** What both sides have answered. */
export interface BothOutcomes {
  readonly reference: Outcomes<Interpreted>;
  readonly candidate: Outcomes<Interpreted>;
  /** Of the user of `--user`, where a realm has told them. */
  readonly roles: readonly string[] | undefined;
}

/** A server's answers, whose media types the stand-ins take on. */
type Model = Outcomes<Pick<Interpreted, 'type'>>;

const GATEWAY_ERRORS = [502, 503, 504];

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

/** Puts the same scenarios to each side. */
export class Runner {
  /** It runs beside a server, to tell which of the server's answers are a rule's. */
  readonly #local: Layout;
  readonly #recordedRoles: readonly string[] | undefined;
  /** Servers take so much longer that, where there are any, they alone make up the progress. */
  readonly #timed: readonly SideSource[];
  #givenRoles: StandInRealm['givenRoles'];
  #done = 0;

  constructor(
    private readonly setup: Setup,
    private readonly selection: Selection,
    private readonly probeLimits: ProbeLimits,
    private readonly onProgress: ParityOptions['onProgress'],
  ) {
    const { reference, candidate, layouts } = setup;
    this.#local = reference.form === 'application' ? reference.layout : layouts[0];
    this.#recordedRoles = reference.form === 'recording' ? reference.recording.roles : undefined;
    const form = [reference, candidate].some((side) => side.form === 'server') ? 'server' : 'application';
    this.#timed = [reference, candidate].filter((side) => side.form === form);
  }

  async run(): Promise<BothOutcomes> {
    const { reference, candidate, layouts } = this.setup;
    const errors = errorsAtStart(this.#local);
    if (errors.length > 0) throw new StartError(errors);
    const fromReference = reference.form === 'recording' ? this.selection.recorded : await this.#ofServer(reference);
    const fromCandidate = await this.#ofServer(candidate);
    return {
      reference: fromReference ?? (await this.#ofApplication(this.#local, fromCandidate)),
      candidate: fromCandidate ?? (await this.#ofApplication(layouts[0], fromReference)),
      roles: this.#givenRoles?.areAssumed ? undefined : this.#givenRoles?.roles,
    };
  }

  async #ofApplication(layout: Layout, model: Model | undefined): Promise<Outcomes<Interpreted>> {
    const { site } = this.setup;
    const reader = new HeaderReader(site, site);
    const received = await this.#inProcess(layout, site, model);
    return mapOutcomes(received, (reply) => ({ answer: answerInProcess(reply, reader), trace: reply.trace }));
  }

  async #ofServer(side: SideSource): Promise<Outcomes<Interpreted> | undefined> {
    if (side.form !== 'server') return undefined;
    const { site } = side;
    const server = new ServerSide(site, this.probeLimits, this.#local);
    const received = await this.#ask(server, 'server').finally(() => server.close());
    if (answersIn(received).every(({ status }) => GATEWAY_ERRORS.includes(status))) {
      throw new UsageError(`${site.origin} cannot be reached: it answers every request with 502, 503 or 504`);
    }
    return this.#interpret(received, site, side === this.setup.reference);
  }

  async #interpret(received: Outcomes<Received>, site: Site, isReference: boolean): Promise<Outcomes<Interpreted>> {
    const { layouts, site: common } = this.setup;
    const typed = mapOutcomes(received, (reply) => ({
      reply,
      type: reply.headers['content-type']?.[0]?.replace(/\s*;.*/s, '') ?? '',
    }));
    const beside = { ...site, contextPath: common.contextPath };
    const [reader, localReader] = [new HeaderReader(site, common), new HeaderReader(beside, common)];
    const localReplies = await this.#inProcess(this.#local, beside, typed);
    const localAnswers = mapOutcomes(localReplies, (reply) => ({ reply, answer: answerInProcess(reply, localReader) }));
    const known = [...answersIn(localAnswers), ...answersIn(this.selection.recorded)].map(({ answer }) => answer);
    const ruleEffects = new RuleEffects(layouts, known);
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
        ruleEffects,
        rejectsPath: badPaths.has(withoutQuery(probe.path)),
        mayLackRole: scenario.user === 'given' && areRolesUnknown,
        isReference,
      };
      return { answer: answerOfServer(evidence), trace: local.reply.trace, type };
    });
  }

  async #ask(side: Side, form: SideSource['form'], model?: Model): Promise<Outcomes<Received>> {
    const { scenarios } = this.selection;
    const outcomes = new Map<Scenario, Outcome<Received>>();
    for (const scenario of scenarios) {
      const types = model?.get(scenario)?.answers.map(({ type }) => type);
      outcomes.set(scenario, await playScenario(side, scenario, types));
      if (form === this.#timed[0]?.form) this.onProgress?.(++this.#done, this.#timed.length * scenarios.length);
    }
    return outcomes;
  }

  async #inProcess(layout: Layout, site: Site, model: Model | undefined): Promise<Outcomes<Received>> {
    const side = new InProcessSide(layout, site, this.#givenUser(layout));
    await side.start();
    const outcomes = await this.#ask(side, 'application', model).finally(() => side.close());
    this.#givenRoles ??= side.realm.givenRoles;
    return outcomes;
  }

  /** A server may know a user of whom no realm in process has heard. One that has read Tomcat's users is believed. */
  #givenUser(layout: Layout): GivenUser {
    const { credentials } = this.probeLimits;
    const { deployment, loadRealm } = layout.plan;
    const knowsUsers = deployment.server.realm && !loadRealm && policiesOf(layout.parts, 'login').length === 0;
    if (credentials && (knowsUsers || isInProcess(this.setup))) return { credentials };
    return { credentials, assumedRoles: this.#recordedRoles ?? this.setup.layouts.flatMap(rolesOf) };
  }
}
