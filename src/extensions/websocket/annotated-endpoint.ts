// Calls the annotated methods of a translated class, or the methods of a hand-written one, for a session's events.
import { andThen, type Awaitable } from '../../core/awaitable.js';
import { ByteBuffer, doubleToString, floatToString, JavaString } from '../../java/library/index.js';
import { bufferOf } from '../../java/library/io/charset.js';
import type { JavaClass } from '../../java/library/lang/class.js';
import { hasMethod, javaClassDetails } from '../../java/library/lang/classes.js';
import { EOFException } from '../../java/library/lang/exceptions.js';
import { Throwable } from '../../java/library/lang/throwable.js';
import type { EndpointMethod, ParameterType } from '../../servlet/websocket/class-details.js';
import { CloseReason } from '../../servlet/websocket/close-reason.js';
import { Endpoint } from '../../servlet/websocket/endpoint-config.js';
import { EndpointConfig, WebSocketSession } from '../../servlet/websocket/types.js';
import { decodePathParameter, kindsOf, parserFor } from './coders.js';
import type { Session } from './session.js';

type Parameter = EndpointMethod['parameters'][number];

/** The one parameter, besides the session and path parameters, that each of these methods may have. */
const EVENT_TYPES = { open: EndpointConfig, close: CloseReason, error: Throwable };
const PARTIAL_TYPES: readonly ParameterType[] = [JavaString, ByteBuffer, Int8Array];

function isPathParameter(parameter: Parameter): parameter is Exclude<Parameter, ParameterType> {
  return typeof parameter === 'object' && 'pathParam' in parameter;
}

function ownParameters({ parameters }: EndpointMethod): ParameterType[] {
  return parameters.flatMap((each) => (isPathParameter(each) || each === WebSocketSession ? [] : [each]));
}

/** A `boolean` is the message if there is no other parameter, and else says whether the part is the last. */
function messageShapeOf(method: EndpointMethod): { type: ParameterType; takesParts: boolean } | undefined {
  const own = ownParameters(method);
  const type = own.find((each) => each !== 'boolean') ?? own[0];
  const takesParts = own.length === 2 && own.includes('boolean') && PARTIAL_TYPES.some((each) => each === type);
  return type && (own.length === 1 || takesParts) ? { type, takesParts } : undefined;
}

function methodFault(method: EndpointMethod, decoders: Iterable<JavaClass>): string | undefined {
  if (method.parameters.some((each) => isPathParameter(each) && !parserFor(each.type)))
    return 'has a @PathParam that is neither a string nor a primitive';
  if (method.on === 'message') {
    const shape = messageShapeOf(method);
    if (!shape) return 'must take exactly one message';
    return kindsOf(shape.type, decoders).length === 0 ? 'takes a type that no decoder gives' : undefined;
  }
  const own = ownParameters(method);
  const eventType = EVENT_TYPES[method.on];
  if (own.some((type) => type !== eventType)) return 'has a parameter that the container cannot supply';
  return method.on === 'error' && own.length === 0 ? 'lacks a Throwable parameter' : undefined;
}

/** Why Tomcat would refuse to deploy a class with these methods. */
export function methodsFault(methods: readonly EndpointMethod[], decoders: Iterable<JavaClass>): string | undefined {
  const taken = new Set<string>();
  for (const method of methods) {
    const fault = methodFault(method, decoders);
    if (fault !== undefined) return `its method ${method.method} ${fault}`;
    const type = method.on === 'message' ? messageShapeOf(method)?.type : undefined;
    for (const event of type ? kindsOf(type, decoders) : [method.on]) {
      if (taken.has(event)) return `it has two methods for the event "${event}"`;
      taken.add(event);
    }
  }
  return undefined;
}

/** A failure that the endpoint has no method for is logged, unless the client has merely gone. */
function logUnhandled(session: Session, thrown: Throwable): void {
  if (!(thrown instanceof EOFException)) session.logFailure('the endpoint', thrown);
}

function sendResult(session: Session, result: unknown): void {
  const remote = session.getBasicRemote();
  if (result == null) return;
  if (typeof result === 'string') remote.sendText(result);
  else if (result instanceof ByteBuffer || result instanceof Uint8Array) remote.sendBinary(result);
  else if (result instanceof Int8Array) remote.sendBinary(bufferOf(result));
  else remote.sendObject(result);
}

export class AnnotatedEndpoint extends Endpoint {
  constructor(
    private readonly instance: unknown,
    private readonly methods: readonly EndpointMethod[],
    private readonly session: Session,
  ) {
    super();
  }

  onOpen(_session: WebSocketSession, config: EndpointConfig): Awaitable<void> {
    const { session } = this;
    for (const method of this.methods) {
      const shape = method.on === 'message' && messageShapeOf(method);
      if (!shape) continue;
      session.inlet.add({
        decoding: session.coders.decodingFor(shape.type),
        takesParts: shape.takesParts,
        maxMessageSize: method.maxMessageSize,
        receive: (message, isLast) =>
          andThen(
            this.#call(method, (type) => (type === shape.type ? message : isLast)),
            (result) => sendResult(session, this.#withJavaText(method, result)),
          ),
      });
    }
    return this.#fire('open', config);
  }

  override onClose(_session: WebSocketSession, reason: CloseReason): Awaitable<void> {
    return this.#fire('close', reason);
  }

  override onError(_session: WebSocketSession, thrown: Throwable): Awaitable<void> {
    return this.methods.some(({ on }) => on === 'error')
      ? this.#fire('error', thrown)
      : logUnhandled(this.session, thrown);
  }

  #fire(event: EndpointMethod['on'], value: unknown): Awaitable<void> {
    const method = this.methods.find(({ on }) => on === event);
    return (
      method &&
      andThen(
        this.#call(method, () => value),
        () => undefined,
      )
    );
  }

  #call({ method, parameters }: EndpointMethod, valueOf: (type: ParameterType) => unknown): unknown {
    const { instance, session } = this;
    if (!hasMethod(instance, method)) throw new TypeError(`the endpoint has no method ${method}`);
    const values = parameters.map((parameter) => {
      if (!isPathParameter(parameter)) return parameter === WebSocketSession ? session : valueOf(parameter);
      return decodePathParameter(parameter.type, session.getPathParameters().get(parameter.pathParam) ?? undefined);
    });
    return instance[method]?.(...values);
  }

  /** A number alone does not tell that Java would write it as `1.0`. */
  #withJavaText({ method }: EndpointMethod, result: unknown): unknown {
    if (typeof result !== 'number') return result;
    const type = javaClassDetails(this.instance)?.returns[method];
    return type === 'double' ? doubleToString(result) : type === 'float' ? floatToString(result) : result;
  }
}

/** The methods of an endpoint that is written by hand. */
export const PLAIN_METHODS = ['onOpen', 'onMessage', 'onClose', 'onError'] as const;

export class PlainEndpoint extends Endpoint {
  constructor(
    private readonly instance: unknown,
    private readonly session: Session,
  ) {
    super();
  }

  onOpen(session: WebSocketSession, config: EndpointConfig): Awaitable<void> {
    const { instance } = this;
    if (hasMethod(instance, 'onMessage')) {
      this.session.inlet.add({
        decoding: { text: (text) => text, binary: (bytes) => bytes },
        takesParts: false,
        receive: (message) => andThen(instance.onMessage(message, session), (it) => sendResult(this.session, it)),
      });
    }
    return this.#fire('onOpen', config);
  }

  override onClose(_session: WebSocketSession, reason: CloseReason): Awaitable<void> {
    return this.#fire('onClose', reason);
  }

  override onError(_session: WebSocketSession, thrown: Throwable): Awaitable<void> {
    return hasMethod(this.instance, 'onError') ? this.#fire('onError', thrown) : logUnhandled(this.session, thrown);
  }

  #fire(method: (typeof PLAIN_METHODS)[number], value: unknown): Awaitable<void> {
    const { instance, session } = this;
    return hasMethod(instance, method) ? andThen(instance[method](session, value), () => undefined) : undefined;
  }
}
