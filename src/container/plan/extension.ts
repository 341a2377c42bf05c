import type { Awaitable } from '../../core/awaitable.js';
import type { ServletDeclaration } from '../../descriptor/model.js';
import type { CatalogueEntry } from '../../filters/catalogue.js';
import type { CompositeEnvironment } from '../../filters/composite.js';
import type { Runtime } from '../../filters/definition.js';
import type { RunningServlet } from '../classes/running-servlet.js';
import type { DocumentRoot } from '../static/document-root.js';

/** Classes that count as built in. Its module is read at every start, so it holds names and loads the rest on need. */
export interface Extension {
  readonly name: string;
  readonly filters?: readonly CatalogueEntry[];
  readonly servlets?: readonly ServletEntry[];
  /** Listeners whose work is done in another way or is not needed, so that they need no port. */
  readonly listeners?: readonly string[];
  /** The meaning of each code that its findings and refusals have. */
  readonly codes?: Readonly<Record<string, string>>;
}

export interface ServletEntry {
  readonly classNames: readonly string[];
  /** Gives nothing after it has reported an error. */
  configure(
    this: void,
    declaration: ServletDeclaration,
    environment: ServletEnvironment,
  ): Awaitable<ConfiguredServlet | undefined>;
}

export interface ServletEnvironment extends CompositeEnvironment {
  readonly extensions: readonly Extension[];
}

/** A built-in servlet whose parameters are read and found good. Nothing has run yet. */
export interface ConfiguredServlet {
  create(runtime: Runtime, root: DocumentRoot): Awaitable<RunningServlet>;
}
