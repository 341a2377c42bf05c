// Loads the endpoints' classes, and deploys those that Tomcat would deploy.
import { initFailure, instantiate, loadFailure } from '../../container/classes/instances.js';
import type { PlannedEndpoint } from '../../container/plan/extension.js';
import { StartError } from '../../core/errors.js';
import { error } from '../../core/finding.js';
import type { Runtime } from '../../filters/definition.js';
import { HashSet } from '../../java/library/collections/hash-maps.js';
import { classOf, type JavaClass } from '../../java/library/lang/class.js';
import { hasMethod, javaInterface, type Token } from '../../java/library/lang/classes.js';
import { withScannedClasses } from '../../servlet/websocket/class-details.js';
import type { ServerApplicationConfig } from '../../servlet/websocket/endpoint-config.js';
import { DeploymentException } from '../../servlet/websocket/exceptions.js';
import { readEndpointAnnotation, type EndpointAnnotation } from './annotation.js';
import { EndpointContainer } from './server-container.js';

/** What `explain` and `parity` run in the place of an endpoint. */
class StandIn {
  onOpen(): void {}
}

/** @param runsModules False where only stand-ins may run. */
export async function deployEndpoints(
  planned: readonly PlannedEndpoint[],
  runtime: Runtime,
  runsModules: boolean,
): Promise<EndpointContainer> {
  const classes = new Map<PlannedEndpoint, JavaClass>();
  const annotations = new Map<JavaClass, EndpointAnnotation>();
  for (const endpoint of planned.filter(({ declared }) => declared.role !== 'application-config')) {
    const { className, annotation } = endpoint.declared;
    const loaded = runsModules ? await loadClass(endpoint, runtime) : undefined;
    const standsIn = !loaded && runtime.standIns && endpoint.status !== 'skipped';
    const Class = classOf(
      loaded ?? (standsIn ? class extends StandIn {} : javaInterface(className.text)),
      className.text,
    );
    const read = annotation && readEndpointAnnotation(annotation);
    if (read) annotations.set(Class, standsIn ? { ...read, hasConfigurator: false } : read);
    classes.set(endpoint, Class);
  }

  const container = new EndpointContainer(annotations, runtime.servletContext);
  const configs = planned.filter(
    ({ declared, implementation }) =>
      runsModules && declared.role === 'application-config' && implementation.form === 'module',
  );
  for (const config of configs) await applyConfig(config, classes, container, runtime);
  for (const [endpoint, Class] of configs.length === 0 ? classes : []) {
    if (annotations.has(Class)) attempt(endpoint, () => container.addEndpoint(Class));
  }
  return container;
}

async function loadClass(endpoint: PlannedEndpoint, { log }: Runtime): Promise<Token | undefined> {
  const { implementation } = endpoint;
  if (implementation.form !== 'module') return undefined;
  // The wrapper keeps the class from being instantiated now. Each connection gets an instance of its own.
  const load = async (): Promise<unknown[]> => [await implementation.load()];
  const [Class] = (await instantiate(endpoint, load, log)) as unknown[];
  if (typeof Class === 'function') return Class;
  throw loadFailure(endpoint, 'is not a class', 'Make the class of the endpoint the default export of the module.');
}

/** With such a class, only the endpoints that it names are deployed. */
async function applyConfig(
  planned: PlannedEndpoint,
  classes: ReadonlyMap<PlannedEndpoint, JavaClass>,
  container: EndpointContainer,
  { log }: Runtime,
): Promise<void> {
  const { implementation } = planned;
  if (implementation.form !== 'module') return;
  const load = async (): Promise<unknown[]> => [await implementation.load()];
  const [exported] = (await instantiate(planned, load, log)) as unknown[];
  const scanned = <T>(role: string): HashSet<JavaClass<T>> =>
    new HashSet(
      [...classes].flatMap(([{ declared }, Class]) => (declared.role === role ? [Class as JavaClass<T>] : [])),
    );
  const byName = new Map([...classes].map(([{ declared }, Class]) => [declared.className.text, Class]));
  attempt(planned, () =>
    withScannedClasses(byName, () => {
      const found: unknown = typeof exported === 'function' ? new (exported as new () => unknown)() : exported;
      if (!hasMethod(found, 'getEndpointConfigs') || !hasMethod(found, 'getAnnotatedEndpointClasses'))
        throw loadFailure(planned, 'is not a ServerApplicationConfig', 'Give it both methods of that interface.');
      const config = found as ServerApplicationConfig;
      for (const each of config.getEndpointConfigs(scanned('programmatic')) ?? []) container.addEndpoint(each);
      for (const each of config.getAnnotatedEndpointClasses(scanned('annotated')) ?? []) container.addEndpoint(each);
    }),
  );
}

function attempt(endpoint: PlannedEndpoint, deploy: () => void): void {
  try {
    deploy();
  } catch (thrown) {
    if (!(thrown instanceof DeploymentException)) throw initFailure(endpoint, thrown);
    const fix = 'Correct the class, or leave it out with --skip.';
    throw new StartError([error('ENDPOINT_INVALID', endpoint.declaration.at, thrown.message, fix)]);
  }
}
