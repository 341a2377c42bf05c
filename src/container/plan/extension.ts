import type { Awaitable } from '../../core/awaitable.js';
import { note, type Finding } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import type { DeclaredEndpoint } from '../../descriptor/deployment.js';
import type { ServletDeclaration } from '../../descriptor/model.js';
import type { CatalogueEntry } from '../../filters/catalogue.js';
import type { CompositeEnvironment } from '../../filters/composite.js';
import type { DoFilter, Environment, Runtime } from '../../filters/definition.js';
import type { TagLibraryEntry } from '../../filters/tags/tag-library.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { Listener } from '../../servlet/listeners.js';
import type { ResolvedClass } from '../classes/resolver.js';
import type { RunningServlet } from '../classes/running-servlet.js';
import type { DocumentRoot } from '../static/document-root.js';

/** Classes that count as built in. Its module is read at every start, so it holds names and loads the rest on need. */
export interface Extension {
  readonly name: string;
  readonly filters?: readonly CatalogueEntry[];
  readonly servlets?: readonly ServletEntry[];
  readonly tagLibraries?: readonly TagLibraryEntry[];
  /** Listeners whose work is done in another way or is not needed, so that they need no port. */
  readonly listeners?: readonly string[];
  /** Listeners that only tend the JVM. They need no port either, and get a note. */
  readonly jvmOnlyListeners?: readonly string[];
  /** Called only for an application that has WebSocket endpoints. */
  configureEndpoints?(
    this: void,
    planned: readonly PlannedEndpoint[],
    environment: Environment,
  ): Promise<ConfiguredEndpoints>;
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
  /** Only the servlet that runs JSPs has this. It compiles every page, once, and runs no code of the user's. */
  surveyPages?(this: void): Promise<PageSurvey>;
}

export interface PlannedEndpoint extends ResolvedClass {
  readonly declared: DeclaredEndpoint;
}

export interface ConfiguredEndpoints {
  /** Runs before the listeners, which may add endpoints. Gives nothing if there is no work for it. */
  start(runtime: Runtime): Promise<RunningEndpoints | undefined>;
}

export interface RunningEndpoints {
  /** Takes the handshakes. It runs after every filter that is mapped by path, as Tomcat's `WsFilter` does. */
  readonly doFilter: DoFilter;
  /** Hears of the end of HTTP sessions. */
  readonly listener: Listener;
  /** Nothing for a request that is not a handshake to an endpoint. */
  statusFor(request: HttpServletRequest): 'runs' | 'unported' | undefined;
  /** Closes every WebSocket, and accepts no more. */
  close(): Promise<void>;
}

export interface PageStatus {
  /** Inside the application, such as `/WEB-INF/views/list.jsp`. */
  readonly path: string;
  /** What findings call the page. */
  readonly file: string;
  /** `ported` means that a module stands in for the page. */
  readonly status: 'runs' | 'ported' | 'unported';
  /** For an unported page, the line of the page that keeps it from running, or that includes the file which does. */
  readonly line?: number;
  readonly reason?: string;
  /** The application's classes that are not ported, if they alone keep the page from running. */
  readonly missingClasses?: readonly string[];
}

export interface TagLibraryStatus {
  readonly uri: string;
  /** A library of the application's own is `ported` if all its tags and functions that the pages use can run. */
  readonly status: 'built-in' | 'ported' | 'unported';
  /** The paths of the pages that declare it. */
  readonly pages: readonly string[];
}

export interface PageSurvey {
  readonly pages: readonly PageStatus[];
  readonly tagLibraries: readonly TagLibraryStatus[];
  /** The paths that a page includes, forwards to or has for its error page, where they are written out in it. */
  dispatchesOf(this: void, path: string): readonly string[];
}

export function doesNothingHere({ text, at }: Located): Finding {
  const message = `${text} only tends the JVM, so it does nothing here`;
  return note('CLASS_JVM_ONLY', at, message, 'Remove it from the descriptor once Tomcat is gone.');
}
