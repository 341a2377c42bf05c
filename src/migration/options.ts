import { UsageError } from '../core/errors.js';
import type { Options } from '../core/options.js';

/** The options that mean something only with the bridge, and their flags. */
const BRIDGE_FLAGS = {
  bridgeHost: '--bridge-host',
  route: '--route',
  share: '--share',
  role: '--role',
  unlisted: '--unlisted',
  frontController: '--front-controller',
} as const;

export function usesBridge({ withTomcat, bridgeKey }: Options): boolean {
  return (withTomcat ?? bridgeKey) !== undefined;
}

/** A route that was silently left out would be answered by the Java code that the user meant to replace. */
export function assertNoBridgeOptions(options: Options): void {
  for (const [name, flag] of Object.entries(BRIDGE_FLAGS)) {
    if (Object.keys(options[name as keyof typeof BRIDGE_FLAGS] ?? {}).length === 0) continue;
    throw new UsageError(`${flag} needs the bridge: give --with-tomcat, or --fallback with --bridge-key`);
  }
}

/** The options for running the descriptor on Node alone. */
export function withoutTomcat<Given extends Options>(options: Given): Given {
  const names = ['fallback', 'withTomcat', 'bridgeKey', ...Object.keys(BRIDGE_FLAGS)];
  return { ...options, ...Object.fromEntries(names.map((name) => [name, undefined])) };
}
