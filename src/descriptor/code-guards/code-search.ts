import { error, warning } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { LibraryJar } from '../archive/library.js';
import type { Deployment } from '../deployment.js';
import type { Descriptor, ServletDeclaration } from '../model.js';
import { classFolders, findPort } from '../ports/port-files.js';
import type { Reading } from '../reading.js';
import { constraintsFor } from '../servlet-security.js';
import { Layer } from '../web/layer.js';
import { mergeLayers } from '../web/merge.js';
import {
  addFilter,
  addServlet,
  componentName,
  multipartConfigOf,
  servletSecurityOf,
} from './annotated-declarations.js';
import { distinctGuards, filterGuard, securityGuard } from './annotated-guards.js';
import { AnnotationFault } from './annotation-elements.js';
import { ApplicationClasses, type LooseCode } from './application-classes.js';
import { findEndpoints } from './endpoints.js';
import type { JavaClass } from './java-class.js';
import { initializerGuards } from './initializers.js';

/**
 * Applies the annotations of the classes that are ported or bound, as Tomcat merges them. A guard that is declared in
 * code and is not ported becomes a `CodeGuard`, which stops the start.
 */
export class CodeSearch {
  readonly #classes: ApplicationClasses;
  readonly #folders: readonly string[];
  /** The classes whose annotations have been looked at. The first of a name hides the others. */
  readonly #seen = new Set<string>();
  readonly #appliedFilters = new Set<string>();
  readonly #annotatedOnly = new Set<string>();
  /**
   * Whether an unported servlet gets its patterns. It must keep them from a ported servlet with a wider pattern.
   * But where no annotated servlet runs at all, the paths are left to whatever the descriptor maps.
   */
  readonly #mapsUnported: boolean;

  constructor(
    private readonly library: readonly LibraryJar[],
    loose: LooseCode,
    private readonly reading: Reading,
  ) {
    const { options, application } = reading;
    const classes = (this.#classes = new ApplicationClasses(library, loose, reading));
    this.#folders = classFolders(options, application.root?.path);
    this.#mapsUnported =
      options.fallback !== undefined ||
      options.withTomcat !== undefined ||
      classes.own.some((type) => {
        const annotation = type.annotations.get('WebServlet');
        return annotation && this.#runs(type.name, componentName(type, annotation, 'name'));
      });
  }

  /** Adds the annotations of the application's own classes to `web.xml`, or those of a jar to its fragment. */
  readonly annotate = (layer: Layer, jar?: string): void => {
    const target = jar === undefined ? layer : new Layer();
    for (const type of jar === undefined ? this.#classes.own : this.#classes.annotatedIn(jar)) {
      if (type.annotations.size === 0 || this.#seen.has(type.name)) continue;
      this.#seen.add(type.name);
      this.#addFilter(type, target);
      if (this.#isReplacedAsGuard(type)) continue;
      this.#addServlet(type, target);
      this.#addListener(type, target, layer);
    }
    if (target !== layer) mergeLayers(layer, [target], this.reading.report);
  };

  /** @param orderedJars Those that an absolute ordering keeps. It hides initializers too, unlike `metadata-complete`. */
  finish(
    merged: Descriptor,
    orderedJars: readonly string[],
  ): Pick<Deployment, 'descriptor' | 'codeGuards' | 'endpoints' | 'annotatedOnly'> {
    const [classes, { reading }] = [this.#classes, this];
    const secured = new Set<string>();
    let descriptor: Descriptor = {
      ...merged,
      servlets: merged.servlets.map((servlet) => this.#withMultipart(servlet)),
    };
    if (!merged.metadataComplete)
      for (const servlet of descriptor.servlets) descriptor = this.#secure(servlet, descriptor, secured);

    const scanned = merged.metadataComplete
      ? []
      : [...classes.own, ...orderedJars.flatMap((jar) => classes.annotatedIn(jar))];
    const annotated = scanned.filter(({ annotations }) => annotations.size > 0);
    // A declared servlet's @ServletSecurity counts wherever its class lies, even in a jar that is not scanned.
    const servlets = merged.metadataComplete
      ? []
      : merged.servlets.flatMap(({ className }) => classes.index.find(className.text) ?? []);
    const codeGuards = distinctGuards([
      ...annotated.flatMap(
        (type) => (!this.#appliedFilters.has(type.name) && filterGuard(type, descriptor, reading.report)) || [],
      ),
      ...[...annotated, ...servlets].flatMap(
        (type) => (!secured.has(type.name) && securityGuard(type, descriptor, classes.index)) || [],
      ),
      ...initializerGuards(classes, this.library, orderedJars, reading),
    ]);
    const endpoints = findEndpoints(classes, orderedJars);
    for (const { className } of endpoints) this.#annotatedOnly.add(className.text);
    return { descriptor, codeGuards, endpoints, annotatedOnly: this.#annotatedOnly };
  }

  #addFilter(type: JavaClass, layer: Layer): void {
    const annotation = type.annotations.get('WebFilter');
    if (!annotation || !this.#runs(type.name, componentName(type, annotation, 'filterName'))) return;
    // If only its patterns are unknown, it can still run as a guard on every path.
    const isPatternsOnly = Object.keys(annotation).every((element) => element === 'value' || element === 'urlPatterns');
    const isApplied = this.#attempt(
      type,
      'WebFilter',
      !isPatternsOnly,
      () => (addFilter(type, annotation, layer), true),
    );
    if (isApplied) this.#appliedFilters.add(type.name);
  }

  #addServlet(type: JavaClass, layer: Layer): void {
    const annotation = type.annotations.get('WebServlet');
    if (!annotation) return;
    const name = componentName(type, annotation, 'name');
    const runs = this.#runs(type.name, name);
    const isDeclared = [...layer.servlets.values()].some(({ code }) => code?.className.text === type.name);
    const isNew = this.#attempt(type, 'WebServlet', runs, () =>
      addServlet(type, annotation, layer, runs || this.#mapsUnported),
    );
    if (isNew) this.#annotatedOnly.add(name);
    if (!runs && !isDeclared) this.#warnUnported(type, 'WebServlet');
  }

  #addListener(type: JavaClass, target: Layer, declaring: Layer): void {
    if (!type.annotations.has('WebListener') || declaring.listeners.some(({ text }) => text === type.name)) return;
    target.listeners.push({ text: type.name, at: type.at });
    this.#annotatedOnly.add(type.name);
    if (!this.#runs(type.name, type.name)) this.#warnUnported(type, 'WebListener');
  }

  /** Tomcat reads this annotation when it loads the servlet, so `metadata-complete` does not hide it. */
  #withMultipart(servlet: ServletDeclaration): ServletDeclaration {
    const type = servlet.multipart ? undefined : this.#classes.index.find(servlet.className.text);
    const annotation = type?.annotations.get('MultipartConfig');
    if (!type || !annotation || !this.#runs(type.name, servlet.name.text)) return servlet;
    return {
      ...servlet,
      multipart: this.#attempt(type, 'MultipartConfig', true, () => multipartConfigOf(type, annotation)),
    };
  }

  /** Turns `@ServletSecurity` into constraints if every servlet of the class runs, and then notes the class. */
  #secure(servlet: ServletDeclaration, descriptor: Descriptor, secured: Set<string>): Descriptor {
    const type = this.#classes.index.find(servlet.className.text);
    const annotation = type && this.#classes.index.inherited(type, 'ServletSecurity');
    if (!type || !annotation || this.#isReplacedAsGuard(type)) return descriptor;
    const sameClass = descriptor.servlets.filter(({ className }) => className.text === type.name);
    if (!sameClass.every(({ name }) => this.#runs(type.name, name.text))) return descriptor;
    const security = this.#attempt(type, 'ServletSecurity', true, () => servletSecurityOf(type, annotation));
    if (!security) return descriptor;
    secured.add(type.name);
    const mappings = descriptor.servletMappings.filter(({ servletName }) => servletName.text === servlet.name.text);
    const patterns = mappings.map(({ urlPattern }) => urlPattern.text);
    const { constraints } = constraintsFor(security, patterns, descriptor.constraints, type.at);
    return {
      ...descriptor,
      servlets: descriptor.servlets.map((each) => (each === servlet ? { ...each, security } : each)),
      constraints: [...descriptor.constraints, ...constraints],
    };
  }

  /** Whether something on Node stands for the component. */
  #runs(className: string, name: string): boolean {
    const { bind = {}, skip = [] } = this.reading.options;
    const replaced = [name, className].find((key) => Object.hasOwn(bind, key) || skip.includes(key));
    return replaced === undefined ? findPort(className, this.#folders) !== undefined : !skip.includes(replaced);
  }

  /** `--bind` and `--skip` reach a guard by the name of its class, which must then name nothing else. */
  #isReplacedAsGuard(type: JavaClass): boolean {
    const { bind = {}, skip = [] } = this.reading.options;
    if (!Object.hasOwn(bind, type.name) && !skip.includes(type.name)) return false;
    return type.annotations.has('WebFilter') || this.#classes.index.inherited(type, 'ServletSecurity') !== undefined;
  }

  #attempt<Result>(type: JavaClass, annotation: string, isNeeded: boolean, apply: () => Result): Result | undefined {
    try {
      return apply();
    } catch (thrown) {
      if (!(thrown instanceof AnnotationFault)) throw thrown;
      const message = `the @${annotation} of ${quote(type.name)} cannot be applied: ${thrown.message}`;
      const fix = 'Correct it, or state it in the servletAnnotations field of the port.';
      if (isNeeded) this.reading.report(error('ANNOTATION_INVALID', type.at, message, fix));
      return undefined;
    }
  }

  #warnUnported({ name, at }: JavaClass, annotation: string): void {
    const message = `${quote(name)}, which its @${annotation} declares, does not run on Node because it has no port`;
    this.reading.report(warning('ANNOTATION_IGNORED', at, message, 'Port the class, or stand in for it with --bind.'));
  }
}
