import { quote, type Reason } from '../../api/index.js';
import type { Need } from './request.js';

function describe({ part, value }: Need): string {
  return `the ${part} ${quote(value)}`;
}

export function originMissing(need: Need): Reason {
  return {
    code: 'PREFLIGHT_MISSING',
    message: `${describe(need)} needs a preflight, which a request without Origin cannot have had`,
    fix: 'Have the client send Origin and a preflight, or map the filter only to what browsers call. If a proxy adds an X- header, list it in ignoredHeaders.',
  };
}

export function preflightMissing(need: Need, origin: string, cacheSeconds: number): Reason {
  return {
    code: 'PREFLIGHT_MISSING',
    parameter: 'cacheSeconds',
    value: origin,
    message: `${describe(need)} needs a preflight, and none from the last ${cacheSeconds} s had this address, URI, origin and method`,
    fix: 'Have the client send a preflight first. If it did, raise maxEntries, or give several processes one --store.',
  };
}

export function headerUnannounced(names: readonly string[]): Reason {
  const value = names.join(', ');
  return {
    code: 'PREFLIGHT_HEADER_UNANNOUNCED',
    parameter: 'ignoredHeaders',
    value,
    message: `no remembered preflight asked for all of ${quote(value)}`,
    fix: 'Have the preflight name each in Access-Control-Request-Headers. If a proxy adds one, list it in ignoredHeaders.',
  };
}
