import type { Awaitable } from '../../../core/awaitable.js';
import { IllegalStateException } from '../../../servlet/exceptions.js';
import type { HttpSession, ServletContext } from '../../../servlet/http-request.js';
import type { SessionState } from '../messages.js';
import { Attributes, type CallParts } from './attributes.js';

/** Tomcat's session, as it was when the call began, with the changes that this call has made. */
export class BridgedSession implements HttpSession {
  isValid = true;
  #state: SessionState;
  readonly #attributes: Attributes;

  constructor(
    state: SessionState,
    private readonly call: CallParts,
    private readonly servletContext: ServletContext,
    private readonly invalidateInTomcat: () => Awaitable<void>,
  ) {
    this.#state = state;
    this.#attributes = new Attributes('session', call, state.attributes);
  }

  /** Whether the state is this session's, perhaps under a new id. */
  isDescribedBy({ id, creationTime }: SessionState): boolean {
    return this.isValid && (id === this.#state.id || creationTime === this.#state.creationTime);
  }

  update(state: SessionState, hasJavaRun: boolean): void {
    this.#state = state;
    if (hasJavaRun) this.#attributes.replaceAll(state.attributes);
  }

  getId(): string {
    return this.#state.id;
  }
  getServletContext(): ServletContext {
    return this.servletContext;
  }
  getCreationTime(): number {
    return this.#live().#state.creationTime;
  }
  getLastAccessedTime(): number {
    return this.#live().#state.lastAccessedTime;
  }
  getMaxInactiveInterval(): number {
    return this.#state.maxInactiveInterval;
  }
  setMaxInactiveInterval(seconds: number): void {
    if (this.isValid) this.call.connection.change('maxInactiveInterval', seconds);
    this.#state = { ...this.#state, maxInactiveInterval: seconds };
  }
  isNew(): boolean {
    return this.#live().#state.isNew;
  }
  getAttribute(name: string): unknown {
    return this.#live().#attributes.get(name);
  }
  getAttributeNames(): string[] {
    return this.#live().#attributes.names();
  }
  setAttribute(name: string, value: unknown): void {
    this.#live().#attributes.set(name, value);
  }
  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }
  invalidate(): Awaitable<void> {
    this.#live().isValid = false;
    return this.invalidateInTomcat();
  }

  #live(): this {
    if (!this.isValid) throw new IllegalStateException('the session has been invalidated');
    return this;
  }
}
