import { STATUS_CODES } from 'node:http';
import { StartError } from '../../../../core/errors.js';
import { error } from '../../../../core/finding.js';
import type { Position, Located } from '../../../../core/position.js';
import { messageOf, quote } from '../../../../core/printable.js';
import type { InstanceSetup } from '../../../../filters/composite.js';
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

const SETTING_FIX = 'Remove that setting, or leave this chain to Tomcat with --fallback.';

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

  get at(): Position {
    return this.#bean.at;
  }

  get argumentCount(): number {
    return this.#bean.arguments.size;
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

  /** Reads the bean that a property or an argument names. */
  bean<T>(read: (value: BeanValue, reading: Reading) => T, name: string, index?: number): T | undefined {
    const value = this.value(name, index);
    return value && read(value, this.reading);
  }

  unsupported(what: string, fix = SETTING_FIX): BeanFault {
    return unsupported(this.#bean.at, what, fix);
  }

  finish(): void {
    const { className, initMethod } = this.#bean;
    if (initMethod) throw unsupported(initMethod.at, `the init-method of ${className.text}`, SETTING_FIX);
    for (const [key, { at }] of this.#unasked) {
      throw unsupported(
        at,
        `${typeof key === 'string' ? quote(key) : 'this argument'} of ${className.text}`,
        SETTING_FIX,
      );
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

function start<T>(value: BeanValue, classes: KnownClasses<T>, reading: Reading): [T, BeanSettings] | undefined {
  const { reference } = value;
  if (reference && (reading.environment.isReplaced(reference.text) || value.isOutOfSight)) return undefined;
  const { element } = value;
  const factory = element && attribute(element, 'factory-method');
  const attributes = element?.attributes.filter((each) => each.value !== factory) ?? [];
  const bean = (element && factory ? reading.context.inner({ ...element, attributes }) : value).bean();
  const wanted = bean.className.text + (factory ? `#${factory.text}` : '');
  const read = Object.entries(classes).find(([name]) => PACKAGE + name === wanted)?.[1];
  if (!read || reading.environment.isReplaced(bean.className.text)) return undefined;
  const settings = new BeanSettings(bean, reading);
  return [read(settings), settings];
}

/** Gives nothing for a bean that is bound, or of another class. Throws a `BeanFault`. */
export function knownBean<T>(value: BeanValue, classes: KnownClasses<T>, reading: Reading): { made: T } | undefined {
  const started = start(value, classes, reading);
  started?.[1].finish();
  return started && { made: started[0] };
}

export async function asyncKnownBean<T>(
  value: BeanValue,
  classes: KnownClasses<Promise<T>>,
  reading: Reading,
): Promise<{ made: T } | undefined> {
  const started = start(value, classes, reading);
  if (!started) return undefined;
  const made = await started[0];
  started[1].finish();
  return { made };
}

function noneOf({ at }: BeanValue, classes: KnownClasses<unknown>): never {
  const names = new Set(Object.keys(classes).map((name) => name.replace(/^.*\.|#.*/g, '')));
  const fix = `Use ${[...names].join(' or ')}, or leave this chain to Tomcat with --fallback.`;
  throw unsupported(at, 'a bean of this class here', fix);
}

/** For a role that only Spring's own classes can fill. */
export function springBean<T>(value: BeanValue, classes: KnownClasses<T>, reading: Reading): T {
  return (knownBean(value, classes, reading) ?? noneOf(value, classes)).made;
}

export async function asyncSpringBean<T>(
  value: BeanValue,
  classes: KnownClasses<Promise<T>>,
  reading: Reading,
): Promise<T> {
  return ((await asyncKnownBean(value, classes, reading)) ?? noneOf(value, classes)).made;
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
  const { reference } = value;
  if (reference && (environment.isReplaced(reference.text) || value.isOutOfSight))
    return boundMethod(reference, name, standIn, reading);
  const bean = value.bean();
  if (environment.isReplaced(bean.className.text)) return loadedMethod(bean, name, standIn, reading);
  const fix = `Port what it does, and give that with --bind ${reference?.text ?? bean.className.text}=MODULE.`;
  if (bean.className.text.startsWith(PACKAGE)) throw unsupported(bean.className.at, `${bean.className.text} here`, fix);
  // Until the class has a port, that is what needs saying.
  return loadedMethod(bean, name, standIn, reading, () => {
    const [argument] = bean.arguments.values();
    if (argument) throw unsupported(argument.at, `a constructor argument of ${bean.className.text}`, fix);
    return preparing(bean, environment);
  });
}

/** The same for a bean that is known by its name alone. */
export function boundMethod<M extends Method>(beanName: Located, name: string, standIn: M, reading: Reading): M {
  return loadedMethod({ name: beanName, className: beanName }, name, standIn, reading);
}

function loadedMethod<M extends Method>(
  bean: Pick<Bean, 'name' | 'className'>,
  name: string,
  standIn: M,
  reading: Reading,
  readSetup?: () => InstanceSetup['prepare'],
): M {
  const { environment } = reading;
  const { at } = bean.name;
  const load = environment.resolveObject({ name: bean.name, className: bean.className, params: [], at });
  const absent = `the bean ${quote(bean.name.text)} is not ported`;
  if (!load && [bean.name.text, bean.className.text].some(environment.isReplaced)) {
    throw unsupported(
      at,
      `a chain without the bean ${quote(bean.name.text)}`,
      'Bind it to a module: it cannot be skipped.',
    );
  }
  if (!load) reading.report(error('CLASS_UNPORTED', at, absent, 'Port it.'));
  const prepare = load && readSetup?.();
  let method: Method = standIn;
  reading.preparations.push(async (runtime) => {
    if (!load && !runtime.standIns) {
      method = () => {
        throw new Error(absent);
      };
    }
    if (!load || !runtime.runsUserCode) return;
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
