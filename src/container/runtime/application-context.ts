import fs from 'node:fs';
import type { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import type { Log } from '../../core/log.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type { AttributeHolder, Listeners, ServletContextEvent } from '../../servlet/listeners.js';
import type { RequestDispatcher, ServletContext } from '../../servlet/servlet-context.js';
import type { Dispatchers } from './dispatcher.js';
import { logFailure } from './failures.js';
import type { DocumentRoot } from '../static/document-root.js';
import { mimeTypeOf } from '../static/mime-types.js';

export interface ContextParts {
  readonly deployment: Deployment;
  readonly tomcat: TomcatVersion;
  readonly root: DocumentRoot;
  readonly dispatchers: Dispatchers;
  readonly listeners: Listeners;
  readonly log: Log;
}

export class ApplicationContext implements ServletContext, AttributeHolder {
  readonly kind = 'context';
  readonly #parts: ContextParts;
  readonly #params: ReadonlyMap<string, string>;
  readonly #attributes = new Map<string, unknown>();

  constructor(parts: ContextParts) {
    this.#parts = parts;
    this.#params = new Map(parts.deployment.descriptor.contextParams.map(({ name, value }) => [name.text, value.text]));
  }

  event(): ServletContextEvent {
    return { getServletContext: () => this };
  }
  getContextPath(): string {
    return this.#parts.deployment.contextPath;
  }
  getServletContextName(): string | null {
    return this.#parts.deployment.descriptor.displayName ?? null;
  }
  getServerInfo(): string {
    return `webxml (as Tomcat ${this.#parts.tomcat.name})`;
  }
  getInitParameter(name: string): string | null {
    return this.#params.get(name) ?? null;
  }
  getInitParameterNames(): string[] {
    return [...this.#params.keys()];
  }
  getAttribute(name: string): unknown {
    return this.#attributes.get(name) ?? null;
  }
  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }
  setAttribute(name: string, value: unknown): void {
    this.#parts.listeners.setAttribute(this, this.#attributes, name, value);
  }
  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }
  getMimeType(file: string): string | null {
    return mimeTypeOf(this.#parts.deployment.descriptor, file) ?? null;
  }
  getRealPath(path: string): string | null {
    return this.#parts.root.realPath(path) ?? null;
  }
  getResource(path: string): URL | null {
    const resource = this.#parts.root.find(path);
    return resource ? pathToFileURL(resource.file) : null;
  }
  getResourceAsStream(path: string): Readable | null {
    const resource = this.#parts.root.find(path);
    return resource && !resource.isDirectory ? fs.createReadStream(resource.file) : null;
  }
  getResourcePaths(path: string): Set<string> | null {
    const names = this.#parts.root.list(path);
    return names ? new Set(names.map((name) => `${path.replace(/\/$/, '')}/${name}`)) : null;
  }
  getRequestDispatcher(path: string): RequestDispatcher | null {
    return this.#parts.dispatchers.forPath(path);
  }
  getNamedDispatcher(name: string): RequestDispatcher | null {
    const servlet = this.#parts.deployment.descriptor.servlets.find((declared) => declared.name.text === name);
    return servlet ? this.#parts.dispatchers.forServlet(servlet) : null;
  }
  getRequestCharacterEncoding(): string | null {
    return this.#parts.deployment.descriptor.requestEncoding?.text ?? null;
  }
  getResponseCharacterEncoding(): string | null {
    return this.#parts.deployment.descriptor.responseEncoding?.text ?? null;
  }
  getSessionTimeout(): number {
    return this.#parts.deployment.descriptor.session.timeoutMinutes;
  }
  log(message: string, thrown?: unknown): void {
    if (thrown === undefined) this.#parts.log({ level: 'info', message });
    else logFailure(this.#parts.log, message, thrown);
  }
}
