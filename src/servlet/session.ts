import type { Awaitable } from '../core/awaitable.js';
import type { StoredSession } from '../store/store.js';
import { UnreadableAttribute } from '../store/unreadable-attribute.js';
import { IllegalStateException } from './exceptions.js';
import type { HandsOut } from './handed-promise.js';
import type { HttpSession, ServletContext } from './http-request.js';
import type {
  AttributeHolder,
  HttpSessionBindingListener,
  HttpSessionEvent,
  Listeners,
  ServletContextEvent,
} from './listeners.js';

export class Session implements HttpSession, AttributeHolder {
  readonly kind = 'session';
  /** The request that opened it. */
  request: HandsOut | undefined;
  #ending = false;

  constructor(
    readonly stored: StoredSession,
    private readonly servletContext: ServletContext,
    private readonly listeners: Listeners,
  ) {}

  getId(): string {
    return this.stored.id;
  }
  getServletContext(): ServletContext {
    return this.servletContext;
  }
  getCreationTime(): number {
    return this.#live().createdAt;
  }
  getLastAccessedTime(): number {
    return this.#live().lastAccessedAt;
  }
  getMaxInactiveInterval(): number {
    return this.stored.maxInactiveSeconds;
  }
  setMaxInactiveInterval(seconds: number): void {
    this.stored.maxInactiveSeconds = seconds;
  }
  isNew(): boolean {
    return this.#live().isNew;
  }
  getAttribute(name: string): unknown {
    const value = this.#live().attributes.get(name);
    return value instanceof UnreadableAttribute ? value.read() : (value ?? null);
  }
  getAttributeNames(): string[] {
    return [...this.#live().attributes.keys()];
  }
  setAttribute(name: string, value: unknown): void {
    const stored = this.#live();
    stored.checkAttribute?.(name, value ?? null);
    const old = stored.attributes.get(name);
    if (value !== old) this.#tell(value, 'valueBound', name);
    const unbind = value !== old && isBindingListener(old) ? () => this.#tell(old, 'valueUnbound', name) : undefined;
    this.listeners.setAttribute(this, stored.attributes, name, value, unbind);
  }
  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }

  invalidate(): Awaitable<void> {
    const stored = this.#live();
    if (this.#ending) return undefined;
    this.announceEnd();
    const destroyed = stored.destroy();
    return this.request ? this.request.handOut('invalidate', destroyed) : destroyed;
  }

  /** Listeners hear of the end while the attributes can still be read. */
  announceEnd(): void {
    if (this.listeners.all.length === 0 && ![...this.stored.attributes.values()].some(isBindingListener)) return;
    this.#ending = true;
    this.listeners.notify((listener) => listener.sessionDestroyed?.(this.event()), 'reverse');
    if (this.stored.isValid) for (const name of this.getAttributeNames()) this.removeAttribute(name);
  }

  event(): HttpSessionEvent & ServletContextEvent {
    return { getSession: () => this, getServletContext: () => this.servletContext };
  }

  #tell(value: unknown, method: keyof HttpSessionBindingListener, name: string): void {
    if (!isBindingListener(value)) return;
    this.listeners.notifyOne(() => value[method]?.({ ...this.event(), getName: () => name, getValue: () => value }));
  }

  #live(): StoredSession {
    if (!this.stored.isValid) throw new IllegalStateException('the session has been invalidated');
    return this.stored;
  }
}

function isBindingListener(value: unknown): value is HttpSessionBindingListener {
  return typeof value === 'object' && value !== null && ('valueBound' in value || 'valueUnbound' in value);
}
