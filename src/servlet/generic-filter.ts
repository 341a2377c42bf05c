import type { Awaitable } from '../core/awaitable.js';
import type { ComponentConfig, Filter, FilterChain, FilterConfig } from './components.js';
import { IllegalStateException } from './exceptions.js';
import type { HttpServletRequest, ServletContext } from './http-request.js';
import type { HttpServletResponse } from './http-response.js';

const configs = new WeakMap<object, ComponentConfig>();

/** Java has `init(config)` and `init()`. Here they are one method, so the container hands the config over first. */
export function attachConfig(component: object, config: ComponentConfig): void {
  configs.set(component, config);
}

/** What `GenericFilter` and `GenericServlet` share. */
export abstract class Configured<Config extends ComponentConfig> implements ComponentConfig {
  /** An override need not call this. */
  init(config?: Config): Awaitable<void> {
    if (config) attachConfig(this, config);
  }
  destroy(): Awaitable<void> {
    return undefined;
  }
  getInitParameter(name: string): string | null {
    return this.requireConfig().getInitParameter(name);
  }
  getInitParameterNames(): string[] {
    return this.requireConfig().getInitParameterNames();
  }
  getServletContext(): ServletContext {
    return this.requireConfig().getServletContext();
  }

  protected requireConfig(): Config {
    const config = configs.get(this);
    if (!config) throw new IllegalStateException('the configuration is not there before init');
    return config as Config;
  }
}

export abstract class GenericFilter extends Configured<FilterConfig> implements Filter, FilterConfig {
  abstract doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable<void>;

  getFilterConfig(): FilterConfig {
    return this.requireConfig();
  }
  getFilterName(): string {
    return this.requireConfig().getFilterName();
  }
}
