import type { Located } from '../../../core/position.js';
import type { Deployment } from '../../../descriptor/deployment.js';
import type { ComponentDeclaration, Param } from '../../../descriptor/model.js';
import { CONTEXT_LOADER_LISTENER } from '../class-names.js';
import { tokens } from '../tokens.js';
import { ComponentScan } from './component-scan.js';
import { readPlaceholderValues } from './configurers.js';
import { BeanContext } from './context.js';
import { Documents } from './documents.js';
import { attribute, isElement } from './elements.js';
import { unsupported } from './fault.js';
import type { Reading } from './resources.js';

const JAVA_FIX = 'Port each bean that a filter needs, and give it with --bind BEAN=MODULE.';

/** Each context is read once for a deployment; the root is under `undefined`, a servlet's under its name. */
const contexts = new WeakMap<Deployment, Map<string | undefined, Promise<BeanContext>>>();

function once(deployment: Deployment, key: string | undefined, read: () => Promise<BeanContext>): Promise<BeanContext> {
  const known = contexts.get(deployment) ?? new Map<string | undefined, Promise<BeanContext>>();
  const context = known.get(key) ?? read();
  contexts.set(deployment, known.set(key, context));
  return context;
}

function paramOf(params: readonly Param[], name: string): Located | undefined {
  return params.find((param) => param.name.text === name)?.value;
}

/** What `ContextLoaderListener` reads. An application's own subclass of it shows in `contextConfigLocation`. */
export async function rootContext(reading: Reading): Promise<BeanContext | undefined> {
  const { listeners, contextParams } = reading.deployment.descriptor;
  const listener = listeners.find(({ text }) => text === CONTEXT_LOADER_LISTENER);
  const loader = listener ?? (listeners.length > 0 ? paramOf(contextParams, 'contextConfigLocation') : undefined);
  if (!loader) return undefined;
  const fallback = { text: '/WEB-INF/applicationContext.xml', at: loader.at };
  return once(reading.deployment, undefined, () => readContext(contextParams, fallback, reading));
}

/** What a `DispatcherServlet` reads; its parent is the root context. */
export function servletContext(servlet: ComponentDeclaration, reading: Reading): Promise<BeanContext> {
  const namespace = paramOf(servlet.params, 'namespace')?.text ?? `${servlet.name.text}-servlet`;
  const fallback = { text: `/WEB-INF/${namespace}.xml`, at: servlet.name.at };
  return once(reading.deployment, servlet.name.text, async () =>
    readContext(servlet.params, fallback, reading, await rootContext(reading)),
  );
}

async function readContext(
  params: readonly Param[],
  fallback: Located,
  { deployment, report }: Reading,
  parent?: BeanContext,
): Promise<BeanContext> {
  const allParams = [...params, ...deployment.descriptor.contextParams];
  const properties = (name: string): string | undefined => paramOf(allParams, name)?.text ?? deployment.property(name);
  const surroundings = { deployment, properties, report };
  const documents = new Documents(surroundings);
  const { elements, gaps, schemas } = documents;

  const contextClass = paramOf(params, 'contextClass');
  if (contextClass && !contextClass.text.endsWith('XmlWebApplicationContext')) {
    gaps.push(unsupported(contextClass.at, 'a context that is configured in Java', JAVA_FIX).finding);
  } else {
    const { text: locations, at } = paramOf(params, 'contextConfigLocation') ?? fallback;
    for (const text of tokens(locations, /[,; \t\n]/)) await documents.read({ text, at });
  }

  const initializer = paramOf(params, 'contextInitializerClasses');
  if (initializer && documents.hasProfiles && properties('spring.profiles.active') === undefined) {
    const { finding } = unsupported(initializer.at, 'an initializer that may choose the profiles');
    gaps.push({ ...finding, fix: 'Name them with -D spring.profiles.active=NAMES.' });
  }
  for (const override of elements.filter((element) => isElement(element, 'context', 'property-override'))) {
    gaps.push(
      unsupported(
        (attribute(override, 'location') ?? override).at,
        'overridden properties',
        'Write the values into the beans, or use <context:property-placeholder>.',
      ).finding,
    );
  }
  const values = await readPlaceholderValues(elements, surroundings);
  return new BeanContext({
    elements,
    gaps,
    schemas,
    properties: values,
    parent,
    components: new ComponentScan(elements, deployment),
    report,
  });
}
