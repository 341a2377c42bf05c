import type { Descriptor, ServletDeclaration } from '../../descriptor/model.js';
import { extensionOf, parseUrlPattern } from '../../descriptor/url-pattern.js';
import type { Route } from '../../servlet/scope.js';
import type { DocumentRoot } from '../static/document-root.js';
import { PrefixMap } from './prefix-map.js';

interface Target {
  readonly servlet: ServletDeclaration;
  readonly pattern: string;
}

/** Chooses the servlet for a path inside the context: exact, then prefix, extension, welcome file and default. */
export class Router {
  readonly #exact = new Map<string, Target>();
  readonly #prefixes = new PrefixMap<Target>();
  readonly #extensions = new Map<string, Target>();
  readonly #welcomeFiles: readonly string[];
  #contextRoot: Target | undefined;
  #default: Target | undefined;

  constructor(
    { servlets, servletMappings, welcomeFiles }: Descriptor,
    private readonly root: DocumentRoot,
    /** The servlets that take a welcome file only if it exists. */
    private readonly resourceOnly: readonly string[],
  ) {
    this.#welcomeFiles = welcomeFiles;
    const byName = new Map(servlets.map((servlet) => [servlet.name.text, servlet]));
    for (const { servletName, urlPattern } of servletMappings) {
      const servlet = byName.get(servletName.text);
      if (servlet) this.#add({ servlet, pattern: urlPattern.text });
    }
  }

  route(path: string): Route {
    const route = this.#byPath(path) ?? this.#byExtension(path);
    return route ?? (path.endsWith('/') ? this.#byWelcomeFile(path) : undefined) ?? this.#byDefault(path);
  }

  #add(target: Target): void {
    const pattern = parseUrlPattern(target.pattern);
    if (pattern.kind === 'root') this.#contextRoot = target;
    else if (pattern.kind === 'default') this.#default = target;
    else if (pattern.kind === 'exact') this.#exact.set(pattern.path, target);
    else if (pattern.kind === 'prefix') this.#prefixes.set(pattern.prefix, target);
    else this.#extensions.set(pattern.extension, target);
  }

  #byPath(path: string): Route | undefined {
    if (path === '/' && this.#contextRoot) return routeTo(this.#contextRoot, 'CONTEXT_ROOT', path, '', '/');
    const exact = this.#exact.size > 0 ? this.#exact.get(path) : undefined;
    if (exact) return routeTo(exact, 'EXACT', path, path, null);
    const target = this.#prefixes.longestOf(path);
    if (!target) return undefined;
    // A folder of JSPs is not one servlet: each file is the servlet path, and the folder has welcome files.
    if (isJsp(target)) return path.endsWith('/') ? undefined : routeTo(target, 'PATH', path, path, null);
    const length = target.pattern.length - 2;
    return routeTo(target, 'PATH', path, path.slice(0, length), path.length > length ? path.slice(length) : null);
  }

  #byExtension(path: string): Route | undefined {
    const extension = extensionOf(path);
    const target = extension === undefined ? undefined : this.#extensions.get(extension);
    return target && routeTo(target, 'EXTENSION', path, path, null);
  }

  /** A welcome file that exists or has a path mapping beats one that only an extension mapping would take. */
  #byWelcomeFile(folder: string): Route | undefined {
    const paths = this.#welcomeFiles.map((file) => folder + file);
    for (const path of paths) {
      const mapped = this.#byPath(path);
      if (mapped) return mapped;
      if (this.root.find(path)?.isDirectory === false) return this.#byExtension(path) ?? this.#byDefault(path);
    }
    const routes = paths.map((path) => this.#byExtension(path));
    return routes.find((route) => route?.servlet && !this.resourceOnly.includes(route.servlet.name.text));
  }

  #byDefault(path: string): Route {
    return { servlet: this.#default?.servlet, path, servletPath: path, pathInfo: null, match: 'DEFAULT', pattern: '/' };
  }
}

/** Tomcat knows its JSP servlet by name. */
function isJsp({ servlet }: Pick<Route, 'servlet'>): boolean {
  return servlet?.name.text === 'jsp';
}

function routeTo(
  { servlet, pattern }: Target,
  match: Route['match'],
  path: string,
  servletPath: string,
  pathInfo: string | null,
): Route {
  return { servlet, path, servletPath, pathInfo, match, pattern };
}
