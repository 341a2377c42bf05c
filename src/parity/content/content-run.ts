// `--content`: the application's classes and pages really run, and what they answer is compared.
import { setTimeout as sleep } from 'node:timers/promises';
import { monotonicMs } from '../../core/clock.js';
import { StartError } from '../../core/errors.js';
import { isError } from '../../core/finding.js';
import type { Verdict } from '../compare/compare.js';
import type { Comparison, Interpreted } from '../compare/describe.js';
import { NO_ANSWER, unanswered, type Differences } from '../compare/differences.js';
import { isLoginAction } from '../generate/logins.js';
import type { ParityOptions } from '../options.js';
import type { RecordedPages } from '../recording.js';
import type { Difference } from '../result.js';
import type { Role, Runner } from '../runner.js';
import { keyOf, logsIn, type Case, type Scenario } from '../scenario.js';
import type { Selector } from '../selection.js';
import type { Setup } from '../setup.js';
import { playScenario } from '../sides/client.js';
import { InProcessSide } from '../sides/in-process.js';
import type { ProbeLimits } from '../sides/probe-limits.js';
import type { Outcome, Received, Side } from '../sides/side.js';
import { startDifferences } from '../start-failure.js';
import { compareContent, withVaryingMarked } from './compare-content.js';
import { ContentReader, type Content } from './content.js';
import { Crawl, PageReader } from './crawl.js';
import { ANY_NUMBER, ANY_WORD, showTemplate } from './varying.js';

const MOST_IMPORTED = 2000;
/** How often the reference is asked again while the candidate's answer does not match. */
const REPEATS = 2;
/** Long enough for a clock that shows seconds to have moved on. */
const PAUSE_MS = 1100;

interface Setting {
  readonly setup: Setup;
  readonly runner: Runner;
  readonly selector: Selector;
  readonly probeLimits: ProbeLimits;
  readonly masks: readonly RegExp[];
}

interface Page {
  readonly content: Content;
  readonly trace: Received['trace'];
}

/** A scenario, and the answers to its last probes. */
interface Visit extends Case {
  /** The index of the first probe that is compared. */
  readonly first: number;
  readonly reference: Outcome<Page>;
  readonly repeats: Outcome<Page>[];
  candidate?: Outcome<Page>;
}

export interface ContentResult {
  readonly recorded?: readonly RecordedPages[];
  readonly startFailures: readonly Difference[];
  readonly notes: readonly string[];
}

/** One side, with what reads its pages. */
class Browser {
  readonly pages: PageReader;
  readonly #contents: ContentReader;

  constructor(
    private readonly side: Side,
    { setup, masks }: Setting,
  ) {
    this.pages = new PageReader(setup.layouts, side.site);
    this.#contents = new ContentReader(side.site, setup.site, masks, this.pages.noncesIn);
  }

  async play(scenario: Scenario, first: number, onLast?: (reply: Received) => void): Promise<Outcome<Page>> {
    const { answers, ...rest } = await playScenario(this.side, scenario, { carry: this.pages.carry });
    const last = answers[scenario.probes.length - 1];
    if (last) onLast?.(last);
    const pages = answers.slice(first).map((reply, index) => {
      const method = scenario.probes[first + index]?.method ?? 'GET';
      return { content: this.#contents.read(reply, method, answers.slice(0, first + index)), trace: reply.trace };
    });
    return { ...rest, answers: pages };
  }
}

function wholeWord(text: string): RegExp {
  return new RegExp(
    String.raw`(?<![\w.-])${text.replace(/[^\w\s]/g, (it) => (it <= '~' ? `\\${it}` : it))}(?![\w-])`,
    'g',
  );
}

function mapText({ headers, body, ...rest }: Content, map: (text: string) => string): Content {
  const mapped = Object.entries(headers).map(([name, value]) => [name, map(value)] as const);
  return { ...rest, headers: Object.fromEntries(mapped), body: body && map(body) };
}

function interpreted({ content: { status, headers }, trace }: Page): Interpreted {
  const shown = Object.entries(headers).map(([name, value]): [string, string[]] => [name, [showTemplate(value)]]);
  return { answer: { status, headers: Object.fromEntries(shown), decision: 'answered' }, trace };
}

export class ContentRun {
  /** The generated and imported scenarios that the application's own code has a say in. */
  readonly #open: Case[] = [];
  readonly #applications: InProcessSide[] = [];
  readonly #notes: string[] = [];
  #imported = 0;

  constructor(private readonly setting: Setting) {}

  readonly add = (open: Case, isImported: boolean): void => {
    const { probes, user } = open.scenario;
    const isPlayable = probes.every(({ act, count }) => !act && count === undefined) && !Array.isArray(user);
    if (isPlayable && (!isImported || ++this.#imported <= MOST_IMPORTED)) this.#open.push(open);
  };

  async run(
    differences: Differences,
    isRecorded: boolean,
    onProgress: ParityOptions['onProgress'],
  ): Promise<ContentResult> {
    if (this.#imported > MOST_IMPORTED) {
      this.#notes.push(`The content was compared for the first ${MOST_IMPORTED} requests of --requests.`);
    }
    let starting: Role = 'reference';
    try {
      const reference = await this.#browserOf('reference');
      starting = 'candidate';
      const candidate = await this.#browserOf('candidate');
      const visits = reference ? await this.#explore(reference, differences) : this.#recordedVisits(differences);
      const explored = monotonicMs();
      for (const [index, visit] of visits.entries()) {
        visit.candidate = await candidate?.play(visit.scenario, visit.first);
        onProgress?.(index + 1, visits.length);
      }
      if (reference) await this.#repeat(reference, visits, isRecorded, explored);
      this.#compare(visits, differences);
      const recorded = isRecorded ? visits.flatMap((visit) => this.#recordOf(visit)) : undefined;
      return { recorded, startFailures: [], notes: this.#notes };
    } catch (thrown) {
      if (!(thrown instanceof StartError)) throw thrown;
      const errors = { reference: [], candidate: [], [starting]: thrown.findings.filter(isError) };
      return { startFailures: startDifferences(errors, this.setting.setup.site), notes: ['No content was compared.'] };
    } finally {
      for (const application of this.#applications) await application.close();
    }
  }

  async #browserOf(role: Role): Promise<Browser | undefined> {
    const { setup, runner } = this.setting;
    const source = setup[role];
    if (source.form !== 'application') {
      const server = runner.serverOf(role);
      return server && new Browser(server, this.setting);
    }
    const side = new InProcessSide(source.layout, setup.site, runner.givenUser(source.layout), true);
    await side.start();
    this.#applications.push(side);
    return new Browser(side, this.setting);
  }

  /** Classes that really run are sent no more than a server is. */
  #reasonToWithhold(scenario: Scenario): string | undefined {
    const { probeLimits, selector, setup } = this.setting;
    if (scenario.probes.some(({ method }) => !probeLimits.methods.includes(method)))
      return 'the method is not among --methods';
    const hasOwnLogin = scenario.probes.some(
      (it) => logsIn(it) && it.body && !isLoginAction(setup.layouts[0], it.path),
    );
    if (hasOwnLogin && !probeLimits.credentials) return 'a login needs --user';
    return selector.reasonToKeepFromServers(scenario);
  }

  async #explore(reference: Browser, { coverage }: Differences): Promise<Visit[]> {
    const { setup, probeLimits } = this.setting;
    const crawl = new Crawl(setup.layouts, reference.pages, probeLimits);
    const visits: Visit[] = [];
    for (const each of crawl.cases) {
      const first = each.scenario.probes.length - 1;
      const answers = await reference.play(each.scenario, first, (page) => crawl.follow(each, page));
      visits.push({ ...each, first, reference: answers, repeats: [] });
    }
    for (const [reason, links] of crawl.skipped) {
      for (const link of links) coverage.unsent([{ name: `the content of ${link}` }], reason);
    }
    for (const each of this.#open.filter(({ scenario }) => this.#reasonToWithhold(scenario) === undefined)) {
      visits.push({ ...each, first: 0, reference: await reference.play(each.scenario, 0), repeats: [] });
    }
    return visits;
  }

  #recordedVisits({ coverage }: Differences): Visit[] {
    const { setup, masks } = this.setting;
    const open = new Map(this.#open.map((each) => [keyOf(each.scenario), each]));
    const masked = (text: string): string =>
      masks.reduce((rest, mask) => rest.replace(mask, (it) => it && '<masked>'), text);
    const pages = setup.reference.form === 'recording' ? (setup.reference.recording.content ?? []) : [];
    return pages.flatMap(({ rule: name, probes, user, answers }): Visit[] => {
      const { rule = { name }, scenario = { probes, user } } = open.get(keyOf({ probes, user })) ?? {};
      const reason = this.#reasonToWithhold(scenario);
      if (reason !== undefined) coverage.unsent([rule], reason);
      const reference = {
        answers: answers.map((content) => ({ content: mapText(content, masked), trace: undefined })),
      };
      return reason === undefined
        ? [{ rule, scenario, first: probes.length - answers.length, reference, repeats: [] }]
        : [];
    });
  }

  /** Asks the reference again, on a new connection and after the candidate, to learn what varies. */
  async #repeat(reference: Browser, visits: readonly Visit[], isRecorded: boolean, explored: number): Promise<void> {
    for (let round = 0; round < REPEATS; round++) {
      const differs = (visit: Visit): boolean => this.#verdicts(visit).some(([, { kind }]) => kind === 'content');
      const repeated = isRecorded && round === 0 ? visits : visits.filter(differs);
      if (repeated.length === 0) return;
      await sleep(Math.max(0, explored + PAUSE_MS - monotonicMs()));
      this.setting.runner.serverOf('reference')?.close();
      for (const visit of repeated) visit.repeats.push(await reference.play(visit.scenario, visit.first));
    }
  }

  /** What the candidate has to match for one probe. */
  #expected({ repeats }: Visit, { content }: Page, index: number): Content {
    const { reference, candidate } = this.setting.setup;
    const marked = withVaryingMarked(
      content,
      repeats.flatMap(({ answers }) => answers[index]?.content ?? []),
    );
    if (reference.form === 'application' && content.status >= 500) {
      return { ...marked, doubt: `the reference fails with ${content.status} on Node too, so nothing is known of it` };
    }
    // A page may show the port that it was asked on.
    const port =
      reference.form === 'recording'
        ? ''
        : new URL((reference.form === 'server' ? reference : this.setting.setup).site.origin).port;
    const hasOtherPort = port.length > 3 && (candidate.form === 'server' || repeats.length > 0);
    return hasOtherPort ? mapText(marked, (text) => text.replace(wholeWord(port), ANY_NUMBER)) : marked;
  }

  #verdicts(visit: Visit): (readonly [Comparison, Verdict])[] {
    const { rule, scenario, first, reference, candidate } = visit;
    const verdicts: (readonly [Comparison, Verdict])[] = [];
    for (const [index, was] of reference.answers.entries()) {
      const [probe, is] = [scenario.probes[first + index], candidate?.answers[index]];
      if (!probe || !(is ?? candidate?.isUnanswered)) break;
      const sides = { reference: interpreted(was), candidate: is ? interpreted(is) : { answer: NO_ANSWER } };
      const verdict = is
        ? compareContent(this.#expected(visit, was, index), is.content)
        : unanswered(candidate?.stopped ?? '');
      const logged = is && is.content.status >= 500 ? is.trace?.logged : undefined;
      const explained =
        logged && 'details' in verdict ? { ...verdict, details: [`the candidate logs: ${logged}`] } : verdict;
      verdicts.push([{ scenario, probe, rules: [rule], ...sides }, explained]);
      if (is?.content.status !== was.content.status) break;
    }
    return verdicts;
  }

  #compare(visits: readonly Visit[], differences: Differences): void {
    const settled = new Set<Scenario>();
    const open = new Set(this.#open.map(({ scenario }) => scenario));
    for (const visit of visits) {
      const { rule, scenario, first, reference, candidate } = visit;
      const verdicts = this.#verdicts(visit);
      for (const [comparison, verdict] of verdicts) differences.addContent(comparison, verdict);
      const isDecided =
        first + verdicts.length === scenario.probes.length || verdicts.some(([, it]) => 'details' in it);
      if (!isDecided) differences.coverage.unsent([rule], reference.stopped ?? candidate?.stopped ?? 'it was not sent');
      else if (open.has(scenario)) settled.add(scenario);
      else differences.coverage.compared([{ name: rule.name, at: rule.at }], []);
    }
    differences.withdraw(settled);
  }

  /** A recording holds no credential, even where a page shows one. */
  #recordOf(visit: Visit): RecordedPages[] {
    const { rule, scenario, first, reference } = visit;
    if (first + reference.answers.length < scenario.probes.length) return [];
    const { credentials } = this.setting.probeLimits;
    const { name = '', password = '' } = (scenario.user && credentials) || {};
    const secrets =
      name === '' ? [] : [Buffer.from(`${name}:${password}`).toString('base64'), password, name].filter(Boolean);
    const hidden = (text: string): string => secrets.reduce((rest, it) => rest.replace(wholeWord(it), ANY_WORD), text);
    const answers = reference.answers.map((page, index) => mapText(this.#expected(visit, page, index), hidden));
    return [{ rule: rule.name, ...scenario, answers }];
  }
}
