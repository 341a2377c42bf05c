import fs from 'node:fs';
import type { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import type { Log } from '../../core/log.js';
import type { Line } from '../../core/tomcat-flags.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type { Descriptor, TrackingMode } from '../../descriptor/model.js';
import { IllegalArgumentException } from '../../servlet/exceptions.js';
import type { AttributeHolder, Listeners, ServletContextEvent } from '../../servlet/listeners.js';
import type {
  FilterRegistration,
  Registration,
  ServletRegistration,
  SessionCookieConfig,
} from '../../servlet/registrations.js';
import type { AsyncState, AsyncSupport, Request } from '../../servlet/request.js';
import type { RequestDispatcher, ServletContext } from '../../servlet/http-request.js';
import { AsyncRequest } from './async-context.js';
import type { Dispatchers } from './dispatcher.js';
import { logFailure } from './failures.js';
import type { Registry } from './registry.js';
import { RegisteredCookieConfig } from './session-cookie-config.js';
import type { DocumentRoot } from '../static/document-root.js';
import { mimeTypeOf } from '../static/mime-types.js';

export interface ContextParts {
  readonly deployment: Deployment;
  readonly tomcat: TomcatVersion;
  readonly root: DocumentRoot;
  readonly dispatchers: Dispatchers;
  readonly listeners: Listeners;
  readonly registry: Registry;
  readonly log: Log;
}

const SERVLET_VERSIONS: Record<Line, string> = {
  '7.0': '3.0',
  '8.0': '3.1',
  '8.5': '3.1',
  '9.0': '4.0',
  '10.0': '5.0',
  '10.1': '6.0',
  '11.0': '6.1',
};

export class ApplicationContext implements ServletContext, AttributeHolder, AsyncSupport {
  readonly kind = 'context';
  readonly #parts: ContextParts;
  readonly #attributes = new Map<string, unknown>();

  constructor(parts: ContextParts) {
    this.#parts = parts;
  }

  get #descriptor(): Descriptor {
    return this.#parts.registry.descriptor;
  }

  findBlocking(request: Request): string | undefined {
    return this.#parts.dispatchers.findBlocking(request);
  }
  createAsyncState(request: Request): AsyncState {
    return new AsyncRequest(request, this.#parts.dispatchers, this.#parts.deployment.server.connector.asyncTimeout);
  }

  event(): ServletContextEvent {
    return { getServletContext: () => this };
  }
  getContextPath(): string {
    return this.#parts.deployment.contextPath;
  }
  getServletContextName(): string | null {
    return this.#descriptor.displayName ?? null;
  }
  getServerInfo(): string {
    return `webxml (as Tomcat ${this.#parts.tomcat.name})`;
  }
  getInitParameter(name: string): string | null {
    return this.#descriptor.contextParams.find((param) => param.name.text === name)?.value.text ?? null;
  }
  getInitParameterNames(): string[] {
    return this.#descriptor.contextParams.map(({ name }) => name.text);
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
    return mimeTypeOf(this.#descriptor, file) ?? null;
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
    const servlet = this.#descriptor.servlets.find((declared) => declared.name.text === name);
    return servlet ? this.#parts.dispatchers.forServlet(servlet) : null;
  }
  getRequestCharacterEncoding(): string | null {
    return this.#descriptor.requestEncoding?.text ?? null;
  }
  getResponseCharacterEncoding(): string | null {
    return this.#descriptor.responseEncoding?.text ?? null;
  }
  getSessionTimeout(): number {
    return this.#descriptor.session.timeoutMinutes;
  }
  log(text: string | null, thrown?: unknown): void {
    const message = String(text);
    if (thrown == null) this.#parts.log({ level: 'info', message });
    else logFailure(this.#parts.log, message, thrown);
  }

  getMajorVersion(): number {
    return this.#version(undefined, 0);
  }
  getMinorVersion(): number {
    return this.#version(undefined, 1);
  }
  getEffectiveMajorVersion(): number {
    return this.#version(this.#descriptor.version, 0);
  }
  getEffectiveMinorVersion(): number {
    return this.#version(this.#descriptor.version, 1);
  }

  getSessionCookieConfig(): SessionCookieConfig {
    return new RegisteredCookieConfig(this.#parts.registry);
  }
  getDefaultSessionTrackingModes(): Set<TrackingMode> {
    return new Set(this.#parts.deployment.server.context.cookies ? ['COOKIE', 'URL'] : ['URL']);
  }
  getEffectiveSessionTrackingModes(): Set<TrackingMode> {
    const { trackingModes } = this.#descriptor.session;
    return trackingModes.length > 0 ? new Set(trackingModes) : this.getDefaultSessionTrackingModes();
  }
  setSessionTrackingModes(modes: Iterable<TrackingMode>): void {
    const trackingModes = [...modes];
    const supported = this.getDefaultSessionTrackingModes();
    // In the descriptor's model, an empty list means the defaults.
    if (trackingModes.length === 0 || !trackingModes.every((mode) => supported.has(mode))) {
      throw new IllegalArgumentException(`the tracking modes must be one or more of ${[...supported].join(' and ')}`);
    }
    this.#parts.registry.change({ session: { ...this.#descriptor.session, trackingModes } });
  }
  setSessionTimeout(timeoutMinutes: number): void {
    this.#parts.registry.change({ session: { ...this.#descriptor.session, timeoutMinutes } });
  }
  setInitParameter(name: string, value: string): boolean {
    const { registry } = this.#parts;
    registry.assertOpen();
    if (this.getInitParameter(name) !== null) return false;
    const added = { name: registry.locate(name), value: registry.locate(value) };
    registry.change({ contextParams: [...this.#descriptor.contextParams, added] });
    return true;
  }
  setRequestCharacterEncoding(encoding: string | null): void {
    const { registry } = this.#parts;
    registry.change({ requestEncoding: encoding === null ? undefined : registry.locate(encoding) });
  }
  setResponseCharacterEncoding(encoding: string | null): void {
    const { registry } = this.#parts;
    registry.change({ responseEncoding: encoding === null ? undefined : registry.locate(encoding) });
  }
  declareRoles(...roles: string[]): void {
    const { registry } = this.#parts;
    registry.change({ roles: [...this.#descriptor.roles, ...roles.map((role) => registry.locate(role))] });
  }

  addFilter(name: string, filter: string | object): FilterRegistration | null {
    return this.#parts.registry.addFilter(name, filter);
  }
  addServlet(name: string, servlet: string | object): ServletRegistration | null {
    return this.#parts.registry.addServlet(name, servlet);
  }
  addListener(listener: string | object): void {
    this.#parts.registry.addListener(listener);
  }
  getFilterRegistration(name: string): FilterRegistration | null {
    return this.#parts.registry.filter(name);
  }
  getServletRegistration(name: string): ServletRegistration | null {
    return this.#parts.registry.servlet(name);
  }
  getFilterRegistrations(): Map<string, FilterRegistration> {
    return byName(this.#descriptor.filters.map(({ name }) => this.getFilterRegistration(name.text)));
  }
  getServletRegistrations(): Map<string, ServletRegistration> {
    return byName(this.#descriptor.servlets.map(({ name }) => this.getServletRegistration(name.text)));
  }

  #version(declared: string | undefined, part: 0 | 1): number {
    const version = /^\d+\.\d+$/.test(declared ?? '') ? declared : SERVLET_VERSIONS[this.#parts.tomcat.line];
    return Number(version?.split('.')[part]);
  }
}

function byName<Found extends Registration>(registrations: readonly (Found | null)[]): Map<string, Found> {
  return new Map(registrations.flatMap((each) => (each ? [[each.getName(), each] as const] : [])));
}
