// The endpoints that are deployed, by path. An application reaches this as its `ServerContainer`.
import { classOf, type JavaClass } from '../../java/library/lang/class.js';
import { hasMethod, isSubtype, javaClass } from '../../java/library/lang/classes.js';
import { Integer } from '../../java/library/lang/integers.js';
import type { ServletContext } from '../../servlet/http-request.js';
import { tokenOf, webSocketDetailsOf } from '../../servlet/websocket/class-details.js';
import {
  Configurator,
  Endpoint,
  newInstance,
  ServerContainer,
  ServerEndpointConfig,
} from '../../servlet/websocket/endpoint-config.js';
import { DeploymentException } from '../../servlet/websocket/exceptions.js';
import { AnnotatedEndpoint, methodsFault, PLAIN_METHODS, PlainEndpoint } from './annotated-endpoint.js';
import type { EndpointAnnotation } from './annotation.js';
import { PathTable } from './paths.js';
import type { Session } from './session.js';

const DEFAULT_BUFFER_SIZE = 8192;

export interface DeployedEndpoint {
  readonly config: ServerEndpointConfig;
  readonly sessions: Set<Session>;
  /** Absent for an endpoint that has no port. It still keeps its path from the templates of the others. */
  readonly create: ((session: Session) => Endpoint) | undefined;
}

export class EndpointContainer implements ServerContainer {
  readonly paths = new PathTable<DeployedEndpoint>();
  readonly #annotations: ReadonlyMap<JavaClass, EndpointAnnotation>;
  readonly #annotated = new Set<JavaClass>();
  #idleTimeout = 0n;
  #textBufferSize: number;
  #binaryBufferSize: number;

  constructor(annotations: ReadonlyMap<JavaClass, EndpointAnnotation>, context: ServletContext) {
    const sizeOf = (name: string): number =>
      Integer.parseInt(context.getInitParameter(`org.apache.tomcat.websocket.${name}`) ?? String(DEFAULT_BUFFER_SIZE));
    this.#annotations = annotations;
    this.#textBufferSize = sizeOf('textBufferSize');
    this.#binaryBufferSize = sizeOf('binaryBufferSize');
  }

  addEndpoint(endpoint: JavaClass | ServerEndpointConfig): void {
    if (!(endpoint instanceof ServerEndpointConfig) && this.#annotated.has(endpoint)) return;
    const config = endpoint instanceof ServerEndpointConfig ? endpoint : this.#configOf(endpoint);
    const fault = this.paths.add(config.getPath(), { config, sessions: new Set(), create: factoryOf(config) });
    if (fault !== undefined && isPorted(config.getEndpointClass()))
      throw undeployable(config.getEndpointClass(), fault);
    if (!(endpoint instanceof ServerEndpointConfig)) this.#annotated.add(endpoint);
  }

  getDefaultMaxSessionIdleTimeout(): bigint {
    return this.#idleTimeout;
  }
  setDefaultMaxSessionIdleTimeout(milliseconds: bigint): void {
    this.#idleTimeout = milliseconds;
  }
  getDefaultMaxTextMessageBufferSize(): number {
    return this.#textBufferSize;
  }
  setDefaultMaxTextMessageBufferSize(characters: number): void {
    this.#textBufferSize = characters;
  }
  getDefaultMaxBinaryMessageBufferSize(): number {
    return this.#binaryBufferSize;
  }
  setDefaultMaxBinaryMessageBufferSize(bytes: number): void {
    this.#binaryBufferSize = bytes;
  }

  #configOf(endpointClass: JavaClass): ServerEndpointConfig {
    const annotation = this.#annotations.get(endpointClass);
    if (!annotation) throw undeployable(endpointClass, 'it has no @ServerEndpoint');
    const { encoders = [], decoders = [] } = webSocketDetailsOf(tokenOf(endpointClass)) ?? {};
    const configurator = configuratorOf(endpointClass);
    // The Java class's configurator may be all that checks the origin.
    if (annotation.hasConfigurator && !configurator && isPorted(endpointClass))
      throw undeployable(endpointClass, 'its @ServerEndpoint names a configurator, and its module has none');
    return new ServerEndpointConfig({
      ...annotation,
      endpointClass,
      encoders: encoders.map((token) => classOf(token)),
      decoders: decoders.map((token) => classOf(token)),
      configurator: configurator ?? new Configurator(),
    });
  }
}

javaClass(EndpointContainer, 'org.apache.tomcat.websocket.server.WsServerContainer', { implements: [ServerContainer] });

function undeployable(endpointClass: JavaClass, fault: string): DeploymentException {
  return new DeploymentException(`the endpoint ${endpointClass.getName()} cannot be deployed: ${fault}`);
}

/** What stands for an unported class is a token that is no constructor. */
function isPorted(endpointClass: JavaClass): boolean {
  return typeof tokenOf(endpointClass) === 'function';
}

/** A translated class names the class of its configurator. One that is written by hand has it in a static field. */
function configuratorOf(endpointClass: JavaClass): Configurator | undefined {
  const token = tokenOf(endpointClass);
  const Class = webSocketDetailsOf(token)?.configurator;
  const found = Class ? newInstance(classOf(Class)) : 'configurator' in token ? token.configurator : undefined;
  if (found === undefined || found instanceof Configurator) return found;
  throw undeployable(endpointClass, 'its configurator is not an instance of the class Configurator of webxml/java');
}

function factoryOf(config: ServerEndpointConfig): DeployedEndpoint['create'] {
  const endpointClass = config.getEndpointClass();
  if (!isPorted(endpointClass)) return undefined;
  const token = tokenOf(endpointClass);
  const instantiate = (): unknown => config.getConfigurator().getEndpointInstance(endpointClass);
  if (isSubtype(token, Endpoint)) return () => instantiate() as Endpoint;
  const methods = webSocketDetailsOf(token)?.methods;
  if (methods) {
    const fault = methodsFault(methods, config.getDecoders());
    if (fault !== undefined) throw undeployable(endpointClass, fault);
    return (session) => new AnnotatedEndpoint(instantiate(), methods, session);
  }
  if (!PLAIN_METHODS.some((name) => 'prototype' in token && hasMethod(token.prototype, name)))
    throw undeployable(endpointClass, `it has none of the methods ${PLAIN_METHODS.join(', ')}`);
  // A check that is never called would admit every origin.
  if ('checkOrigin' in token || ('prototype' in token && hasMethod(token.prototype, 'checkOrigin')))
    throw undeployable(endpointClass, 'checkOrigin belongs to a Configurator in its static field "configurator"');
  return (session) => new PlainEndpoint(instantiate(), session);
}
