import { DEFAULT_SERVLET_CLASS } from '../../descriptor/model.js';
import type { CatalogueEntry } from '../../filters/catalogue.js';
import { TOMCAT_ENTRIES } from '../../filters/tomcat/entries.js';
import { configureDefaultServlet } from '../static/default-servlet.js';
import type { Extension, ServletEntry } from './extension.js';

const DEFAULT_SERVLET_METHODS = ['OPTIONS', 'GET', 'HEAD', 'POST', 'PUT', 'DELETE'];

const DEFAULT_SERVLET: ServletEntry = {
  classNames: [DEFAULT_SERVLET_CLASS],
  configure(declaration, environment) {
    const create = configureDefaultServlet(declaration, environment);
    return create && { create: (runtime, root) => ({ ...create(runtime, root), methods: DEFAULT_SERVLET_METHODS }) };
  },
};

/** The classes that need no port: Tomcat's own, and those of the extensions. */
export class Catalogue {
  readonly filters: readonly CatalogueEntry[];
  readonly #servlets: readonly ServletEntry[];

  constructor(readonly extensions: readonly Extension[]) {
    this.filters = [...TOMCAT_ENTRIES, ...extensions.flatMap(({ filters = [] }) => filters)];
    this.#servlets = [DEFAULT_SERVLET, ...extensions.flatMap(({ servlets = [] }) => servlets)];
  }

  find(kind: CatalogueEntry['kind'], className: string): CatalogueEntry | undefined {
    return this.filters.find((entry) => entry.kind === kind && entry.classNames.includes(className));
  }

  findServlet(className: string): ServletEntry | undefined {
    return this.#servlets.find(({ classNames }) => classNames.includes(className));
  }

  classNames(kind: 'filter' | 'valve' | 'servlet' | 'listener'): string[] {
    if (kind === 'listener') {
      return this.extensions.flatMap(({ listeners = [], jvmOnlyListeners = [] }) => [
        ...listeners,
        ...jvmOnlyListeners,
      ]);
    }
    const entries = kind === 'servlet' ? this.#servlets : this.filters.filter((entry) => entry.kind === kind);
    return entries.flatMap(({ classNames }) => classNames);
  }
}
