import { andThen, type Awaitable } from '../../core/awaitable.js';
import type { Filter, FilterChain, FilterConfig } from '../../servlet/components.js';
import { IllegalStateException, ServletException } from '../../servlet/exceptions.js';
import type { HttpServletRequest, ServletContext } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { filteredAttribute, whileMarked } from './once-per-request.js';
import { setProperty } from './set-property.js';

/**
 * A base for ported filters, whose init-params set its properties: through `setName(value)`, or else the field `name`.
 * A value is converted to the type that the field starts with. Parameters that name no property are ignored.
 */
export abstract class GenericFilterBean implements Filter {
  readonly #required = new Set<string>();
  #config: FilterConfig | undefined;
  #beanName: string | undefined;
  #servletContext: ServletContext | undefined;

  abstract doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable<void>;

  /** Override `initFilterBean`, not this. */
  init(config: FilterConfig): Awaitable<void> {
    this.#config = config;
    const names = config.getInitParameterNames();
    const missing = [...this.#required].filter((name) => !names.includes(name));
    if (missing.length > 0) throw new ServletException(`these init-params are required: ${missing.join(', ')}`);
    for (const name of names) setProperty(this, name, config.getInitParameter(name) ?? '');
    return this.initFilterBean();
  }

  destroy(): Awaitable<void> {
    return undefined;
  }

  setBeanName(name: string): void {
    this.#beanName = name;
  }

  setServletContext(context: ServletContext): void {
    this.#servletContext = context;
  }

  /** Called for a bean, whose `init` runs only under `targetFilterLifecycle`. */
  afterPropertiesSet(): Awaitable<void> {
    return this.initFilterBean();
  }

  getFilterConfig(): FilterConfig | null {
    return this.#config ?? null;
  }

  /** Runs once the properties are set. */
  protected initFilterBean(): Awaitable<void> {
    return undefined;
  }

  /** Call it in the constructor. */
  protected addRequiredProperty(name: string): void {
    this.#required.add(name);
  }

  protected getFilterName(): string | null {
    return this.#config?.getFilterName() ?? this.#beanName ?? null;
  }

  protected getServletContext(): ServletContext {
    const context = this.#config?.getServletContext() ?? this.#servletContext;
    if (!context) throw new IllegalStateException('the servlet context is not there before init');
    return context;
  }
}

/** A base for ported filters that run once for a request, however it is forwarded and included. */
export abstract class OncePerRequestFilter extends GenericFilterBean {
  protected abstract doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void>;

  /** Override `doFilterInternal`, not this. */
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable<void> {
    const isSkipped = request.getDispatcherType() === 'ERROR' && this.shouldNotFilterErrorDispatch();
    return andThen(isSkipped || this.shouldNotFilter(request), (passes) => {
      const attribute = this.getAlreadyFilteredAttributeName();
      if (passes || request.getAttribute(attribute) != null) return chain.doFilter(request, response);
      return whileMarked(request, attribute, () => this.doFilterInternal(request, response, chain));
    });
  }

  protected shouldNotFilter(_request: HttpServletRequest): Awaitable<boolean> {
    return false;
  }

  protected shouldNotFilterErrorDispatch(): boolean {
    return true;
  }

  protected getAlreadyFilteredAttributeName(): string {
    return filteredAttribute(this.getFilterName() ?? this.constructor.name);
  }
}
