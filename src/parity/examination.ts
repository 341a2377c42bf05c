import { UsageError } from '../core/errors.js';
import { policiesOf, type Layout } from './draw/layout.js';
import { answerInProcess, answerOfServer } from './judge/answers.js';
import type { Judged } from './judge/describe.js';
import { HeaderReader } from './judge/headers.js';
import { Vocabulary } from './judge/vocabulary.js';
import type { Answer } from './result.js';
import type { Setup } from './setup.js';
import { converse } from './sides/conversation.js';
import { InProcessSide } from './sides/in-process.js';
import type { Manners } from './sides/manners.js';
import { ServerSide } from './sides/server.js';
import type { Heard, Outcome, Outcomes, Side, Vantage } from './sides/side.js';
import type { GivenUser, StandInRealm } from './sides/stand-in-realm.js';
import { withoutQuery, type Trial } from './trial.js';

const GATEWAY_ERRORS = [502, 503, 504];

function mapOutcomes<From, To>(
  outcomes: Outcomes<From>,
  map: (item: From, trial: Trial, index: number) => To,
): Outcomes<To> {
  const entries = [...outcomes].map(([trial, outcome]): [Trial, Outcome<To>] => [
    trial,
    { ...outcome, answers: outcome.answers.map((item, index) => map(item, trial, index)) },
  ]);
  return new Map(entries);
}

function allOf<Item>(outcomes: Outcomes<Item>): Item[] {
  return [...outcomes.values()].flatMap(({ answers }) => answers);
}

/** Whatever role a rule names. */
function rolesOf({ plan, parts }: Layout): string[] {
  const { constraints, roles } = plan.deployment.descriptor;
  const declared = [...roles, ...constraints.flatMap((constraint) => constraint.roles ?? [])].map(({ text }) => text);
  return [...declared, ...policiesOf(parts, 'login').flatMap(({ rules }) => rules.flatMap((rule) => rule.roles))];
}

/** Puts the same trials to each side. */
export class Examination {
  /** Of the user of `--user`, once an application in process has been logged in to. */
  givenRoles: StandInRealm['givenRoles'];

  constructor(
    private readonly setup: Setup,
    private readonly trials: readonly Trial[],
    private readonly manners: Manners,
    private readonly onTrial: () => void,
  ) {}

  /** @param other A server's answers, whose media types the stand-ins take on. */
  async ofApplication(layout: Layout, other?: Outcomes<Pick<Judged, 'type'>>): Promise<Outcomes<Judged>> {
    const { vantage } = this.setup;
    const reader = new HeaderReader(vantage, vantage);
    const heard = await this.#inProcess(layout, vantage, other);
    return mapOutcomes(heard, (reply) => ({ answer: answerInProcess(reply, reader), trace: reply.trace }));
  }

  /**
   * @param guide Runs beside the server, to tell which of its answers are a rule's.
   * @param recorded More answers of rules.
   */
  async ofServer(
    vantage: Vantage,
    guide: Layout,
    isReference: boolean,
    recorded: readonly Answer[] = [],
  ): Promise<Outcomes<Judged>> {
    const server = new ServerSide(vantage, this.manners, guide);
    const heard = await this.#ask(server).finally(() => server.close());
    if (allOf(heard).length > 0 && allOf(heard).every(({ status }) => GATEWAY_ERRORS.includes(status))) {
      throw new UsageError(`${vantage.origin} cannot be reached: it answers every request with 502, 503 or 504`);
    }
    const typed = mapOutcomes(heard, (reply) => ({
      reply,
      type: reply.headers['content-type']?.[0]?.replace(/\s*;.*/s, '') ?? '',
    }));
    const guideVantage = { ...vantage, contextPath: this.setup.vantage.contextPath };
    const guideReader = new HeaderReader(guideVantage, this.setup.vantage);
    const guided = mapOutcomes(await this.#inProcess(guide, guideVantage, typed), (reply) => ({
      reply,
      answer: answerInProcess(reply, guideReader),
    }));
    const vocabulary = new Vocabulary(this.setup.layouts, [...allOf(guided).map(({ answer }) => answer), ...recorded]);

    const disliked = new Set<string>();
    mapOutcomes(heard, ({ status }, { probes }, index) => {
      const probe = probes[index];
      if (probe && !probe.oddity && status === 400) disliked.add(withoutQuery(probe.path));
    });
    const reader = new HeaderReader(vantage, this.setup.vantage);
    return mapOutcomes(typed, ({ reply, type }, trial, index): Judged => {
      const [probe, lead] = [trial.probes[index], guided.get(trial)?.answers[index]];
      if (!probe || !lead) throw new Error('the guide has not answered every probe');
      const evidence = {
        probe,
        reply,
        headers: reader.read(reply.headers),
        guide: lead.answer,
        guideReply: lead.reply,
        vocabulary,
        dislikesPath: disliked.has(withoutQuery(probe.path)),
        mayLackRole:
          trial.user === 'given' && this.givenRoles?.areAssumed === true && this.#recordedRoles() === undefined,
      };
      const answer = answerOfServer(evidence, isReference);
      const refusal =
        answer.decision === 'refused' && lead.answer.status === answer.status ? lead.answer.refusal : undefined;
      return { answer: { ...answer, refusal }, trace: lead.reply.trace, type };
    });
  }

  async #ask(side: Side, other?: Outcomes<Pick<Judged, 'type'>>): Promise<Outcomes<Heard>> {
    const outcomes = new Map<Trial, Outcome<Heard>>();
    for (const trial of this.trials) {
      outcomes.set(
        trial,
        await converse(
          side,
          trial,
          other?.get(trial)?.answers.map(({ type }) => type),
        ),
      );
      this.onTrial();
    }
    return outcomes;
  }

  async #inProcess(layout: Layout, vantage: Vantage, other?: Outcomes<Pick<Judged, 'type'>>): Promise<Outcomes<Heard>> {
    const side = new InProcessSide(layout, vantage, this.#givenUser(layout));
    await side.start();
    const outcomes = await this.#ask(side, other).finally(() => side.close());
    this.givenRoles ??= side.realm.givenRoles;
    return outcomes;
  }

  #recordedRoles(): readonly string[] | undefined {
    const { reference } = this.setup;
    return reference.form === 'recording' ? reference.recording.roles : undefined;
  }

  /** A server may know a user of whom no realm in process has heard. One that has read Tomcat's users is believed. */
  #givenUser(layout: Layout): GivenUser {
    const { credentials } = this.manners;
    const { reference, candidate } = this.setup;
    const { deployment, loadRealm } = layout.plan;
    const knowsUsers = deployment.server.realm && !loadRealm && policiesOf(layout.parts, 'login').length === 0;
    const areBothHere = reference.form === 'application' && candidate.form === 'application';
    if (credentials && (knowsUsers || areBothHere)) return { credentials };
    return { credentials, assumedRoles: this.#recordedRoles() ?? this.setup.layouts.flatMap(rolesOf) };
  }
}
