import type { ComponentDeclaration } from '../descriptor/model.js';
import type { InstanceSetup, CompositeFilter } from './composite.js';
import type { Environment } from './definition.js';

export const CONFIGURE = Symbol('configure');
export const CLASS_NAME = Symbol('class name');

export interface DescriptionSetup extends Pick<Environment, 'deployment' | 'options' | 'report'> {
  /** What the module is bound to. */
  readonly declaration: ComponentDeclaration;
  /** Runs a filter or a middleware of the user's as a bound one is run. */
  adopt(this: void, filter: object, declaration: ComponentDeclaration, setup: InstanceSetup): CompositeFilter;
}

/** A module's export that is no filter, but says how a built-in one is to be set up. */
export interface FilterDescription {
  /** The built-in class. */
  readonly [CLASS_NAME]: string;
  /** Gives nothing after it has reported an error. */
  [CONFIGURE](setup: DescriptionSetup): Promise<CompositeFilter | undefined>;
}

export function isFilterDescription(exported: unknown): exported is FilterDescription {
  return typeof exported === 'object' && exported !== null && CONFIGURE in exported;
}
