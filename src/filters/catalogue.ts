import type { TomcatFlag } from '../core/tomcat-flags.js';
import type { CompositeDefinition } from './composite.js';

export interface CatalogueEntry {
  /** A `servlet-front` runs after the filters, ahead of whatever a servlet of that class is bound to. */
  readonly kind: 'filter' | 'valve' | 'servlet-front';
  readonly classNames: readonly string[];
  /** The class exists only where this flag holds. */
  readonly onlyWith?: TomcatFlag;
  /** Whether it judges or replaces the client's address, which Tomcat behind a proxy does not see. */
  readonly usesAddress?: boolean;
  /** Whether it hands its work to an object that is configured elsewhere, and that `--bind` can replace. */
  readonly delegates?: boolean;
  /** What an application does not use is not imported. */
  load(this: void): Promise<CompositeDefinition>;
}
