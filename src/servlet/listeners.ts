import { orElse, type Awaitable } from '../core/awaitable.js';
import type { BaseRequest } from './base.js';
import type { HttpServletRequest, HttpSession, ServletContext } from './http-request.js';

export interface ServletContextEvent {
  getServletContext(): ServletContext;
}

export interface HttpSessionEvent {
  getSession(): HttpSession;
}

export interface ServletRequestEvent extends ServletContextEvent {
  getServletRequest(): HttpServletRequest;
}

/** It is also the event of the context, session or request that holds the attribute. */
export interface AttributeEvent extends ServletContextEvent, Partial<HttpSessionEvent> {
  getServletRequest?(): HttpServletRequest;
  getName(): string;
  /** The new value of an added attribute, and else the old one. */
  getValue(): unknown;
}

/** All of Jakarta's listener interfaces in one: a class has the methods that it needs. */
export interface Listener {
  contextInitialized?(event: ServletContextEvent): Awaitable<void>;
  contextDestroyed?(event: ServletContextEvent): Awaitable<void>;
  requestInitialized?(event: ServletRequestEvent): Awaitable<void>;
  requestDestroyed?(event: ServletRequestEvent): Awaitable<void>;
  sessionCreated?(event: HttpSessionEvent): Awaitable<void>;
  sessionDestroyed?(event: HttpSessionEvent): Awaitable<void>;
  sessionIdChanged?(event: HttpSessionEvent, oldSessionId: string): Awaitable<void>;
  /** Whose attributes the next three hear of. Java tells that by the type of their argument. */
  readonly attributesOf?: 'context' | 'session' | 'request';
  attributeAdded?(event: AttributeEvent): Awaitable<void>;
  attributeReplaced?(event: AttributeEvent): Awaitable<void>;
  attributeRemoved?(event: AttributeEvent): Awaitable<void>;
}

/** A value that is told when it is put into a session, and when it leaves it. */
export interface HttpSessionBindingListener {
  valueBound?(event: AttributeEvent & HttpSessionEvent): Awaitable<void>;
  valueUnbound?(event: AttributeEvent & HttpSessionEvent): Awaitable<void>;
}

export class Listeners {
  /** In the order of the descriptor. */
  readonly all: Listener[] = [];

  /** @param onFailure Hears of what a listener throws where that must not fail the request. */
  constructor(private readonly onFailure: (thrown: unknown) => void) {}

  /** Calls each without waiting for it. */
  notify(call: (listener: Listener) => Awaitable<void>, order: 'forward' | 'reverse' = 'forward'): void {
    for (const listener of order === 'forward' ? this.all : this.all.toReversed()) {
      void orElse(() => call(listener), this.onFailure);
    }
  }

  /** Calls an object that is not one of `all`, without waiting for it. */
  notifyOne(call: () => Awaitable<void>): void {
    void orElse(call, this.onFailure);
  }

  /** A listener that throws here fails the request, since it may be a guard. */
  async announceRequest(request: { event(): ServletRequestEvent } & Pick<BaseRequest, 'onEnd'>): Promise<void> {
    const event = request.event();
    for (const listener of this.all) await listener.requestInitialized?.(event);
    request.onEnd(() => this.notify((listener) => listener.requestDestroyed?.(event), 'reverse'));
  }

  /** Sets an attribute, or removes it for `null` or `undefined`, and tells those who listen. */
  setAttribute(
    holder: AttributeHolder,
    attributes: Map<string, unknown>,
    name: string,
    value: unknown,
    beforeListeners?: () => void,
  ): void {
    const old = this.all.length > 0 ? attributes.get(name) : undefined;
    if (value == null) attributes.delete(name);
    else attributes.set(name, value);
    beforeListeners?.();
    if (this.all.length === 0 || (old ?? value) == null) return;

    const event = { ...holder.event(), getName: () => name, getValue: () => old ?? value };
    this.notify((listener) => {
      if (listener.attributesOf !== holder.kind) return undefined;
      if (value == null) return listener.attributeRemoved?.(event);
      return old === undefined ? listener.attributeAdded?.(event) : listener.attributeReplaced?.(event);
    });
  }
}

export interface AttributeHolder {
  readonly kind: Listener['attributesOf'];
  event(): Omit<AttributeEvent, 'getName' | 'getValue'>;
}
