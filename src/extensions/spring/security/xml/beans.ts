import { STATUS_CODES } from 'node:http';
import { StartError } from '../../../../core/errors.js';
import { messageOf, quote } from '../../../../core/printable.js';
import { parseJavaInt } from '../../../../java/numbers.js';
import { beanProperty } from '../../../../filters/params.js';
import { springBoolean } from '../../bean-properties.js';
import type { Bean, BeanValue } from '../../beans/bean.js';
import { attribute } from '../../beans/elements.js';
import { invalid, unsupported, type BeanFault } from '../../beans/fault.js';
import { preparing } from '../../ported-bean.js';
import { tokens } from '../../tokens.js';
import { isRedirectUrl } from '../redirects.js';
import type { Reading } from './reading.js';

export const PACKAGE = 'org.springframework.security.';

/** The properties and arguments of a bean of Spring's. As with elements, what nobody asks for is not implemented. */
export class BeanSettings {
  readonly #bean: Bean;
  readonly #unasked: Map<string | number, BeanValue>;

  constructor(
    bean: Bean,
    readonly reading: Reading,
  ) {
    const properties = Array.from(bean.properties, ([name, value]) => [beanProperty(name), value] as const);
    this.#bean = bean;
    this.#unasked = new Map([...bean.arguments, ...properties]);
  }

  /** A property, or the constructor's argument of that name or at `index`. */
  value(name: string, index?: number): BeanValue | undefined {
    const key = index === undefined || this.#unasked.has(name) ? name : index;
    const value = this.#unasked.get(key);
    this.#unasked.delete(key);
    return value;
  }

  required(name: string, index?: number): BeanValue {
    const value = this.value(name, index);
    if (value) return value;
    throw invalid(this.#bean.at, `${this.#bean.className.text} needs ${name}`, 'Give it one.');
  }

  /** Gives nothing for `<null/>` too. */
  parsed<T>(parse: (text: string) => T, name: string, index?: number): T | undefined {
    const value = this.value(name, index);
    return value && !value.isNull ? parseValue(value, parse) : undefined;
  }

  text(name: string, index?: number): string | undefined {
    return this.parsed(String, name, index);
  }

  /** Tells `<null/>` from a property that is not set. */
  nullableText(name: string, unset: string | null): string | null {
    return this.#unasked.has(name) ? (this.text(name) ?? null) : unset;
  }

  /** A `String[]`, which Spring also makes of text with commas. */
  strings(name: string, index?: number): string[] {
    const value = this.required(name, index);
    return value.element ? value.list().map((item) => item.text().text) : tokens(value.text().text);
  }

  flag(name: string, index?: number): boolean | undefined {
    return this.parsed(springBoolean, name, index);
  }

  number(name: string, index?: number): number | undefined {
    return this.parsed(parseJavaInt, name, index);
  }

  unsupported(what: string): BeanFault {
    return unsupported(this.#bean.at, what);
  }

  finish(): void {
    const { className, initMethod } = this.#bean;
    if (initMethod) throw unsupported(initMethod.at, `the init-method of ${className.text}`);
    for (const [key, { at }] of this.#unasked) {
      throw unsupported(at, `${typeof key === 'string' ? quote(key) : 'this argument'} of ${className.text}`);
    }
  }
}

export function parseValue<T>(value: BeanValue, parse: (text: string) => T): T {
  const { text, at } = value.text();
  try {
    return parse(text);
  } catch (thrown) {
    throw invalid(at, messageOf(thrown), 'Correct the value.');
  }
}

export function redirectUrl(text: string): string {
  if (isRedirectUrl(text)) return text;
  throw new Error(`${quote(text)} neither starts with a slash nor is an absolute URL`);
}

/** A constant of `HttpStatus`. */
export function httpStatus(name: string): number {
  const found = Object.entries(STATUS_CODES).find(([, phrase]) => phrase?.toUpperCase().replace(/\W+/g, '_') === name);
  if (found) return Number(found[0]);
  throw new Error(`${quote(name)} is not the name of a status, such as UNAUTHORIZED`);
}

/** Spring's classes for one role, by their name inside its package, with `#method` for a factory method. */
export type KnownClasses<T> = Readonly<Record<string, (settings: BeanSettings) => T>>;

/** Gives nothing for a bean that is bound, or of another class. Throws a `BeanFault`. */
export function knownBean<T>(value: BeanValue, classes: KnownClasses<T>, reading: Reading): { made: T } | undefined {
  const { reference } = value;
  if (reference && reading.environment.isReplaced(reference.text)) return undefined;
  const { element } = value;
  const factory = element && attribute(element, 'factory-method');
  const attributes = element?.attributes.filter((each) => each.value !== factory) ?? [];
  const bean = (element && factory ? reading.context.inner({ ...element, attributes }) : value).bean();
  const wanted = bean.className.text + (factory ? `#${factory.text}` : '');
  const read = Object.entries(classes).find(([name]) => PACKAGE + name === wanted)?.[1];
  if (!read || reading.environment.isReplaced(bean.className.text)) return undefined;
  const settings = new BeanSettings(bean, reading);
  const made = read(settings);
  settings.finish();
  return { made };
}

/** For a role that only Spring's own classes can fill. */
export function springBean<T>(value: BeanValue, classes: KnownClasses<T>, reading: Reading): T {
  const known = knownBean(value, classes, reading);
  if (known) return known.made;
  const names = new Set(Object.keys(classes).map((name) => name.replace(/^.*\.|#.*/g, '')));
  throw unsupported(value.at, `any bean here but ${[...names].join(' or ')}`);
}

type Method = (...parameters: never[]) => unknown;

/** A module may give an object that has the method, or just the function. */
function methodOf(owner: unknown, name: string): Method | undefined {
  const method: unknown = (Object(owner) as Record<string, unknown>)[name];
  if (typeof method === 'function') return (method as Method).bind(owner);
  return typeof owner === 'function' ? (owner as Method) : undefined;
}

/**
 * The method `name` of a bean of the application's, which is bound or ported, and loaded at the start.
 * `standIn` takes its place where no code of the user's may run.
 */
export function portedMethod<M extends Method>(value: BeanValue, name: string, standIn: M, reading: Reading): M {
  const { environment } = reading;
  const { reference, at } = value;
  const bean =
    reference && environment.isReplaced(reference.text) ? { name: reference, className: reference } : value.bean();
  const isPorted = 'properties' in bean && !environment.isReplaced(bean.className.text);
  if (isPorted) {
    if (bean.className.text.startsWith(PACKAGE)) throw unsupported(bean.className.at, `${bean.className.text} here`);
    const [argument] = bean.arguments.values();
    if (argument) throw unsupported(argument.at, `a constructor argument of ${bean.className.text}`);
  }
  const prepare = isPorted ? preparing(bean, environment) : undefined;
  const load = environment.resolveObject({ name: bean.name, className: bean.className, params: [], at });
  if (!load) throw unsupported(at, `the bean ${quote(bean.name.text)}, which is not ported`);

  let method: Method = standIn;
  reading.preparations.push(async (runtime) => {
    if (!runtime.runsUserCode) return;
    const instance = await load(runtime);
    try {
      await prepare?.(instance as object, runtime);
    } catch (thrown) {
      const message = `the bean ${quote(bean.name.text)} failed to start: ${messageOf(thrown)}`;
      throw new StartError([invalid(at, message, 'Mend the class or its properties.').finding]);
    }
    const loaded = methodOf(instance, name);
    const fix = `Export a function, or an object or class with the method ${name}.`;
    if (!loaded) throw new StartError([invalid(at, `the bean ${quote(bean.name.text)} has no ${name}`, fix).finding]);
    method = loaded;
  });
  return ((...parameters) => method(...parameters)) as M;
}
