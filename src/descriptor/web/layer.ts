import type { Located, Position } from '../../core/position.js';
import type {
  ErrorPage,
  FilterMapping,
  JspPropertyGroup,
  LoginConfig,
  Param,
  RoleRef,
  SecurityConstraint,
  ServletMapping,
} from '../model.js';

/** An `<init-param>` without a value reads as absent, but still takes the place of a later one. */
export interface DeclaredParam {
  readonly name: Located;
  readonly value: Located | undefined;
}

/** A filter or a servlet as one file has it; another file may add what is missing. */
export interface Component {
  readonly name: Located;
  readonly code: { readonly className: Located; readonly jspFile?: Located } | undefined;
  readonly params: ReadonlyMap<string, DeclaredParam>;
  /** Single values by the name of their element, each in one spelling so that files can be compared. */
  readonly settings: ReadonlyMap<string, Located>;
  readonly roleRefs: readonly RoleRef[];
  readonly at: Position;
}

/** What one file declares, before the merge. */
export class Layer {
  /** As `Component.settings`. */
  readonly settings = new Map<string, Located>();
  readonly contextParams = new Map<string, Param>();
  readonly filters = new Map<string, Component>();
  readonly filterMappings: FilterMapping[] = [];
  readonly servlets = new Map<string, Component>();
  /** By pattern. */
  readonly servletMappings = new Map<string, ServletMapping>();
  readonly jspPropertyGroups: JspPropertyGroup[] = [];
  /** By URI. */
  readonly taglibs = new Map<string, Located>();
  readonly listeners: Located[] = [];
  /** By exception type or status. */
  readonly errorPages = new Map<string, ErrorPage>();
  welcomeFiles: readonly string[] = [];
  readonly mimeTypes = new Map<string, Located>();
  readonly localeEncodings = new Map<string, Located>();
  /** By name in lower case; `<path>`, `<secure>` and their like are among them. */
  readonly cookieAttributes = new Map<string, Param>();
  readonly constraints: SecurityConstraint[] = [];
  readonly roles: Located[] = [];
  login: LoginConfig | undefined;
}
