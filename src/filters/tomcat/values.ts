import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import { parseJavaInt } from '../../java/numbers.js';
import { flag, InvalidValue, type UnknownParams } from '../params.js';

export function httpStatus(text: string): number {
  const status = parseJavaInt(text);
  if (status >= 200 && status <= 999) return status;
  throw new InvalidValue(`${status} is not the status of an HTTP response`, 'Give one such as 403 or 404.');
}

export function positiveInt(text: string): number {
  const value = parseJavaInt(text);
  if (value > 0) return value;
  throw new InvalidValue(`${value} is not above zero`, 'Give a whole number of at least 1.');
}

/** What every valve accepts. */
export const VALVE_PARAMS = { asyncSupported: flag(true, 'Accepted, and of no effect here.') } as const;

/** How the filters that guard access treat a parameter that they do not know. */
export function unknownToGuards(tomcat: TomcatVersion): UnknownParams {
  return tomcat.has('unknownParamsFatal') ? 'fatal' : 'ignored';
}

/** Whether a valve is the engine's or the host's, and so stands around the error pages and not inside them. */
export function standsInHost({ at }: ComponentDeclaration, { server }: Deployment): boolean {
  return server.hostValves.some((valve) => valve.at === at);
}
