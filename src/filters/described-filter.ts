import type { ComponentDeclaration } from '../descriptor/model.js';
import type { BeanSetup, ConfiguredFilter, Environment } from './definition.js';

export const CONFIGURE = Symbol('configure');

export interface DescriptionSetup extends Pick<Environment, 'deployment' | 'options' | 'report'> {
  /** What the module is bound to. */
  readonly declaration: ComponentDeclaration;
  /** Runs a filter or a middleware of the user's as a bound one is run. */
  adopt(this: void, filter: object, declaration: ComponentDeclaration, setup: BeanSetup): ConfiguredFilter;
}

/** A module's export that is no filter, but says how a built-in one is to be set up. */
export interface FilterDescription {
  /** Gives nothing after it has reported an error. */
  [CONFIGURE](setup: DescriptionSetup): Promise<ConfiguredFilter | undefined>;
}

export function isFilterDescription(exported: unknown): exported is FilterDescription {
  return typeof exported === 'object' && exported !== null && CONFIGURE in exported;
}
