// Spring's bases for filters, as translated Java extends them. Its init-params reach only setters, by their Java types.
import type { Awaitable } from '../../core/awaitable.js';
import { messageOf } from '../../core/printable.js';
import { javaClass, javaClassDetails } from '../../java/library/lang/classes.js';
import { Integer, Long } from '../../java/library/lang/integers.js';
import { Logger } from '../../java/library/util/logging.js';
import type { FilterConfig } from '../../servlet/components.js';
import { ServletException } from '../../servlet/exceptions.js';
import * as bases from './base-classes.js';
import { springBoolean } from './bean-properties.js';

const toInt = (text: string): number => Integer.parseInt(text.trim());
const toLong = (text: string): bigint => Long.parseLong(text.trim());
const CONVERSIONS = new Map<string, (text: string) => unknown>([
  ['java.lang.String', (text) => text],
  ['boolean', springBoolean],
  ['java.lang.Boolean', springBoolean],
  ['int', toInt],
  ['java.lang.Integer', toInt],
  ['long', toLong],
  ['java.lang.Long', toLong],
]);

/** Calls the setters, and gives a config in which the base class finds no parameter left to set. */
function afterSetters(filter: object, config: FilterConfig): FilterConfig {
  const { parameters = {} } = javaClassDetails(filter) ?? {};
  for (const name of config.getInitParameterNames()) {
    const setter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    const [type, another] = parameters[setter]?.[0] ?? [];
    if (!(setter in filter) || another !== undefined) continue;
    try {
      const convert = CONVERSIONS.get(type ?? '');
      if (!convert) throw new Error(`webxml cannot convert text to ${type ?? `the parameter of ${setter}`}`);
      (filter as Record<string, (value: unknown) => void>)[setter]?.(convert(config.getInitParameter(name) ?? ''));
    } catch (thrown) {
      throw new ServletException(`the property ${name} cannot be set: ${messageOf(thrown)}`, thrown);
    }
  }
  configs.set(filter, config);
  return {
    getFilterName: () => config.getFilterName(),
    getServletContext: () => config.getServletContext(),
    getInitParameter: () => null,
    getInitParameterNames: () => [],
  };
}

const configs = new WeakMap<object, FilterConfig>();

function loggerOf(filter: object): Logger {
  return Logger.getLogger(javaClassDetails(filter)?.name ?? filter.constructor.name, '');
}

export abstract class GenericFilterBean extends bases.GenericFilterBean {
  protected readonly logger = loggerOf(this);

  override init(config: FilterConfig): Awaitable<void> {
    return super.init(afterSetters(this, config));
  }
  override getFilterConfig(): FilterConfig | null {
    return configs.get(this) ?? null;
  }
}

export abstract class OncePerRequestFilter extends bases.OncePerRequestFilter {
  protected readonly logger = loggerOf(this);

  override init(config: FilterConfig): Awaitable<void> {
    return super.init(afterSetters(this, config));
  }
  override getFilterConfig(): FilterConfig | null {
    return configs.get(this) ?? null;
  }
}

for (const Class of [GenericFilterBean, OncePerRequestFilter]) {
  javaClass(Class, `org.springframework.web.filter.${Class.name}`);
}
