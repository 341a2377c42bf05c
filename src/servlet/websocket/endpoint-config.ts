// The classes that an application extends or builds to configure an endpoint.
import type { Awaitable } from '../../core/awaitable.js';
import { ArrayList } from '../../java/library/collections/array-lists.js';
import type { JavaSet } from '../../java/library/collections/collection.js';
import { ConcurrentHashMap } from '../../java/library/collections/hash-maps.js';
import type { List } from '../../java/library/collections/list.js';
import type { JavaMap } from '../../java/library/collections/map.js';
import type { JavaClass } from '../../java/library/lang/class.js';
import { javaClass, javaInterface } from '../../java/library/lang/classes.js';
import { IllegalArgumentException } from '../../java/library/lang/exceptions.js';
import type { Throwable } from '../../java/library/lang/throwable.js';
import type { CloseReason } from './close-reason.js';
import {
  EndpointConfig,
  WebSocketContainer,
  type HandshakeRequest,
  type HandshakeResponse,
  type WebSocketSession,
} from './types.js';

export abstract class Endpoint {
  abstract onOpen(session: WebSocketSession, config: EndpointConfig): Awaitable<void>;

  onClose(_session: WebSocketSession, _reason: CloseReason): Awaitable<void> {}
  onError(_session: WebSocketSession, _thrown: Throwable): Awaitable<void> {}
}

export function newInstance<T>(Class: JavaClass<T>): T {
  return new (Class.token() as new () => T)();
}

export class Configurator {
  getNegotiatedSubprotocol(supported: List<string>, requested: List<string>): string | null {
    return [...requested].find((name) => supported.contains(name)) ?? '';
  }
  checkOrigin(_origin: string | null): Awaitable<boolean> {
    return true;
  }
  modifyHandshake(
    _config: ServerEndpointConfig,
    _request: HandshakeRequest,
    _response: HandshakeResponse,
  ): Awaitable<void> {}
  getEndpointInstance<T>(Class: JavaClass<T>): T | null {
    return newInstance(Class);
  }
}

export interface EndpointSettings {
  readonly endpointClass: JavaClass;
  readonly path: string;
  readonly subprotocols: readonly string[];
  readonly encoders: readonly JavaClass[];
  readonly decoders: readonly JavaClass[];
  readonly configurator: Configurator;
}

export class ServerEndpointConfig implements EndpointConfig {
  readonly #settings: EndpointSettings;
  readonly #userProperties = new ConcurrentHashMap<string, unknown>();

  constructor(settings: EndpointSettings) {
    this.#settings = settings;
  }

  /** Each handshake gets a copy, so that what a configurator notes for one client is not seen by another. */
  forConnection(): ServerEndpointConfig {
    const copy = new ServerEndpointConfig(this.#settings);
    copy.#userProperties.putAll(this.#userProperties);
    return copy;
  }

  getEndpointClass(): JavaClass {
    return this.#settings.endpointClass;
  }
  getPath(): string {
    return this.#settings.path;
  }
  getSubprotocols(): List<string> {
    return new ArrayList(this.#settings.subprotocols);
  }
  getEncoders(): List<JavaClass> {
    return new ArrayList(this.#settings.encoders);
  }
  getDecoders(): List<JavaClass> {
    return new ArrayList(this.#settings.decoders);
  }
  getConfigurator(): Configurator {
    return this.#settings.configurator;
  }
  getUserProperties(): JavaMap<string, unknown> {
    return this.#userProperties;
  }
}

export class EndpointConfigBuilder {
  #settings: EndpointSettings;

  private constructor(endpointClass: JavaClass, path: string) {
    const configurator = new Configurator();
    this.#settings = { endpointClass, path, subprotocols: [], encoders: [], decoders: [], configurator };
  }

  static create(endpointClass: JavaClass, path: string): EndpointConfigBuilder {
    if (!path.startsWith('/')) throw new IllegalArgumentException("Path must start with '/'");
    return new EndpointConfigBuilder(endpointClass, path);
  }

  subprotocols(names: Iterable<string> | null): this {
    return this.#with({ subprotocols: [...(names ?? [])] });
  }
  encoders(classes: Iterable<JavaClass> | null): this {
    return this.#with({ encoders: [...(classes ?? [])] });
  }
  decoders(classes: Iterable<JavaClass> | null): this {
    return this.#with({ decoders: [...(classes ?? [])] });
  }
  configurator(configurator: Configurator | null): this {
    return this.#with({ configurator: configurator ?? new Configurator() });
  }
  build(): ServerEndpointConfig {
    return new ServerEndpointConfig(this.#settings);
  }

  #with(settings: Partial<EndpointSettings>): this {
    this.#settings = { ...this.#settings, ...settings };
    return this;
  }
}

export interface ServerApplicationConfig {
  getEndpointConfigs(scanned: JavaSet<JavaClass<Endpoint>>): JavaSet<ServerEndpointConfig> | null;
  getAnnotatedEndpointClasses(scanned: JavaSet<JavaClass>): JavaSet<JavaClass> | null;
}
export const ServerApplicationConfig = javaInterface<ServerApplicationConfig>(
  'jakarta.websocket.server.ServerApplicationConfig',
);

export interface ServerContainer extends WebSocketContainer {
  addEndpoint(endpoint: JavaClass | ServerEndpointConfig): void;
}
export const ServerContainer = javaInterface<ServerContainer>(
  'jakarta.websocket.server.ServerContainer',
  WebSocketContainer,
);

javaClass(Endpoint, 'jakarta.websocket.Endpoint');
javaClass(Configurator, 'jakarta.websocket.server.ServerEndpointConfig$Configurator');
javaClass(ServerEndpointConfig, 'jakarta.websocket.server.ServerEndpointConfig', { implements: [EndpointConfig] });
