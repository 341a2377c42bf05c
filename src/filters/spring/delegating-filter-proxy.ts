import { error, type Finding } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import type { ConfiguredFilter, Environment, FilterDefinition } from '../definition.js';
import { beanProperty, plainText, readParams, type ParamTable } from '../params.js';
import { springBoolean } from './bean-properties.js';
import type { BeanContext } from './beans/context.js';
import { rootContext, servletContext } from './beans/contexts.js';
import { isElement } from './beans/elements.js';
import { DISPATCHER_SERVLET } from './class-names.js';
import { byName, filterBean, unportedBean } from './filter-bean.js';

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

export const delegatingFilterProxy: FilterDefinition = {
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
    if (!values.targetFilterLifecycle) readParams(params, 'ignored', { ...declaration, params: others }, environment);

    const target = own.find(({ name }) => name.text === 'targetBeanName')?.value ?? declaration.name;
    const initialisation = values.targetFilterLifecycle ? { ...declaration, params: others } : undefined;
    if (environment.isReplaced(target.text)) {
      return environment.resolveFilter(byName(target, initialisation?.params), values.targetFilterLifecycle);
    }
    const context = await findContext(values.contextAttribute, environment);
    if (!context) return unportedBean(target, [withoutContext(target)], environment);
    // What could not be read might replace the bean, or add to it.
    if (context.gaps.length > 0) return unportedBean(target, context.gaps, environment);
    return delegate(target, context, environment, initialisation);
  },
};

/** The root context, or else that of the only `DispatcherServlet`. */
async function findContext(attribute: string | undefined, environment: Environment): Promise<BeanContext | undefined> {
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

function withoutContext({ text, at }: Located): Finding {
  const message = `there is no Spring context, or more than one, in which to look for the bean ${quote(text)}`;
  const fix = `Declare a ContextLoaderListener, set contextAttribute, or give --bind ${text}=MODULE.`;
  return error('SPRING_BEAN_NOT_FOUND', at, message, fix);
}

async function delegate(
  target: Located,
  context: BeanContext,
  environment: Environment,
  initialisation: ComponentDeclaration | undefined,
): Promise<ConfiguredFilter | undefined> {
  const security = securityContextOf(target.text, context);
  if (!security) return filterBean(context.ref(target), environment, initialisation?.params);
  const { configureSecurityNamespace } = await import('./security/namespace.js');
  return configureSecurityNamespace(security, environment);
}

/** The context whose `<http>` elements define the bean, if it is Spring Security's chain. */
function securityContextOf(name: string, context: BeanContext): BeanContext | undefined {
  const canonical = context.canonicalName(name);
  const hasChains = context.elements.some((element) => isElement(element, 'security', 'http'));
  if (hasChains) return SECURITY_CHAIN_NAMES.includes(canonical) ? context : undefined;
  return context.parent && securityContextOf(canonical, context.parent);
}
