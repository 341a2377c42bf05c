import type { Located } from '../core/position.js';
import type { Annotation } from './annotation.js';
import type { Descriptor } from './model.js';
import type { ServerSettings } from './server-model.js';

/** A guard that the application declares in Java code, where the descriptor does not show it. */
export interface CodeGuard {
  readonly kind: 'WebFilter' | 'ServletSecurity' | 'initializer';
  readonly className: Located;
  /** `/*` where the code does not say, or says it in a way that cannot be read. */
  readonly urlPatterns: readonly string[];
}

/** A class that Tomcat's WebSocket container finds by itself. */
export interface DeclaredEndpoint {
  /** It has `@ServerEndpoint`, it extends `Endpoint`, or it is a `ServerApplicationConfig`. */
  readonly role: 'annotated' | 'programmatic' | 'application-config';
  readonly className: Located;
  readonly annotation?: Annotation;
}

/** Everything that was read from disk for one application. */
export interface Deployment {
  /** With the `<Parameter>`s of the context merged into its `contextParams`. */
  readonly descriptor: Descriptor;
  readonly server: ServerSettings;
  /** Empty for the root, else with a leading slash and no trailing one. */
  readonly contextPath: string;
  /** Absent for a bare descriptor. */
  readonly documentRoot?: string;
  /** The files of the jars' `META-INF/resources`, which lie under those of `documentRoot`. */
  readonly jarResources?: string;
  /** What `classpath:` searches: `WEB-INF/classes` and the folders where a project keeps its resources. */
  readonly classPath: readonly string[];
  /** The files in `WEB-INF/lib`. */
  readonly jars: readonly string[];
  readonly codeGuards: readonly CodeGuard[];
  readonly endpoints: readonly DeclaredEndpoint[];
  /** The names of the servlets, listeners and endpoints that only code declares. Unported, they do not stop the start. */
  readonly annotatedOnly: ReadonlySet<string>;
  /** `catalina.base`, where `conf` was given. */
  readonly base?: string;
  /** What `${name}` stands for, as a Java system property would. */
  property(this: void, name: string): string | undefined;
  /** The `file` of a position inside `documentRoot`, which differs from the path for an unpacked WAR. */
  displayName(this: void, path: string): string;
  /** Removes what was unpacked. */
  dispose(this: void): Promise<void>;
}
