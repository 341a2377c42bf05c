// What a listener can change in `contextInitialized`. Later, each method that changes something throws.
import type { DispatcherType, ServletSecurity } from '../descriptor/model.js';

export interface Registration {
  getName(): string;
  getClassName(): string;
  getInitParameter(name: string): string | null;
  getInitParameters(): Map<string, string>;
  /** Gives false, and changes nothing, if the parameter is already set. */
  setInitParameter(name: string, value: string): boolean;
  /** Gives the names that are already set. If there are any, it changes nothing. */
  setInitParameters(parameters: Iterable<readonly [name: string, value: string]>): Set<string>;
  setAsyncSupported(isSupported: boolean): void;
}

export interface FilterRegistration extends Registration {
  /** `null` stands for `REQUEST`. Without `isMatchAfter`, the filter runs before those of the descriptor. */
  addMappingForUrlPatterns(
    dispatchers: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    ...urlPatterns: string[]
  ): void;
  addMappingForServletNames(
    dispatchers: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    ...servletNames: string[]
  ): void;
  getUrlPatternMappings(): string[];
  getServletNameMappings(): string[];
}

export interface ServletRegistration extends Registration {
  /** Gives the patterns that another servlet has. If there are any, it changes nothing. */
  addMapping(...urlPatterns: string[]): Set<string>;
  getMappings(): string[];
  setLoadOnStartup(order: number): void;
  /** Takes the elements of `@MultipartConfig`. */
  setMultipartConfig(config: {
    location?: string;
    maxFileSize?: number;
    maxRequestSize?: number;
    fileSizeThreshold?: number;
  }): void;
  /** Takes the elements of `@ServletSecurity`. Gives the patterns that keep a constraint which they already have. */
  setServletSecurity(security: ServletSecurity): Set<string>;
}

export interface SessionCookieConfig {
  getName(): string | null;
  setName(name: string | null): void;
  getDomain(): string | null;
  setDomain(domain: string | null): void;
  getPath(): string | null;
  setPath(path: string | null): void;
  isHttpOnly(): boolean;
  setHttpOnly(isHttpOnly: boolean): void;
  isSecure(): boolean;
  setSecure(isSecure: boolean): void;
  /** In seconds; -1 for a cookie that ends with the browser. */
  getMaxAge(): number;
  setMaxAge(seconds: number): void;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string | null): void;
  getAttributes(): Map<string, string>;
}
