import type { CompositeDefinition } from '../../filters/composite.js';
import { defineFilter as defineBuiltIn, type FilterSpecification } from '../../filters/define-filter.js';
import type { FilterDefinition } from '../../filters/definition.js';
import type { ParamTable } from '../../filters/params.js';

/** The Java classes that a definition stands for. */
export interface ClassNames {
  readonly classNames: readonly string[];
  /** Default: `filter`. */
  readonly kind?: 'filter' | 'valve';
}

/** A definition, or its class names and a function that imports it when an application uses one of them. */
export type ExtensionFilter = ClassNames & (CompositeDefinition | { load(this: void): Promise<CompositeDefinition> });

export interface ExtensionDefinition {
  readonly name: string;
  readonly filters: readonly ExtensionFilter[];
  /** Listener classes that have no work to do on Node, and so need no port. */
  readonly listeners?: readonly string[];
  /** The meaning of each code that its findings and refusals have. */
  readonly codes?: Readonly<Record<string, string>>;
}

/** The default export of a module that `--extension` names. */
export function defineExtension(extension: ExtensionDefinition): ExtensionDefinition {
  return extension;
}

type Specification<Table extends ParamTable> = Omit<FilterSpecification<Table>, 'params'> & { readonly params?: Table };

/** A table of parameters, parsed at start-up, and a function that makes the filter from their values. */
export function defineFilter<const Table extends ParamTable>(
  filter: Specification<Table> & ClassNames,
): FilterDefinition & ClassNames;
export function defineFilter<const Table extends ParamTable>(filter: Specification<Table>): FilterDefinition;
export function defineFilter<const Table extends ParamTable>(
  filter: Specification<Table> & Partial<ClassNames>,
): FilterDefinition & Partial<ClassNames> {
  const { classNames, kind, params = {} as Table } = filter;
  for (const [name, param] of Object.entries(params)) {
    if (typeof param.parse === 'function') continue;
    throw new TypeError(`the parameter "${name}" has no parse function. Describe it with params.text() or its kin`);
  }
  if (typeof filter.create !== 'function') throw new TypeError('a filter needs a create function');
  return { ...defineBuiltIn({ ...filter, params }), classNames, kind };
}
