import { startErrors, type Plan } from '../container/plan.js';
import { StartError } from '../core/errors.js';
import { formatFinding, type Finding } from '../core/finding.js';
import { curlCommand } from './curl.js';
import { drawCases } from './draw/draw.js';
import { policiesOf } from './draw/layout.js';
import { Examination } from './examination.js';
import { requestOf, type Judged } from './judge/describe.js';
import { judge } from './judge/judge.js';
import { checkParityOptions, mannersOf, type ParityOptions } from './options.js';
import { readOwnRequests } from './own/own-requests.js';
import { assertWritable, writeRecording } from './recording.js';
import type { Answer, Difference, Parity } from './result.js';
import { setUp, type Party, type Setup } from './setup.js';
import { obstacle, type Manners } from './sides/manners.js';
import type { Outcome, Outcomes } from './sides/side.js';
import { Suite } from './suite.js';
import type { Case, Trial } from './trial.js';

/**
 * Puts requests that are drawn from the descriptors to a reference and to a candidate, and compares their decisions.
 * Rejects if an option or a file is wrong, or a server cannot be reached.
 */
export async function parity(app: string, options: ParityOptions): Promise<Parity> {
  checkParityOptions(options);
  const manners = mannersOf(options);
  if (options.record !== undefined) assertWritable(options.record);
  const plans: Plan[] = [];
  try {
    const setup = await setUp(app, options, plans);
    return failureToStart(setup, options) ?? (await new Run(setup, manners, options).result());
  } finally {
    for (const { deployment } of plans) await deployment.dispose();
  }
}

function errorsOf(party: Party): Finding[] {
  return party.form === 'application' ? startErrors(party.layout.plan, () => false) : [];
}

function failureToStart({ reference, candidate, vantage }: Setup, { record }: ParityOptions): Parity | undefined {
  const errors = { candidate: errorsOf(candidate), reference: errorsOf(reference) };
  const answerOf = (found: readonly Finding[]): Answer =>
    found.length > 0
      ? { status: 0, headers: {}, decision: 'not-started' }
      : { status: 200, headers: {}, decision: 'answered' };
  const request = requestOf({ method: 'GET', path: '/' }, vantage);
  const differences = Object.entries(errors).flatMap(([side, found]) =>
    found.map((finding): Difference => ({
      request,
      reference: answerOf(errors.reference),
      candidate: answerOf(errors.candidate),
      kind: 'start',
      cause: `the ${side} refuses to start: ${finding.code}`,
      details: formatFinding(finding)
        .split('\n')
        .map((line) => line.trim()),
      rule: 'the start',
      file: finding.file,
      line: finding.line,
      curl: curlCommand(request, vantage.origin),
    })),
  );
  const notes = ['No request was sent.', ...(record === undefined ? [] : ['Nothing was recorded.'])];
  return differences.length > 0
    ? { compared: 0, differences, undecidable: [], exercised: [], notExercised: [], notes }
    : undefined;
}

class Run {
  readonly #suite = new Suite();
  readonly #withheld = new Map<Trial, string>();
  readonly #recorded = new Map<Trial, Outcome<Judged>>();
  readonly #notes: string[] = [];

  constructor(
    private readonly setup: Setup,
    private readonly manners: Manners,
    private readonly options: ParityOptions,
  ) {}

  async result(): Promise<Parity> {
    const { setup } = this;
    const { reference, candidate, layouts, vantage } = setup;
    // A server's answers are read with the help of a descriptor, so one has to start.
    const guide = reference.form === 'application' ? reference.layout : layouts[0];
    const errors = startErrors(guide.plan, () => false);
    if (errors.length > 0) throw new StartError(errors);

    const trials = this.#chooseTrials();
    const passes = [reference, candidate].reduce(
      (sum, { form }) => sum + { application: 1, server: 2, recording: 0 }[form],
      0,
    );
    let done = 0;
    const examination = new Examination(setup, trials, this.manners, () =>
      this.options.onProgress?.(++done, passes * trials.length),
    );
    const recordedAnswers = [...this.#recorded.values()].flatMap(({ answers }) => answers.map(({ answer }) => answer));
    const ofServer = (party: Party): Promise<Outcomes<Judged>> | undefined =>
      party.form === 'server'
        ? examination.ofServer(party.vantage, guide, party === reference, recordedAnswers)
        : undefined;
    const fromReference = reference.form === 'recording' ? this.#recorded : await ofServer(reference);
    const fromCandidate = await ofServer(candidate);
    const was = fromReference ?? (await examination.ofApplication(guide, fromCandidate));
    const is = fromCandidate ?? (await examination.ofApplication(layouts[0], fromReference));

    const { givenRoles } = examination;
    if (this.options.record !== undefined)
      this.#record(this.options.record, was, givenRoles?.areAssumed ? undefined : givenRoles?.roles);
    this.#noteServer('reference', reference, was);
    this.#noteServer('candidate', candidate, is);
    const atOneTime = reference.form === 'application' && candidate.form === 'application';
    const hearing = {
      suite: this.#suite,
      reference: was,
      candidate: is,
      withheld: this.#withheld,
      layouts,
      vantage,
      atOneTime,
    };
    return { ...judge(hearing), notes: this.#notes };
  }

  /** Fills the suite, and gives the trials that both sides can take. */
  #chooseTrials(): Trial[] {
    const { reference, candidate, layouts } = this.setup;
    const recording = reference.form === 'recording' ? reference.recording : undefined;
    const servers = [reference, candidate].filter((party) => party.form === 'server');
    const isLive = servers.length > 0 || recording?.source === 'server';
    for (const drawn of layouts.flatMap(drawCases))
      for (const each of this.#withUsers(drawn, isLive)) this.#suite.add(each);
    for (const file of [this.options.requests ?? []].flat()) {
      const { cases, notes } = readOwnRequests(file, layouts, !isLive);
      for (const own of cases) this.#suite.add(own);
      this.#notes.push(...notes);
    }
    for (const { rule, probes, user, answers } of recording?.trials ?? []) {
      const judged = answers.map(({ type, ...answer }) => ({ answer, type }));
      const trial = this.#suite.addUnlessKnown({ rule: { name: rule }, trial: { probes, user } });
      this.#recorded.set(trial, { answers: judged, stopped: 'the recording ends before it' });
    }

    for (const trial of this.#suite.trials) {
      const reasons = servers.map(({ vantage }) => obstacle(trial, this.manners, vantage));
      const reason =
        recording && !this.#recorded.has(trial) ? 'the recording has no answer to it' : reasons.find(Boolean);
      if (reason !== undefined) this.#withheld.set(trial, reason);
    }
    // A rule that remembers earlier requests is to meet them in the order in which they were recorded.
    const trials = (recording ? [...this.#recorded.keys()] : this.#suite.trials).filter(
      (trial) => !this.#withheld.has(trial),
    );
    const isLimited = servers.length > 0 && layouts.some(({ parts }) => policiesOf(parts, 'rate').length > 0);
    return isLimited ? this.#suite.inTurns(trials) : trials;
  }

  /** A server knows only the user of `--user`, who stands for every made-up one. */
  #withUsers(drawn: Case, isLive: boolean): Case[] {
    if (!drawn.trial.user) return [drawn];
    const given: Case = { ...drawn, trial: { ...drawn.trial, user: 'given' } };
    return isLive ? [given] : this.manners.credentials ? [drawn, given] : [drawn];
  }

  #record(file: string, outcomes: Outcomes<Judged>, roles: readonly string[] | undefined): void {
    const { reference, vantage } = this.setup;
    const trials = [...outcomes]
      .filter(([, { answers }]) => answers.length > 0)
      .map(([trial, { answers }]) => ({
        rule: this.#suite.rulesOf(trial)[0]?.name ?? '',
        ...trial,
        answers: answers.map(({ answer, type }) => ({ ...answer, type })),
      }));
    const earlier = reference.form === 'recording' ? reference.recording : { source: reference.form, roles };
    writeRecording(file, { source: earlier.source, vantage, roles: earlier.roles, trials });
  }

  /** A wrong context path, or an application that has not started, can look like one that admits everything. */
  #noteServer(role: string, { form }: Party, outcomes: Outcomes<Judged>): void {
    const statuses = [...outcomes.values()].flatMap(({ answers }) => answers.map(({ answer }) => answer.status));
    if (form !== 'server' || statuses.some((status) => status < 400)) return;
    this.#notes.push(
      `The ${role} answered every request with an error. Is the application running, under this context path?`,
    );
  }
}
