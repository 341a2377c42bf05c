// Under `--fallback`, some of what stops a start only keeps paths with Tomcat.
import { isError, warning, type Finding } from '../../core/finding.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import { findBuiltIn } from '../../filters/catalogue.js';
import type { ConfiguredFilter, Environment } from '../../filters/definition.js';
import { DELEGATING_FILTER_PROXY } from '../../extensions/spring/class-names.js';
import type { ResolvedClass } from '../../container/classes/resolver.js';

const ADDRESS_CLASS = /^org\.apache\.catalina\.\w+\.Remote(?:Addr|Host|CIDR|Ip)(?:Filter|Valve)$/;

/** The caller has to see to it that whatever failed is not run here. */
export function leavingToTomcat(environment: Environment, isLeft: (error: Finding) => boolean): Environment {
  if (environment.options.fallback === undefined) return environment;
  const report = (finding: Finding): void => {
    const { code, message, fix } = finding;
    const isExcused = isError(finding) && isLeft(finding);
    environment.report(isExcused ? warning(code, finding, `${message}, so its paths stay with Tomcat`, fix) : finding);
  };
  return { ...environment, report };
}

/**
 * Tomcat runs an address rule as the descriptor has it, and would take this process for the client. So the rule is
 * applied before forwarding even if it is skipped or bound. One that cannot be read needs a stand-in.
 */
export async function originalAddressRule(
  { kind, status, declaration }: ResolvedClass,
  standIn: ConfiguredFilter | undefined,
  environment: Environment,
): Promise<ConfiguredFilter | undefined> {
  const className = declaration.className.text;
  const isReplaced = status === 'skipped' || status === 'bound';
  if (environment.options.fallback === undefined) return undefined;
  if (className === DELEGATING_FILTER_PROXY && !standIn?.addressRules) return originalChains(declaration, environment);
  if (!isReplaced || !ADDRESS_CLASS.test(className)) return undefined;
  const definition = await findBuiltIn(kind === 'valve' ? kind : 'filter', className)?.load();
  if (status === 'skipped') return definition?.configure(declaration, environment);
  return (await definition?.configure(declaration, { ...environment, report: () => undefined })) ?? standIn;
}

const INERT: ConfiguredFilter = { traits: {}, policies: [], create: () => () => undefined };

/** Spring Security as its XML has it, whatever is skipped or bound, if it asks for the address. */
async function originalChains(
  declaration: ComponentDeclaration,
  { deployment, options, tomcat, report }: Environment,
): Promise<ConfiguredFilter | undefined> {
  const definition = await findBuiltIn('filter', DELEGATING_FILTER_PROXY)?.load();
  const chains = await definition?.configure(declaration, {
    // Contexts are read once for a deployment, and another reader has to hear of their faults.
    deployment: { ...deployment },
    options,
    tomcat,
    report: (finding) => (finding.code === 'FALLBACK_ADDRESS_UNCHECKED' ? report(finding) : undefined),
    isReplaced: () => false,
    resolveFilter: () => Promise.resolve(INERT),
    unresolvedFilter: () => INERT,
    resolveBean: () => undefined,
  });
  return chains?.addressRules?.(false) ? chains : undefined;
}
