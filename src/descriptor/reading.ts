import type { Report } from '../core/finding.js';
import type { Options } from '../core/options.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import type { Application } from './application.js';
import type { Folder } from './folder.js';
import type { Param } from './model.js';
import type { Source } from './read-descriptor.js';
import type { ServerSettings } from './server-model.js';
import type { PropertySource } from './xml/placeholders.js';

/** What every step of reading one deployment knows. */
export interface Reading {
  readonly application: Application;
  readonly conf: Folder | undefined;
  readonly contextPath: string;
  readonly options: Options;
  readonly tomcat: TomcatVersion;
  readonly property: PropertySource;
  readonly report: Report;
}

/** A `<Parameter>` of the context. */
export interface ContextParameter extends Param {
  /** Whether a `<context-param>` of the same name beats it. */
  readonly override: boolean;
}

/** The attributes of `<JarScanFilter>` that decide which jars are searched for fragments and annotations. */
export interface JarScanFilter {
  readonly skip?: string;
  readonly scan?: string;
  readonly scanByDefault?: boolean;
}

/** What `server.xml` and the context files contribute to a deployment. */
export interface ServerConfiguration {
  readonly server: ServerSettings;
  readonly parameters: readonly ContextParameter[];
  readonly jarScanFilter: JarScanFilter;
  /** The context's `xmlNamespaceAware`. */
  readonly namespaceAware?: boolean;
  /** The host's `web.xml.default`. */
  readonly hostDefaults?: Source;
}
