// For a filter that applications declare as a bean with nested values. One extension reads the XML and another runs the
// filter, and neither imports the other.
import type { Awaitable } from '../core/awaitable.js';
import type { Located, Position } from '../core/position.js';
import type { CompositeDefinition, CompositeEnvironment, CompositeFilter } from './composite.js';

export interface DeclaredBean {
  readonly name: Located;
  readonly className: Located;
  /** By index, or by name. */
  readonly arguments: ReadonlyMap<number | string, DeclaredValue>;
  readonly properties: ReadonlyMap<string, DeclaredValue>;
  readonly at: Position;
}

/**
 * Each method follows references and fills placeholders. It throws for a value of another kind, and for one that cannot
 * be read. Let that pass: the filter is then listed as unported, with the reason.
 */
export interface DeclaredValue {
  readonly at: Position;
  /** The name of the bean that it refers to. If `isReplaced` has that name, the bean need not be declared. */
  readonly reference: Located | undefined;
  /** Whether it names a bean that only Java code can have defined. */
  readonly isOutOfSight: boolean;
  readonly isNull: boolean;
  text(): Located;
  /** Anything but a collection is a list of one. */
  list(): readonly DeclaredValue[];
  map(): readonly (readonly [key: Located, value: DeclaredValue])[];
  bean(): DeclaredBean;
}

export interface BeanEnvironment extends CompositeEnvironment {
  /** The filter that a value is: bound, built in, ported, or else listed as unported. */
  filterOf(this: void, value: DeclaredValue): Promise<CompositeFilter>;
}

export interface BeanDefinition extends CompositeDefinition {
  /** Takes the place of `configure` where the class is a bean. Gives nothing after it has reported an error. */
  configureBean(bean: DeclaredBean, environment: BeanEnvironment): Awaitable<CompositeFilter | undefined>;
}

export function isBeanDefinition(definition: CompositeDefinition): definition is BeanDefinition {
  return 'configureBean' in definition;
}
