import { quote } from '../../core/printable.js';
import { javaTrim } from '../../java/strings.js';
import { defineFilter, type FilterSpecification } from '../../filters/define-filter.js';
import type { FilterDefinition } from '../../filters/definition.js';
import { beanProperty, InvalidValue, type ParamTable } from '../../filters/params.js';
import { springVersionOf, type SpringVersion } from './version.js';

const BOOLEANS = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

export function springBoolean(text: string): boolean {
  const value = BOOLEANS.get(javaTrim(text).toLowerCase());
  if (value === undefined) throw new InvalidValue(`${quote(text)} is no boolean`, 'Write true or false.');
  return value;
}

/** A filter whose init-params are bean properties, and whose behaviour depends on the version of Spring. */
export function defineSpringFilter<const Table extends ParamTable>(
  { doc, params }: Pick<FilterSpecification<Table>, 'doc' | 'params'>,
  behaviour: (spring: SpringVersion) => Omit<FilterSpecification<Table>, 'doc' | 'params' | 'unknownParams'>,
): FilterDefinition {
  return {
    doc: doc ?? '',
    params,
    configure(declaration, environment) {
      const version = behaviour(springVersionOf(environment));
      // Spring ignores an unknown parameter, but fails on one without a name.
      const unknownParams = declaration.params.some(({ name }) => name.text === '') ? 'fatal' : 'ignored';
      const filter = defineFilter({ doc, params, unknownParams, paramName: beanProperty, ...version });
      return filter.configure(declaration, environment);
    },
  };
}
