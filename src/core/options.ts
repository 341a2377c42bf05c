import type { Log } from './log.js';
import type { Refusal } from './refusal.js';

/** The attributes of `<Connector>` that are options too; an option beats `server.xml`. */
export interface ConnectorOptions {
  readonly relaxedPathChars?: string;
  readonly relaxedQueryChars?: string;
  readonly encodedSolidusHandling?: 'reject' | 'decode' | 'passthrough';
  readonly URIEncoding?: string;
}

/** One type serves the flags, `--config` and the library. */
export interface Options extends ConnectorOptions {
  /** The Tomcat to behave as: a version (`8.5.31`) or the latest of a line (`9.0`). Default `10.1`. */
  readonly tomcat?: string;
  /** Tomcat's `conf` folder. */
  readonly conf?: string;
  /** The `<Host>` of `server.xml` to use, by name, where several differ. */
  readonly virtualHost?: string;
  /** The `<Connector>` of `server.xml` to use, by port, where several differ. */
  readonly connector?: string | number;
  /** The line of the Spring Framework to behave as: `3.0` to `4.3`, `5.3` or `6.2`. Default: the application's. */
  readonly spring?: string;
  /** The line of Spring Security: `3.0` to `4.2`, `5.8` or `6.5`. Default: the application's, else that of `spring`. */
  readonly springSecurity?: string;
  /** Default: the root. */
  readonly contextPath?: string;
  /** Values for `${name}`. */
  readonly properties?: Readonly<Record<string, string>>;
  /** Look for `${name}` in the environment too. */
  readonly env?: boolean;
  /** Where ported classes live, besides `WEB-INF/classes`. */
  readonly classes?: string | readonly string[];
  /** Modules whose filters count as built in: a path, a package, or the result of `defineExtension`. */
  readonly extensions?: readonly (string | object)[];
  /** Stand-ins by filter, servlet, bean or class name: a module, a built-in class name, a URL, or the value itself. */
  readonly bind?: Readonly<Record<string, string | object>>;
  /** Filters, servlets, listeners and valves to leave out, knowingly. */
  readonly skip?: readonly string[];
  /** Let the tools run the module that a Spring bean is bound to, to read its chain, and `explain` run ported classes. */
  readonly evaluate?: boolean;
  /** The running Tomcat that answers whatever is not ported yet. */
  readonly fallback?: string;
  /** A `CATALINA_HOME`. That Tomcat is started with the bridge, and calls Node for the servlets that have moved. */
  readonly withTomcat?: string;
  /** The key file that `webxml bridge` wrote. With it, the Tomcat at `fallback` is used through the bridge. */
  readonly bridgeKey?: string;
  /** The address on which that Tomcat calls back. Default: the one by which it is reached. */
  readonly bridgeHost?: string;
  /** Url-patterns to move to Node behind the bridge, each with a target as `bind` takes it. */
  readonly route?: Readonly<Record<string, string | object>>;
  /** Attributes whose beans may cross the bridge. */
  readonly share?: readonly string[];
  /** Roles to ask Java about, besides those that the descriptor declares and the principal carries. */
  readonly role?: readonly string[];
  /** Headers and parameters that a Java wrapper supplies without listing them. */
  readonly unlisted?: readonly string[];
  /** Names or classes of filters that answer requests themselves, and are passed over for a route. */
  readonly frontController?: readonly string[];
  /** Seconds for which that Tomcat, or a servlet's URL, may stay silent; 0 for no limit. Default 60. */
  readonly proxyTimeout?: number;
  /** Built-in CORS, CSRF, failed-request and rate-limit filters log what they would refuse, and let it pass. */
  readonly reportOnly?: boolean;
  /** A `redis://` or `rediss://` URL. Default: memory. */
  readonly store?: string;
  /** Keeps this application's keys apart from any other's. Required with `store`. */
  readonly storePrefix?: string;
  readonly onRefusal?: (refusal: Refusal) => void;
  /** Default: a line on standard error for each entry. */
  readonly log?: Log;
}
