import type { TomcatVersion } from '../core/tomcat-version.js';
import type { Descriptor, ServletDeclaration } from '../descriptor/model.js';
import type { ConnectorSettings, ContextSettings } from '../descriptor/server-model.js';
import type { Charset } from '../java/charsets.js';
import type { Authenticator } from './authenticator.js';
import type { HttpServletMapping, ServletContext } from './http-request.js';
import type { Listeners } from './listeners.js';
import type { SessionManager } from './session-manager.js';

/** What all requests of one application share. */
export interface Scope {
  readonly tomcat: TomcatVersion;
  readonly descriptor: Descriptor;
  readonly connector: ConnectorSettings;
  readonly context: ContextSettings;
  readonly uriCharset: Charset;
  readonly servletContext: ServletContext;
  readonly sessions: SessionManager;
  readonly listeners: Listeners;
  readonly authenticator: Authenticator | undefined;
  /** Whether some servlet parses bodies for itself, so that an upload which a filter reads has to be kept as sent. */
  readonly keepsUploads?: boolean;
}

/** Where a path leads. */
export interface Route {
  /** Absent where no pattern matches and there is no default servlet. */
  readonly servlet: ServletDeclaration | undefined;
  /** What filters and constraints are matched against: for a folder, the welcome file's path. */
  readonly path: string;
  readonly servletPath: string;
  readonly pathInfo: string | null;
  readonly match: ReturnType<HttpServletMapping['getMappingMatch']>;
  readonly pattern: string;
}

export function mappingOf({ servlet, servletPath, pathInfo, match, pattern }: Route): HttpServletMapping {
  const matchValues = {
    CONTEXT_ROOT: '',
    DEFAULT: '',
    EXACT: servletPath.slice(1),
    EXTENSION: servletPath.slice(1, servletPath.lastIndexOf('.')),
    PATH: pathInfo?.slice(1) ?? '',
  };
  return {
    getMappingMatch: () => match,
    getMatchValue: () => matchValues[match],
    getPattern: () => pattern,
    getServletName: () => servlet?.name.text ?? '',
  };
}
