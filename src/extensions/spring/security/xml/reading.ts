import { error, type Finding, type Report } from '../../../../core/finding.js';
import type { Position } from '../../../../core/position.js';
import type { CompositeEnvironment } from '../../../../filters/composite.js';
import type { Runtime } from '../../../../filters/definition.js';
import type { BeanContext } from '../../beans/context.js';
import type { SpringVersion } from '../../version.js';
import type { Generation } from '../generation.js';

/** What reading the security namespace needs at every level. */
export interface Reading {
  readonly context: BeanContext;
  /** Its `report` is the container's own: use this one's for a problem of the chain being read. */
  readonly environment: CompositeEnvironment;
  readonly report: Report;
  readonly spring: SpringVersion;
  readonly generation: Generation;
  /** Whether nothing in the application or the options tells its version. */
  readonly isVersionGuessed: boolean;
  /** Whether Spring MVC is on the application's class path, as far as can be seen. */
  readonly hasMvc: boolean;
  /** Work for the start, when the application's modules can be loaded. */
  readonly preparations: ((runtime: Runtime) => Promise<void>)[];
}

const UNSUPPORTED_FIX =
  'Remove it, port it as a <custom-filter> or a bound bean, or leave this chain to Tomcat with --fallback.';

export function unsupported(at: Position, what: string, fix = UNSUPPORTED_FIX): Finding {
  return error('SPRING_SECURITY_UNSUPPORTED', at, `webxml does not implement ${what}`, fix);
}

export function invalid(at: Position, message: string, fix: string): Finding {
  return error('SPRING_SECURITY_INVALID', at, message, fix);
}

/** What this version refuses and another would run. It is the user's mistake only if the version is known. */
export function inThisVersion(
  { isVersionGuessed, generation }: Reading,
  at: Position,
  message: string,
  fix: string,
): Finding {
  if (!isVersionGuessed)
    return invalid(at, message, `${fix} If the version is not ${generation.name}, name it with --spring-security.`);
  const guess = `${message}, but nothing says that the application uses ${generation.name}`;
  return error(
    'SPRING_VERSION_UNKNOWN',
    at,
    guess,
    `Name its version with --spring-security. If that is ${generation.name}: ${fix}`,
  );
}
