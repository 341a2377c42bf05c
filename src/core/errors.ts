import { formatFinding, isError, type Finding } from './finding.js';

/** The application cannot start; `findings` holds every reason. */
export class StartError extends Error {
  override readonly name = 'StartError';

  constructor(readonly findings: readonly Finding[]) {
    super(`the application cannot start:\n${findings.filter(isError).map(formatFinding).join('\n')}`);
  }
}

/** An option is wrong, or a file that it names is missing. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  /** Always empty, so that whatever `load` rejects with has `findings`. */
  readonly findings: readonly Finding[] = [];
}
