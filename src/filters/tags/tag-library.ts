// A tag library that is built in, which an extension offers to the pages.
import type { Awaitable } from '../../core/awaitable.js';
import type { Token } from '../../java/library/lang/classes.js';
import type { PageContext } from '../../servlet/jsp/page-context.js';
import type { CompositeEnvironment } from '../composite.js';

export interface TagLibraryEntry {
  /** The first is the one that reports name. */
  readonly uris: readonly string[];
  load(this: void, environment: CompositeEnvironment): Promise<TagLibrary>;
}

export interface TagLibrary {
  readonly tags?: Readonly<Record<string, TagDefinition>>;
  readonly functions?: Readonly<Record<string, FunctionDefinition>>;
}

/** The values of the Java types that attributes and arguments are converted to. */
interface JavaValues {
  'java.lang.String': string | null;
  'java.lang.Object': unknown;
  boolean: boolean;
  int: number;
}

/** `name` is a string that has to be written out in the page, as `var` and `scope` have. */
export type AttributeType = keyof JavaValues | 'name';
export type AttributeTypes = Readonly<Record<string, AttributeType>>;
type ValuesOf<Types extends AttributeTypes> = {
  readonly [Name in keyof Types]?: Types[Name] extends keyof JavaValues ? JavaValues[Types[Name]] : string;
};

export const STRING = 'java.lang.String';
export const OBJECT = 'java.lang.Object';

/** One run of a built-in tag. */
export class TagCall<Types extends AttributeTypes = AttributeTypes> {
  /** What the tag shows to the tags inside it, and keeps until its end. */
  state: object | undefined;

  /** An attribute that the page does not give is absent from `attributes`. */
  constructor(
    readonly page: PageContext,
    private readonly parent: { getParent?(): unknown } | null,
    readonly attributes: ValuesOf<Types>,
    readonly dynamicAttributes: readonly (readonly [name: string, value: unknown])[],
  ) {}

  getParent(): unknown {
    return this.parent;
  }

  /** The state of the nearest tag, from this one outwards, whose state is of this class. */
  nearest<State>(type: Token & { readonly prototype: State }): State | undefined {
    if (this.state instanceof type) return this.state as State;
    for (let tag = this.parent; tag; tag = (tag.getParent?.() ?? null) as typeof tag | null) {
      if (tag instanceof TagCall && tag.state instanceof type) return tag.state as State;
    }
    return undefined;
  }
}

export interface TagDefinition<Types extends AttributeTypes = AttributeTypes> {
  readonly attributes: Types;
  readonly required?: readonly string[];
  readonly takesDynamicAttributes?: boolean;
  /** An `included` body writes to the page, and a `buffered` one is handed to `end`. */
  readonly body: 'empty' | 'included' | 'buffered';
  /** Whether the rest of the page is skipped after this tag. */
  readonly endsPage?: boolean;
  /** The attribute that names a path which the tag includes. */
  readonly includes?: string;
  /** Why this use of the tag cannot run. An attribute that is given, but computed, has the value `undefined`. */
  whyUnsupported?(attributes: ReadonlyMap<string, string | undefined>): string | undefined;
  /** Gives `false` to skip the body. */
  start?(tag: TagCall<Types>): Awaitable<boolean | void>;
  /** `body` is null if there was none, or if it was skipped. */
  end?(tag: TagCall<Types>, body: string | null): Awaitable<void>;
  /** Runs last, even after an error. */
  cleanUp?(tag: TagCall<Types>): void;
}

export interface FunctionDefinition {
  readonly parameters: readonly string[];
  readonly call: (...args: never[]) => unknown;
}

/** Gives the tag's own functions the types of its attributes. */
export function defineTag<const Types extends AttributeTypes>(definition: TagDefinition<Types>): TagDefinition {
  return definition as TagDefinition;
}
