import type { RecordedPages, RecordedScenario, Recording } from './recording.js';
import type { Batch } from './runner.js';
import type { Setup } from './setup.js';

/** A recording is read whole, and is meant to be committed. */
const MOST_IMPORTED = 20_000;

/** Collects the reference's answers for `--record`. */
export class Recorder {
  readonly #scenarios: RecordedScenario[] = [];
  #imported = 0;

  constructor(private readonly setup: Setup) {}

  add({ selection, scenarios, reference }: Batch): void {
    for (const scenario of scenarios) {
      const answers = reference.get(scenario)?.answers ?? [];
      if (answers.length === 0 || answers.at(-1)?.inference) continue;
      if (selection.isImported && ++this.#imported > MOST_IMPORTED) continue;
      this.#scenarios.push({
        rule: selection.suite.rulesOf(scenario)[0]?.name ?? '',
        ...scenario,
        answers: answers.map(({ answer, type }) => ({ ...answer, type })),
      });
    }
  }

  recording(givenRoles: readonly string[] | undefined, content: readonly RecordedPages[] | undefined): Recording {
    const { reference, site } = this.setup;
    if (reference.form === 'recording') return { ...reference.recording, site };
    // Without the user's roles, a later run could not stand in for a user whom an application has turned away.
    const keepsGiven = givenRoles !== undefined || reference.form === 'server';
    const scenarios = this.#scenarios.filter(({ user }) => user !== 'given' || keepsGiven);
    return { source: reference.form, site, roles: givenRoles, scenarios, content };
  }

  notes(): string[] {
    if (this.#imported <= MOST_IMPORTED) return [];
    return [
      `All ${this.#imported} requests of --requests were compared, and the first ${MOST_IMPORTED} were recorded.`,
    ];
  }
}
