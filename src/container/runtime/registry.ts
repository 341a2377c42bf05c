import { startOf, type Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import {
  DISPATCHER_TYPES,
  type ComponentDeclaration,
  type Descriptor,
  type DispatcherType,
  type FilterMapping,
  type MultipartConfig,
  type ServletDeclaration,
  type ServletSecurity,
} from '../../descriptor/model.js';
import { constraintsFor, securityFault } from '../../descriptor/servlet-security.js';
import { IllegalArgumentException, IllegalStateException } from '../../servlet/exceptions.js';
import type { FilterRegistration, Registration, ServletRegistration } from '../../servlet/registrations.js';

/** The descriptor as listeners change it while the application starts. The application is then planned again. */
export class Registry {
  /** The classes and instances that were given in place of a class name, under the names made up for them. */
  readonly bindings: Record<string, object> = {};
  #descriptor: Descriptor;
  #isOpen = true;
  /** How many mappings have been put before those of the descriptor. */
  #leadingMappings = 0;

  constructor(private readonly original: Descriptor) {
    this.#descriptor = original;
  }

  get descriptor(): Descriptor {
    return this.#descriptor;
  }

  /** Ends the changes, and says whether there were any. */
  close(): boolean {
    this.#isOpen = false;
    return this.#descriptor !== this.original;
  }

  assertOpen(): void {
    if (!this.#isOpen)
      throw new IllegalStateException("only a listener's contextInitialized can change the configuration");
  }

  change(changes: Partial<Descriptor>): void {
    this.assertOpen();
    this.#descriptor = { ...this.#descriptor, ...changes };
  }

  locate(text: string): Located {
    if (typeof text !== 'string')
      throw new IllegalArgumentException(`a string is needed, and ${String(text)} was given`);
    return { text, at: startOf(this.original.file) };
  }

  /** Gives `null` if the name is taken. */
  addFilter(name: string, filter: string | object): FilterRegistration | null {
    this.assertOpen();
    if (this.filter(name)) return null;
    this.change({ filters: [...this.#descriptor.filters, this.#declare(name, filter)] });
    return this.filter(name);
  }

  /** Gives `null` if the name is taken, unless Tomcat's defaults have it. */
  addServlet(name: string, servlet: string | object): ServletRegistration | null {
    this.assertOpen();
    if (this.servlet(name) && !this.isDefault(name)) return null;
    const others = this.#descriptor.servlets.filter((each) => each.name.text !== name);
    const { security } = this.original.servlets.find((each) => each.security && isClassOf(servlet, each)) ?? {};
    this.change({ servlets: [...others, { ...this.#declare(name, servlet), enabled: true, roleRefs: [], security }] });
    return this.servlet(name);
  }

  addListener(listener: string | object): void {
    this.change({ listeners: [...this.#descriptor.listeners, this.#classNameOf(listener)] });
  }

  filter(name: string): FilterRegistration | null {
    return this.#descriptor.filters.some((each) => each.name.text === name) ? new RegisteredFilter(this, name) : null;
  }

  servlet(name: string): ServletRegistration | null {
    return this.#descriptor.servlets.some((each) => each.name.text === name) ? new RegisteredServlet(this, name) : null;
  }

  /** Whether a servlet comes from `conf/web.xml`, so that the application may take its name or its patterns. */
  isDefault(servletName: string): boolean {
    return this.#descriptor.servlets.some(({ name, isDefault }) => name.text === servletName && isDefault);
  }

  addFilterMapping(mapping: FilterMapping, isMatchAfter: boolean): void {
    const { filterMappings } = this.#descriptor;
    const index = isMatchAfter ? filterMappings.length : this.#leadingMappings++;
    this.change({ filterMappings: filterMappings.toSpliced(index, 0, mapping) });
  }

  /** Tomcat refuses the same patterns here as in a descriptor. */
  locatePatterns(patterns: readonly string[]): Located[] {
    const located = patterns.map((pattern) => this.locate(pattern));
    const invalid = patterns.find((text) => !/^(?:|\*\.[^/\r\n]*|\/(?!.*\*\.).*)$/.test(text));
    if (invalid !== undefined) throw new IllegalArgumentException(`${quote(invalid)} is not a URL pattern`);
    return located;
  }

  #declare(name: string, code: string | object): ComponentDeclaration {
    if (!name) throw new IllegalArgumentException('a filter or a servlet needs a name');
    const located = this.locate(name);
    return { name: located, className: this.#classNameOf(code), params: [], at: located.at };
  }

  #classNameOf(code: string | object): Located {
    if (typeof code === 'string' || !code) return this.locate(code);
    const { name } = typeof code === 'function' ? code : (code.constructor ?? Object);
    const className = `${name}#${Object.keys(this.bindings).length + 1}`;
    this.bindings[className] = code;
    return this.locate(className);
  }
}

/**
 * Tomcat applies `@ServletSecurity` to a servlet that is added by its class, and not to an instance. A secured class
 * that nothing declares has stopped the start already.
 */
function isClassOf(code: string | object, { className }: ServletDeclaration): boolean {
  return (
    code === className.text || (typeof code === 'function' && code.name === className.text.replace(/^.*[.$]/s, ''))
  );
}

abstract class RegisteredComponent<Declaration extends ComponentDeclaration> implements Registration {
  constructor(
    protected readonly registry: Registry,
    private readonly name: string,
  ) {}

  protected abstract get declarations(): readonly Declaration[];
  protected abstract set declarations(declarations: readonly Declaration[]);

  protected get declaration(): Declaration {
    return this.declarations.find(({ name }) => name.text === this.name) as Declaration;
  }

  protected change(changes: Partial<Declaration | ComponentDeclaration>): void {
    const { declaration } = this;
    this.declarations = this.declarations.map((each) => (each === declaration ? { ...each, ...changes } : each));
  }

  getName(): string {
    return this.name;
  }
  getClassName(): string {
    return this.declaration.className.text.replace(/#\d+$/, '');
  }
  getInitParameter(name: string): string | null {
    return this.getInitParameters().get(name) ?? null;
  }
  getInitParameters(): Map<string, string> {
    return new Map(this.declaration.params.map(({ name, value }) => [name.text, value.text]));
  }
  setInitParameter(name: string, value: string): boolean {
    return this.setInitParameters([[name, value]]).size === 0;
  }
  setInitParameters(parameters: Iterable<readonly [string, string]>): Set<string> {
    const { registry } = this;
    const added = Array.from(parameters, ([name, value]) => ({
      name: registry.locate(name),
      value: registry.locate(value),
    }));
    const conflicts = added.map(({ name }) => name.text).filter((name) => this.getInitParameter(name) !== null);
    if (conflicts.length === 0) this.change({ params: [...this.declaration.params, ...added] });
    return new Set(conflicts);
  }
  setAsyncSupported(asyncSupported: boolean): void {
    this.change({ asyncSupported });
  }
}

class RegisteredFilter extends RegisteredComponent<ComponentDeclaration> implements FilterRegistration {
  protected get declarations(): readonly ComponentDeclaration[] {
    return this.registry.descriptor.filters;
  }
  protected set declarations(filters: readonly ComponentDeclaration[]) {
    this.registry.change({ filters });
  }

  addMappingForUrlPatterns(
    dispatchers: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    ...patterns: string[]
  ): void {
    const urlPatterns = this.registry.locatePatterns(patterns.map((pattern) => (pattern === '*' ? '/*' : pattern)));
    this.#addMapping(dispatchers, isMatchAfter, urlPatterns, []);
  }
  addMappingForServletNames(
    dispatchers: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    ...names: string[]
  ): void {
    this.#addMapping(
      dispatchers,
      isMatchAfter,
      [],
      names.map((name) => this.registry.locate(name)),
    );
  }
  getUrlPatternMappings(): string[] {
    return this.#mappings().flatMap(({ urlPatterns }) => urlPatterns.map(({ text }) => text));
  }
  getServletNameMappings(): string[] {
    return this.#mappings().flatMap(({ servletNames }) => servletNames.map(({ text }) => text));
  }

  #mappings(): FilterMapping[] {
    return this.registry.descriptor.filterMappings.filter(({ filterName }) => filterName.text === this.getName());
  }

  #addMapping(
    given: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    urlPatterns: Located[],
    servletNames: Located[],
  ): void {
    if (urlPatterns.length + servletNames.length === 0)
      throw new IllegalArgumentException('a mapping needs a pattern or a servlet name');
    const dispatchers = [...(given ?? [])];
    // A filter that is mapped to a misspelt dispatcher would never run.
    const unknown = dispatchers.find((type) => !DISPATCHER_TYPES.includes(type));
    if (unknown !== undefined) throw new IllegalArgumentException(`${quote(String(unknown))} is not a dispatcher type`);
    if (dispatchers.length === 0) dispatchers.push('REQUEST');
    const { name: filterName, at } = this.declaration;
    this.registry.addFilterMapping({ filterName, urlPatterns, servletNames, dispatchers, at }, isMatchAfter);
  }
}

class RegisteredServlet extends RegisteredComponent<ServletDeclaration> implements ServletRegistration {
  protected get declarations(): readonly ServletDeclaration[] {
    return this.registry.descriptor.servlets;
  }
  protected set declarations(servlets: readonly ServletDeclaration[]) {
    this.registry.change({ servlets });
  }

  addMapping(...patterns: string[]): Set<string> {
    const { registry } = this;
    const { name: servletName } = this.declaration;
    const added = registry.locatePatterns(patterns).map((urlPattern) => ({ servletName, urlPattern }));
    const { servletMappings } = registry.descriptor;
    const replaced = servletMappings.filter(({ urlPattern }) => patterns.includes(urlPattern.text));
    const conflicts = replaced.filter((mapping) => !registry.isDefault(mapping.servletName.text));
    if (conflicts.length > 0) return new Set(conflicts.map(({ urlPattern }) => urlPattern.text));
    registry.change({ servletMappings: [...servletMappings.filter((each) => !replaced.includes(each)), ...added] });
    const { security } = this.declaration;
    if (security) this.#constrain(security, patterns);
    return new Set();
  }
  getMappings(): string[] {
    const own = this.registry.descriptor.servletMappings.filter(
      ({ servletName }) => servletName.text === this.getName(),
    );
    return own.map(({ urlPattern }) => urlPattern.text);
  }
  setLoadOnStartup(loadOnStartup: number): void {
    this.change({ loadOnStartup });
  }
  setMultipartConfig({
    location,
    maxFileSize = -1,
    maxRequestSize = -1,
    fileSizeThreshold = 0,
  }: Partial<MultipartConfig>): void {
    this.change({ multipart: { location, maxFileSize, maxRequestSize, fileSizeThreshold, at: this.declaration.at } });
  }
  setServletSecurity(security: ServletSecurity): Set<string> {
    const fault = securityFault(security);
    if (fault !== undefined) throw new IllegalArgumentException(`the security of a servlet is invalid: ${fault}`);
    this.change({ security });
    return new Set(this.#constrain(security, this.getMappings()));
  }

  #constrain(security: ServletSecurity, patterns: readonly string[]): string[] {
    const existing = this.registry.descriptor.constraints;
    const { constraints, conflicts } = constraintsFor(security, patterns, existing, this.declaration.at);
    this.registry.change({ constraints: [...existing, ...constraints] });
    return conflicts;
  }
}
