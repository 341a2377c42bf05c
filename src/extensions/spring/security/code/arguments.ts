// A module need not be TypeScript, so whatever it passes is checked.
import { quote } from '../../../../core/printable.js';
import type { Handler } from '../handlers.js';
import { isRedirectUrl } from '../redirects.js';

export type Customizer<Configurer> = (configurer: Configurer) => unknown;

/** A function, or an object with the method of Spring's interface. */
export type HandlerLike<Method extends string, Subject> = Handler<Subject> | Record<Method, Handler<Subject>>;

/** What Spring would run, and webxml cannot. */
export class Unsupported extends Error {}

export function customize<Configurer>(configurer: Configurer, customizer: Customizer<Configurer> | undefined): void {
  const result = customizer?.(configurer);
  if (!(result instanceof Promise)) return;
  result.catch(() => undefined);
  // Its settings would arrive after the chain is built, and the chain would run without them.
  throw new Error('a customizer cannot be async: await in the function that gets `http`');
}

export function handlerOf<Method extends string, Subject>(
  given: HandlerLike<Method, Subject>,
  method: Method,
): Handler<Subject> {
  const handler: unknown = typeof given === 'function' ? given : given?.[method]?.bind(given);
  if (typeof handler !== 'function') throw new Error(`give a function, or an object with the method ${method}`);
  return async (request, response, subject) => (handler as Handler<Subject>)(request, response, subject);
}

export function text(value: string): string {
  if (typeof value === 'string' && value.trim() !== '') return value;
  throw new Error(`expected text, but got ${quote(String(value))}`);
}

export function flag(value: boolean): boolean {
  if (typeof value === 'boolean') return value;
  throw new Error(`expected true or false, but got ${quote(String(value))}`);
}

export function url(value: string): string {
  if (isRedirectUrl(text(value))) return value;
  throw new Error(`${quote(value)} neither starts with a slash nor is an absolute URL`);
}

export function oneOf<const Choice extends string>(value: string, choices: readonly Choice[]): Choice {
  const chosen = choices.find((choice) => choice === value);
  if (chosen !== undefined) return chosen;
  throw new Error(`${quote(String(value))} is none of ${choices.join(', ')}`);
}

export function requireMethod<Given extends object>(given: Given, method: keyof Given & string): Given {
  if (typeof given?.[method] === 'function') return given;
  throw new Error(`give an object with the method ${method}`);
}
