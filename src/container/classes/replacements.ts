import { UsageError } from '../../core/errors.js';
import { nearMiss } from '../../core/near-miss.js';
import type { Options } from '../../core/options.js';
import { quote } from '../../core/printable.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';

export type Replacement = { readonly skip: true } | { readonly skip?: false; readonly target: string | object };

interface Candidate {
  readonly kind: string;
  readonly name: string;
  readonly className: string;
}

/** The `--bind` and `--skip` options. It also checks that each one matches something, and is not ambiguous. */
export class Replacements {
  readonly #byName = new Map<string, Replacement>();
  readonly #matches = new Map<string, Candidate[]>();
  readonly #candidates: Candidate[] = [];

  constructor({ bind = {}, skip = [] }: Options) {
    for (const [name, target] of Object.entries(bind)) this.#byName.set(name, { target });
    for (const name of skip) {
      if (Object.hasOwn(bind, name)) throw new UsageError(`${quote(name)} is both bound and skipped`);
      this.#byName.set(name, { skip: true });
    }
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  /** An option that names the component takes precedence over one that names its class. */
  claim(kind: string, declaration: Pick<ComponentDeclaration, 'name' | 'className'>): Replacement | undefined {
    const candidate = { kind, name: declaration.name.text, className: declaration.className.text };
    this.#candidates.push(candidate);
    const key = this.#byName.has(candidate.name) ? candidate.name : candidate.className;
    const replacement = this.#byName.get(key);
    if (replacement) this.#matches.set(key, [...(this.#matches.get(key) ?? []), candidate]);
    return replacement;
  }

  assertAllUsed(): void {
    for (const [name, replacement] of this.#byName) {
      const matches = this.#matches.get(name) ?? [];
      const flag = `--${replacement.skip ? 'skip' : 'bind'} ${quote(name)}`;
      if (matches.length === 0) {
        const meant = nearMiss(
          name,
          this.#candidates.flatMap((other) => [other.name, other.className]),
        );
        const hint = meant === undefined ? '' : ` Did you mean ${quote(meant)}?`;
        throw new UsageError(`${flag} matches nothing.${hint} The application has:${list(this.#candidates)}`);
      }
      const severalKinds = new Set(matches.map(({ kind }) => kind)).size > 1;
      if (severalKinds || (replacement.skip && matches.filter(({ kind }) => kind === 'filter').length > 1)) {
        throw new UsageError(
          `${flag} matches several components. Name each one, by its name or its class:${list(matches)}`,
        );
      }
    }
  }
}

function list(candidates: readonly Candidate[]): string {
  return candidates
    .map(
      ({ kind, name, className }) => `\n  ${kind} ${quote(name)}${name === className ? '' : `, ${quote(className)}`}`,
    )
    .join('');
}
