import type { Code } from './codes/index.js';
import { formatPosition, type Position } from './position.js';
import { printable } from './printable.js';

export type Severity = 'error' | 'warning' | 'note';

/** A problem in a file: where it is, what is wrong and what to do about it. */
export interface Finding extends Position {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly fix: string;
}

/** Problems are reported, not thrown, so that one run lists them all. */
export type Report = (finding: Finding) => void;

type FindingMaker = (code: Code, at: Position, message: string, fix: string) => Finding;

function withSeverity(severity: Severity): FindingMaker {
  return (code, { file, line, column }, message, fix) => ({ code, severity, file, line, column, message, fix });
}

/** Stops the start. */
export const error: FindingMaker = withSeverity('error');
/** Starts, but cannot do what its author meant, or leaves access open. */
export const warning: FindingMaker = withSeverity('warning');
export const note: FindingMaker = withSeverity('note');

export function isError(finding: Finding): boolean {
  return finding.severity === 'error';
}

export function formatFinding(finding: Finding): string {
  const { severity, code, message, fix } = finding;
  return `${printable(`${formatPosition(finding)}: ${severity} ${code}: ${message}`)}\n  fix: ${printable(fix)}`;
}
