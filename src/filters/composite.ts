// For a filter that runs other classes: beans, interceptors, or chains of its own.
import type { Awaitable } from '../core/awaitable.js';
import type { Finding } from '../core/finding.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { ConfiguredFilter, DoFilter, Environment, FilterDefinition, Runtime } from './definition.js';
import type { FindWired, WiredObject } from './wired-object.js';

/** How an instance of the user's class is started. */
export interface InstanceSetup {
  /** Runs first. */
  prepare?(this: void, instance: object, runtime: Runtime): Awaitable<void>;
  /** The name and parameters that its `init` gets. Without them, neither `init` nor `destroy` is called. */
  readonly initAs?: ComponentDeclaration;
}

/** Resolves the classes that a filter names, as the descriptor's own are resolved. */
export interface CompositeEnvironment extends Environment {
  /** Whether `--bind` or `--skip` has this name. */
  isReplaced(this: void, name: string): boolean;
  /** Loads the definition of a built-in filter class. */
  builtInFilter(this: void, className: string): (() => Promise<CompositeDefinition>) | undefined;
  /** The filter is skipped, bound, built in, ported, or else listed as unported. */
  resolveFilter(this: void, declaration: ComponentDeclaration, setup?: InstanceSetup): Promise<CompositeFilter>;
  /** Lists a filter as unported although its class may not be: `cause` keeps it from being made. */
  unresolvedFilter(this: void, declaration: ComponentDeclaration, cause: Finding): CompositeFilter;
  /** For a filter that calls the user's code: it then fails, and never admits, if that code forgets an `await`. */
  watch(this: void, declaration: ComponentDeclaration, doFilter: DoFilter): DoFilter;
  /** Resolves a class that is no filter. The loader gives the module's default export: of a class, an instance. */
  resolveObject(this: void, declaration: ComponentDeclaration): ((runtime: Runtime) => Promise<unknown>) | undefined;
}

/** A filter of which some parts may run on Node while others cannot. */
export interface CompositeFilter extends ConfiguredFilter {
  /** Why a request to this path, inside the context, cannot be handled on Node. */
  unportedAt?(this: void, path: string): string | undefined;
  /** Its chains. Under `--fallback`, each of them can move to Node on its own. */
  readonly parts?: readonly FilterPart[];
  /** Those of its rules that ask for the client's address, to apply to a request that is sent to Tomcat. */
  addressRules?(this: void, tomcatSeesClient: boolean): DoFilter | undefined;
}

export interface FilterPart {
  /** As written. */
  readonly pattern: string;
  /** A path that it matches, unless it matches all. */
  readonly sample: string | undefined;
  readonly usesSession: boolean;
  covers(this: void, path: string): boolean;
}

export interface CompositeDefinition extends Omit<FilterDefinition, 'configure'> {
  /** For a class that is declared as a bean, with other beans as its properties. */
  configureWired?(
    object: WiredObject,
    find: FindWired,
    environment: CompositeEnvironment,
  ): Awaitable<CompositeFilter | undefined>;
  /** Gives nothing after it has reported an error. */
  configure(
    declaration: ComponentDeclaration,
    environment: CompositeEnvironment,
  ): Awaitable<CompositeFilter | undefined>;
}
