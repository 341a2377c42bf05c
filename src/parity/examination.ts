import { StartError, UsageError } from '../core/errors.js';
import { policiesOf, type Layout } from './draw/layout.js';
import { answerInProcess, answerOfServer } from './judge/answers.js';
import type { Judged } from './judge/describe.js';
import { HeaderReader } from './judge/headers.js';
import { Vocabulary } from './judge/vocabulary.js';
import type { ParityOptions } from './options.js';
import type { Selection } from './selection.js';
import { isInProcess, type Party, type Setup } from './setup.js';
import { converse } from './sides/conversation.js';
import { InProcessSide } from './sides/in-process.js';
import type { Manners } from './sides/manners.js';
import { ServerSide } from './sides/server.js';
import {
  answersIn,
  mapOutcomes,
  type Heard,
  type Outcome,
  type Outcomes,
  type Side,
  type Vantage,
} from './sides/side.js';
import type { GivenUser, StandInRealm } from './sides/stand-in-realm.js';
import { errorsAtStart } from './start-failure.js';
import { withoutQuery, type Trial } from './trial.js';

/** What both sides have answered. */
export interface Testimony {
  readonly reference: Outcomes<Judged>;
  readonly candidate: Outcomes<Judged>;
  /** Of the user of `--user`, where a realm has told them. */
  readonly roles: readonly string[] | undefined;
}

/** A server's answers, whose media types the stand-ins take on. */
type Model = Outcomes<Pick<Judged, 'type'>>;

const GATEWAY_ERRORS = [502, 503, 504];

/** Whatever role a rule names. */
function rolesOf({ plan, parts }: Layout): string[] {
  const { constraints, roles } = plan.deployment.descriptor;
  const declared = [...roles, ...constraints.flatMap((constraint) => constraint.roles ?? [])].map(({ text }) => text);
  return [...declared, ...policiesOf(parts, 'login').flatMap(({ rules }) => rules.flatMap((rule) => rule.roles))];
}

/** The paths at which a server answers 400 even to a well-formed request that the guide admits. */
function dislikedPaths(heard: Outcomes<Heard>, guided: Outcomes<Heard>): Set<string> {
  const probes = [...heard].flatMap(([trial, { answers }]) =>
    trial.probes.filter(
      (_, index) => answers[index]?.status === 400 && guided.get(trial)?.answers[index]?.trace?.reached,
    ),
  );
  return new Set(probes.filter(({ oddity }) => !oddity).map(({ path }) => withoutQuery(path)));
}

/** Puts the same trials to each side. */
export class Examination {
  /** It runs beside a server, to tell which of the server's answers are a rule's. */
  readonly #guide: Layout;
  readonly #recordedRoles: readonly string[] | undefined;
  /** Servers take so much longer that, where there are any, they alone make up the progress. */
  readonly #timed: readonly Party[];
  #givenRoles: StandInRealm['givenRoles'];
  #done = 0;

  constructor(
    private readonly setup: Setup,
    private readonly selection: Selection,
    private readonly manners: Manners,
    private readonly onProgress: ParityOptions['onProgress'],
  ) {
    const { reference, candidate, layouts } = setup;
    this.#guide = reference.form === 'application' ? reference.layout : layouts[0];
    this.#recordedRoles = reference.form === 'recording' ? reference.recording.roles : undefined;
    const form = [reference, candidate].some((party) => party.form === 'server') ? 'server' : 'application';
    this.#timed = [reference, candidate].filter((party) => party.form === form);
  }

  async run(): Promise<Testimony> {
    const { reference, candidate, layouts } = this.setup;
    const errors = errorsAtStart(this.#guide);
    if (errors.length > 0) throw new StartError(errors);
    const fromReference = reference.form === 'recording' ? this.selection.recorded : await this.#ofServer(reference);
    const fromCandidate = await this.#ofServer(candidate);
    return {
      reference: fromReference ?? (await this.#ofApplication(this.#guide, fromCandidate)),
      candidate: fromCandidate ?? (await this.#ofApplication(layouts[0], fromReference)),
      roles: this.#givenRoles?.areAssumed ? undefined : this.#givenRoles?.roles,
    };
  }

  async #ofApplication(layout: Layout, model: Model | undefined): Promise<Outcomes<Judged>> {
    const { vantage } = this.setup;
    const reader = new HeaderReader(vantage, vantage);
    const heard = await this.#inProcess(layout, vantage, model);
    return mapOutcomes(heard, (reply) => ({ answer: answerInProcess(reply, reader), trace: reply.trace }));
  }

  async #ofServer(party: Party): Promise<Outcomes<Judged> | undefined> {
    if (party.form !== 'server') return undefined;
    const { vantage } = party;
    const server = new ServerSide(vantage, this.manners, this.#guide);
    const heard = await this.#ask(server, 'server').finally(() => server.close());
    if (answersIn(heard).every(({ status }) => GATEWAY_ERRORS.includes(status))) {
      throw new UsageError(`${vantage.origin} cannot be reached: it answers every request with 502, 503 or 504`);
    }
    return this.#interpret(heard, vantage, party === this.setup.reference);
  }

  async #interpret(heard: Outcomes<Heard>, vantage: Vantage, isReference: boolean): Promise<Outcomes<Judged>> {
    const { layouts, vantage: common } = this.setup;
    const typed = mapOutcomes(heard, (reply) => ({
      reply,
      type: reply.headers['content-type']?.[0]?.replace(/\s*;.*/s, '') ?? '',
    }));
    const beside = { ...vantage, contextPath: common.contextPath };
    const [reader, guideReader] = [new HeaderReader(vantage, common), new HeaderReader(beside, common)];
    const guideReplies = await this.#inProcess(this.#guide, beside, typed);
    const guided = mapOutcomes(guideReplies, (reply) => ({ reply, answer: answerInProcess(reply, guideReader) }));
    const known = [...answersIn(guided), ...answersIn(this.selection.recorded)].map(({ answer }) => answer);
    const vocabulary = new Vocabulary(layouts, known);
    const disliked = dislikedPaths(heard, guideReplies);
    const areRolesUnknown = this.#givenRoles?.areAssumed === true && this.#recordedRoles === undefined;

    return mapOutcomes(typed, ({ reply, type }, trial, index): Judged => {
      const [probe, guide] = [trial.probes[index], guided.get(trial)?.answers[index]];
      if (!probe || !guide) throw new Error('the guide has not answered every probe');
      const evidence = {
        probe,
        reply,
        headers: reader.read(reply.headers),
        guide: guide.answer,
        guideReply: guide.reply,
        vocabulary,
        dislikesPath: disliked.has(withoutQuery(probe.path)),
        mayLackRole: trial.user === 'given' && areRolesUnknown,
        isReference,
      };
      return { answer: answerOfServer(evidence), trace: guide.reply.trace, type };
    });
  }

  async #ask(side: Side, form: Party['form'], model?: Model): Promise<Outcomes<Heard>> {
    const { trials } = this.selection;
    const outcomes = new Map<Trial, Outcome<Heard>>();
    for (const trial of trials) {
      const types = model?.get(trial)?.answers.map(({ type }) => type);
      outcomes.set(trial, await converse(side, trial, types));
      if (form === this.#timed[0]?.form) this.onProgress?.(++this.#done, this.#timed.length * trials.length);
    }
    return outcomes;
  }

  async #inProcess(layout: Layout, vantage: Vantage, model: Model | undefined): Promise<Outcomes<Heard>> {
    const side = new InProcessSide(layout, vantage, this.#givenUser(layout));
    await side.start();
    const outcomes = await this.#ask(side, 'application', model).finally(() => side.close());
    this.#givenRoles ??= side.realm.givenRoles;
    return outcomes;
  }

  /** A server may know a user of whom no realm in process has heard. One that has read Tomcat's users is believed. */
  #givenUser(layout: Layout): GivenUser {
    const { credentials } = this.manners;
    const { deployment, loadRealm } = layout.plan;
    const knowsUsers = deployment.server.realm && !loadRealm && policiesOf(layout.parts, 'login').length === 0;
    if (credentials && (knowsUsers || isInProcess(this.setup))) return { credentials };
    return { credentials, assumedRoles: this.#recordedRoles ?? this.setup.layouts.flatMap(rolesOf) };
  }
}
