import type { ClassKind, ClassStatus } from '../container/classes/resolver.js';
import type { Finding, Severity } from '../core/finding.js';

/** From the gravest. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

/** A line of source, or the part of a long one around the finding. */
export interface Excerpt {
  readonly text: string;
  /** Where in `text` the finding points, counted from 0. */
  readonly offset: number;
}

export interface CheckFinding extends Finding {
  /** True of every error, and of a note on something that Tomcat runs and webxml does not. */
  readonly stopsServe: boolean;
  readonly excerpt: Excerpt | null;
}

export interface ClassEntry {
  /** The name of the class, or of a bean whose class is not known. */
  readonly name: string;
  readonly kind: ClassKind;
  readonly status: ClassStatus;
  /** The filters, servlets or beans of this class. */
  readonly declaredAs: readonly string[];
  /** There only for a class that an annotation declares, and the descriptor does not. */
  readonly annotated?: true;
  /** For an unported class: whether `port` would translate all of it. */
  readonly portable?: boolean;
  /** Where it would not: the first obstacle, and its place in the source if there is one. */
  readonly reason?: string;
  readonly file?: string;
  readonly line?: number;
}

export interface PageEntry {
  readonly file: string;
  /** Inside the application, such as `/WEB-INF/views/list.jsp`. */
  readonly path: string;
  /** `ported` means that a module stands in for the page. */
  readonly status: 'runs' | 'ported' | 'unported';
  /** For an unported page: whether it would run once `port` had translated the classes that it uses. */
  readonly portable?: boolean;
  readonly line?: number;
  readonly reason?: string;
}

export interface TagLibraryEntry {
  readonly uri: string;
  readonly status: 'built-in' | 'ported' | 'unported';
  /** For an unported library: whether every page that uses it is portable. */
  readonly portable?: boolean;
  /** The paths of the pages that declare it. */
  readonly pages: readonly string[];
}

/**
 * From strong to weak. `restricted`: a login or an address is needed. `partly`: for some methods. `unknown`: code of the
 * user's, or a filter's own rules, decide. `screened`: a check such as CORS, CSRF or a deny list.
 */
export const PROTECTIONS = ['restricted', 'partly', 'unknown', 'screened', 'unguarded'] as const;
export type Protection = (typeof PROTECTIONS)[number];

export interface PathStep {
  readonly name: string;
  readonly kind: 'valve' | 'constraints' | 'filter';
  readonly class: string | null;
  readonly status: ClassStatus;
  readonly protection: Protection;
  /** What it enforces here, in a few words. */
  readonly summary: string;
  readonly file: string;
  readonly line: number;
}

/** URL patterns whose requests all pass the same steps. */
export interface PathEntry {
  readonly patterns: readonly string[];
  /** In running order. */
  readonly steps: readonly PathStep[];
  readonly servlet: string | null;
  /** The strongest of its steps. */
  readonly protection: Protection;
  /** What keeps these paths from running on Node, or under `--fallback` sends them to Tomcat. */
  readonly unported: readonly string[];
}

export interface Check {
  /** Whether `serve` would start with these options. */
  readonly starts: boolean;
  /** Whether Tomcat can be switched off, with these options. */
  readonly whole: boolean;
  /** Why it cannot. Empty if `whole` is true. */
  readonly obstacles: readonly string[];
  /** The descriptor. */
  readonly file: string;
  readonly tomcat: string;
  /** By file and line. */
  readonly findings: readonly CheckFinding[];
  /** Those that a comment silences. */
  readonly silenced: readonly Finding[];
  /** Like the lists below, empty if the descriptor could not be read. */
  readonly classes: readonly ClassEntry[];
  readonly pages: readonly PageEntry[];
  readonly tagLibraries: readonly TagLibraryEntry[];
  readonly paths: readonly PathEntry[];
}

/** The report, with the lines of each readable file that it speaks of. */
export interface CheckResult {
  readonly report: Check;
  readonly sources: ReadonlyMap<string, readonly string[]>;
}
