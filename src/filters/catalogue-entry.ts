import type { TomcatFlag } from '../core/tomcat-flags.js';
import type { FilterDefinition } from './definition.js';

export interface CatalogueEntry {
  /** A `servlet-front` runs after the filters, ahead of whatever a servlet of that class is bound to. */
  readonly kind: 'filter' | 'valve' | 'servlet-front';
  readonly classNames: readonly string[];
  /** The class exists only where this flag holds. */
  readonly onlyWith?: TomcatFlag;
  /** What an application does not use is not imported. */
  load(): Promise<FilterDefinition>;
}
