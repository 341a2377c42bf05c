import type { Awaitable } from '../core/awaitable.js';
import { isError, type Finding } from '../core/finding.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import type { Deployment } from '../descriptor/deployment.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { DoFilter, FilterDefinition, Runtime, Traits } from './definition.js';
import { readParams, respell, type ParamTable, type ParamValues, type UnknownParams } from './params.js';
import type { Policy, Setting } from './policy.js';

export interface FilterSetup<Table extends ParamTable> {
  readonly declaration: ComponentDeclaration;
  readonly deployment: Deployment;
  readonly tomcat: TomcatVersion;
  setting<Name extends keyof Table & string>(this: void, name: Name): Setting<ParamValues<Table>[Name]>;
}

export interface FilterSpecification<Table extends ParamTable> {
  /** Markdown for the reference. */
  readonly doc?: string;
  /** Whether a parameter that is not in the table stops the start, or only gets a warning. Default: `fatal`. */
  readonly unknownParams?: UnknownParams | ((tomcat: TomcatVersion) => UnknownParams);
  /** For a class that accepts several spellings: the table's name for a written one. */
  paramName?(this: void, written: string, tomcat: TomcatVersion): string;
  readonly params: Table;
  /** Default: a guard that reads nothing which another filter sets. */
  readonly traits?: Traits | ((params: ParamValues<Table>) => Traits);
  /** Problems that no single value shows. */
  validate?(params: ParamValues<Table>, setup: FilterSetup<Table>): Iterable<Finding>;
  policies?(params: ParamValues<Table>, setup: FilterSetup<Table>): readonly Policy[];
  create(params: ParamValues<Table>, setup: FilterSetup<Table>, runtime: Runtime): Awaitable<DoFilter>;
}

/** The usual filter: a table of parameters, parsed at start-up, and a function made from their values. */
export function defineFilter<const Table extends ParamTable>(filter: FilterSpecification<Table>): FilterDefinition {
  const { doc = '', unknownParams: strictness = 'fatal', traits = { guards: true } } = filter;
  return {
    doc,
    params: filter.params,
    configure(asWritten, environment) {
      const { deployment, tomcat } = environment;
      const declaration = respell(asWritten, filter.params, (name) => filter.paramName?.(name, tomcat) ?? name);
      const unknownParams = typeof strictness === 'function' ? strictness(tomcat) : strictness;
      const params = readParams(filter.params, unknownParams, declaration, environment);
      if (!params) return undefined;
      const setup: FilterSetup<Table> = {
        declaration,
        deployment,
        tomcat,
        setting(parameter) {
          const written = declaration.params.find(({ name }) => name.text === parameter)?.value;
          return { parameter, value: params[parameter], isDefault: !written, at: (written ?? declaration).at };
        },
      };
      const findings = [...(filter.validate?.(params, setup) ?? [])];
      findings.forEach(environment.report);
      if (findings.some(isError)) return undefined;
      return {
        traits: typeof traits === 'function' ? traits(params) : traits,
        policies: filter.policies?.(params, setup) ?? [],
        create: (runtime) => filter.create(params, setup, runtime),
      };
    },
  };
}
