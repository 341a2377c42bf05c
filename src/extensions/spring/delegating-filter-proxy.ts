import { error, type Finding } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import type { CompositeEnvironment, CompositeFilter, CompositeDefinition } from '../../filters/composite.js';
import { beanProperty, plainText, readParams, type ParamTable } from '../../filters/params.js';
import { springBoolean } from './bean-properties.js';
import type { BeanValue } from './beans/bean.js';
import type { BeanContext } from './beans/context.js';
import { rootContext, servletContext } from './beans/contexts.js';
import { isElement } from './beans/elements.js';
import { attempt, unsupported } from './beans/fault.js';
import { DISPATCHER_SERVLET } from './class-names.js';
import { boundFilter, byName, filterBean, unresolved } from './filter-bean.js';
import { wiredFilter } from './wired-filter.js';

const SERVLET_CONTEXT_PREFIX = 'org.springframework.web.servlet.FrameworkServlet.CONTEXT.';
const ROOT_CONTEXT = 'org.springframework.web.context.WebApplicationContext.ROOT';

const SECURITY_CHAIN_NAMES = ['springSecurityFilterChain', 'org.springframework.security.filterChainProxy'];

const params = {
  targetBeanName: { parse: plainText, doc: "The bean to run. Default: the filter's name." },
  targetFilterLifecycle: {
    parse: springBoolean,
    default: 'false',
    doc: "Call the bean's `init`, with this filter's other init-params, and its `destroy`.",
  },
  contextAttribute: {
    parse: plainText,
    doc: `\`${SERVLET_CONTEXT_PREFIX}NAME\` looks in the XML of the \`DispatcherServlet\` of that name.`,
  },
} as const satisfies ParamTable;

export const delegatingFilterProxy: CompositeDefinition = {
  doc:
    "Runs a bean: the one given by `--bind BEAN=MODULE`, or else the one in the application's Spring XML. A bean " +
    'that cannot be resolved stops the start. See [Spring](spring.md).',
  params,
  async configure(declaration, environment) {
    const written = declaration.params.map(({ name, value }) => ({
      name: { ...name, text: beanProperty(name.text) },
      value,
    }));
    const own = written.filter(({ name }) => Object.hasOwn(params, name.text));
    const others = declaration.params.filter(({ name }) => !Object.hasOwn(params, beanProperty(name.text)));
    const values = readParams(params, 'ignored', { ...declaration, params: own }, environment);
    if (!values) return undefined;
    const passedOn = { ...declaration, params: others };
    // With no `init` to pass them to, the other parameters are reported as unknown.
    if (!values.targetFilterLifecycle) readParams(params, 'ignored', passedOn, environment);

    const target = own.find(({ name }) => name.text === 'targetBeanName')?.value ?? declaration.name;
    return delegate(target, values.contextAttribute, environment, values.targetFilterLifecycle ? passedOn : undefined);
  },
};

/** The root context, or else that of the only `DispatcherServlet`. */
async function findContext(
  attribute: string | undefined,
  environment: CompositeEnvironment,
): Promise<BeanContext | undefined> {
  const { servlets } = environment.deployment.descriptor;
  if (attribute !== undefined && attribute !== ROOT_CONTEXT) {
    const named = servlets.find(({ name }) => SERVLET_CONTEXT_PREFIX + name.text === attribute);
    return named && servletContext(named, environment);
  }
  const root = await rootContext(environment);
  if (root || attribute !== undefined) return root;
  const [only, another] = servlets.filter(({ className }) => className.text === DISPATCHER_SERVLET);
  return only && !another ? servletContext(only, environment) : undefined;
}

function withoutContext({ at }: Located): Finding {
  const message = 'there is no Spring context, or more than one, in which to look for it';
  return error('SPRING_BEAN_NOT_FOUND', at, message, 'Declare a ContextLoaderListener, or set contextAttribute.');
}

async function delegate(
  target: Located,
  attribute: string | undefined,
  environment: CompositeEnvironment,
  initAs: ComponentDeclaration | undefined,
): Promise<CompositeFilter | undefined> {
  if (environment.isReplaced(target.text)) return boundFilter(target, environment, initAs);
  const context = await findContext(attribute, environment);
  const hint = SECURITY_CHAIN_NAMES.includes(target.text) ? ' Port a chain in Java with securityFilterChain(…).' : '';
  const lacking = (cause: Finding, others: readonly Finding[] = []): CompositeFilter =>
    unresolved(byName(target), { ...cause, fix: cause.fix + hint }, others, environment);
  if (!context) return lacking(withoutContext(target));
  // What could not be read might replace the bean, or add to it.
  const [gap, ...gaps] = context.gaps;
  if (gap) return lacking(gap, gaps);
  const wired = await wiredFilter(target, context, environment);
  if (wired) return wired.configured;
  const security = securityContextOf(target.text, context);
  const bean = context.ref(target);
  if (security || isChainProxy(bean)) {
    const { configureSecurityNamespace } = await import('./security/namespace.js');
    return configureSecurityNamespace(security ?? context, environment, security ? undefined : bean);
  }
  if (hint === '' || context.has(target.text) || !context.mayHaveOthers) return filterBean(bean, environment, initAs);
  return lacking(unsupported(target.at, 'a chain that no XML defines', 'It may be configured in Java.').finding);
}

function isChainProxy(value: BeanValue): boolean {
  const className = attempt(
    () => undefined,
    () => value.bean().className.text,
  );
  return className === 'org.springframework.security.web.FilterChainProxy';
}

/** The context whose `<http>` elements define the bean, if it is Spring Security's chain. */
function securityContextOf(name: string, context: BeanContext): BeanContext | undefined {
  const canonical = context.canonicalName(name);
  const hasChains = context.elements.some((element) => isElement(element, 'security', 'http'));
  if (hasChains) return SECURITY_CHAIN_NAMES.includes(canonical) ? context : undefined;
  return context.parent && securityContextOf(canonical, context.parent);
}
