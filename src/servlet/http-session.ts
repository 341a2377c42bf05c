import type { Awaitable } from '../core/awaitable.js';
import type { ServletContext } from './servlet-context.js';

export interface HttpSession {
  getId(): string;
  getServletContext(): ServletContext;
  getCreationTime(): number;
  getLastAccessedTime(): number;
  /** In seconds. */
  getMaxInactiveInterval(): number;
  setMaxInactiveInterval(seconds: number): void;
  isNew(): boolean;
  getAttribute(name: string): unknown;
  getAttributeNames(): string[];
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
  invalidate(): Awaitable<void>;
}
