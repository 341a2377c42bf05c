// Java's syntax tree as plain objects, and the refusal of a piece of it.

export interface SourceText {
  readonly file: string;
  readonly text: string;
}

/** A node of tree-sitter's Java grammar. */
export class Syntax {
  /** The named children, without comments. */
  readonly children: Syntax[] = [];
  /** Keywords, operators and punctuation. */
  readonly tokens: string[] = [];
  readonly comments: Syntax[] = [];

  constructor(
    readonly source: SourceText,
    readonly type: string,
    /** Its field in the parent node. */
    readonly role: string | null,
    readonly start: number,
    readonly end: number,
    readonly line: number,
    readonly endLine: number,
  ) {}

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get column(): number {
    return this.start === 0 ? 1 : this.start - this.source.text.lastIndexOf('\n', this.start - 1);
  }

  get first(): Syntax {
    return this.children[0] ?? refuse(this, 'This is not valid Java.');
  }

  get last(): Syntax {
    return this.children.at(-1) ?? refuse(this, 'This is not valid Java.');
  }

  optional(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role);
  }

  get(role: string): Syntax {
    return this.optional(role) ?? refuse(this, 'This is not valid Java.');
  }

  all(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }

  ofType(...types: string[]): Syntax[] {
    return this.children.filter((child) => types.includes(child.type));
  }

  hasModifier(modifier: string): boolean {
    return this.child('modifiers')?.tokens.includes(modifier) ?? false;
  }

  get annotations(): Syntax[] {
    return this.child('modifiers')?.children ?? [];
  }

  /** This node and all below it, in the order of the source. */
  descendants(): Syntax[] {
    const found: Syntax[] = [];
    const pending: Syntax[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      found.push(node);
      for (const child of node.children.toReversed()) pending.push(child);
    }
    return found;
  }

  contains(...types: string[]): boolean {
    return this.descendants().some((node) => types.includes(node.type));
  }

  withoutParentheses(): Syntax {
    return this.type === 'parenthesized_expression' ? this.first.withoutParentheses() : this;
  }
}

/** Java that cannot be translated exactly. */
export class Unsupported extends Error {
  constructor(
    readonly at: { readonly source: SourceText; readonly line: number },
    reason: string,
    /** The class that is missing, if that is the obstacle. */
    readonly className?: string,
  ) {
    super(reason);
  }
}

export function refuse(at: Syntax, reason: string, className?: string): never {
  throw new Unsupported(at, reason, className);
}

export const COMPILER_FAULT = 'webxml failed to translate this, which is a fault of its own:';

/** The result of `work`, or its refusal. With `at`, a failure of the compiler costs only that piece of code. */
export function attempt<T>(work: () => T, at?: Syntax): T | Unsupported {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Unsupported) return thrown;
    if (!at || !(thrown instanceof Error)) throw thrown;
    return new Unsupported(at, `${COMPILER_FAULT} ${thrown.message}`);
  }
}
