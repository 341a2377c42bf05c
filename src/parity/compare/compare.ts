import { quote } from '../../core/printable.js';
import type { Answer, Difference } from '../result.js';
import { isSameValue, itemsOf } from './headers.js';

export interface Disagreement {
  readonly kind: Difference['kind'];
  /** The headers or the facts that differ. */
  readonly subjects: readonly string[];
  readonly details: readonly string[];
  /** In place of the usual words for its kind. */
  readonly cause?: string;
}

export type Verdict =
  { readonly kind: 'same' | 'not-found' } | { readonly kind: 'undecidable'; readonly doubt: string } | Disagreement;

export interface Terms {
  /** Whether both sides ran in process just now. */
  readonly atOneTime: boolean;
  readonly candidateServlets: ReadonlySet<string>;
}

const NOT_FOUND = [404, 405];

/** Whatever the rules have decided, a candidate must not fail where the reference does not. */
export function loneFailure(reference: number, candidate: number): Disagreement | undefined {
  if (candidate < 500 || reference >= 500) return undefined;
  return { kind: 'status', subjects: [], details: [], cause: `fails with ${candidate} where the reference does not` };
}

function letsThrough({ decision, status }: Answer): boolean {
  return decision === 'admitted' || (decision === 'answered' && status < 400);
}

function decisionKind(reference: Answer, candidate: Answer): Difference['kind'] | undefined {
  const [one, other] = [reference.decision, candidate.decision];
  if (one === 'admitted' && other === 'admitted') return undefined;
  const statusIsOwn = [reference, candidate].some(({ ignored }) => ignored?.includes('status'));
  const sameStatus = reference.status === candidate.status || (statusIsOwn && one === other);
  // A refusal and an answer that look alike, such as two redirects, are told apart by their headers.
  if (one !== 'admitted' && other !== 'admitted' && sameStatus && (one === other || reference.status >= 300))
    return undefined;
  if (letsThrough(reference) === letsThrough(candidate)) return 'status';
  return letsThrough(candidate) ? 'admits' : 'refuses';
}

export function contrast(subject: string, reference: string | undefined, candidate: string | undefined): string {
  const [was, is] = [reference, candidate].map((value) => (value === undefined ? 'none' : quote(value)));
  return `${subject}: ${was} in the reference, ${is} in the candidate`;
}

/** Nearly all answers are, and need no closer look. */
function isIdentical<Value extends string | string[]>(
  one: Record<string, Value>,
  other: Record<string, Value>,
): boolean {
  const names = Object.keys(one);
  const textOf = (value?: string | string[]): string | undefined => (Array.isArray(value) ? value.join('\n') : value);
  return names.length === Object.keys(other).length && names.every((name) => textOf(one[name]) === textOf(other[name]));
}

function compareHeaders(reference: Answer, candidate: Answer, { atOneTime }: Terms): Disagreement | undefined {
  if (isIdentical(reference.headers, candidate.headers)) return undefined;
  const [was, is] = [itemsOf(reference.headers), itemsOf(candidate.headers)];
  const ignored = [...(reference.ignored ?? []), ...(candidate.ignored ?? [])];
  const subjects = [...new Set([...was.keys(), ...is.keys()])]
    .filter((name) => !ignored.includes(name) && !isSameValue(name, was.get(name), is.get(name), atOneTime))
    .sort();
  const details = subjects.map((name) => contrast(name, was.get(name)?.join(' | '), is.get(name)?.join(' | ')));
  return subjects.length > 0 ? { kind: 'headers', subjects, details } : undefined;
}

/** A servlet that has only been renamed, or given another class, is still the same one. */
function isSameServlet(was: string | undefined, is: string | undefined, { candidateServlets }: Terms): boolean {
  const [one, other] = [was, is].map((text) => /^(.*) \((.*)\)$/s.exec(text ?? ''));
  if (!one || !other) return false;
  return one[1] === other[1] || (one[2] === other[2] && !candidateServlets.has(one[1] ?? ''));
}

function compareSeen({ saw: was }: Answer, { saw: is }: Answer, terms: Terms): Disagreement | undefined {
  if (!was || !is || isIdentical(was, is)) return undefined;
  const subjects = Object.keys({ ...was, ...is }).filter(
    (fact) => was[fact] !== is[fact] && !(fact === 'servlet' && isSameServlet(was[fact], is[fact], terms)),
  );
  const details = subjects.map((fact) => contrast(fact, was[fact], is[fact]));
  return subjects.length > 0 ? { kind: 'saw', subjects, details } : undefined;
}

export function compare(reference: Answer, candidate: Answer, terms: Terms): Verdict {
  const doubt = reference.doubt ?? candidate.doubt;
  const kind = decisionKind(reference, candidate);
  // A candidate that fails behind a guard which should have refused has still admitted the request.
  const failure = kind === 'admits' || kind === 'refuses' ? undefined : loneFailure(reference.status, candidate.status);
  if (failure) return failure;
  if (kind) {
    // Where both sent one status, and one of them cannot be read for sure, they may well have done the same.
    const lookAlike = reference.status === candidate.status && reference.status >= 400 && doubt !== undefined;
    return lookAlike ? { kind: 'undecidable', doubt } : { kind, subjects: [], details: [] };
  }
  const disagreement = compareHeaders(reference, candidate, terms) ?? compareSeen(reference, candidate, terms);
  if (disagreement) return disagreement;
  if (doubt !== undefined) return { kind: 'undecidable', doubt };
  return { kind: NOT_FOUND.includes(candidate.status) && !NOT_FOUND.includes(reference.status) ? 'not-found' : 'same' };
}
