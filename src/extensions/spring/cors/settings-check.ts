import { UsageError } from '../../../core/errors.js';
import { nearMiss } from '../../../core/near-miss.js';
import { quote } from '../../../core/printable.js';
import type { CorsSettings } from './settings.js';

export type SettingType = keyof typeof TYPES;

const TYPES = {
  list: {
    name: 'an array of strings',
    fits: (value: unknown) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  },
  boolean: { name: 'true or false', fits: (value: unknown) => typeof value === 'boolean' },
  seconds: { name: 'a whole number of seconds', fits: Number.isInteger },
};

export const SETTING_TYPES = {
  allowedOrigins: 'list',
  allowedOriginPatterns: 'list',
  allowedMethods: 'list',
  allowedHeaders: 'list',
  exposedHeaders: 'list',
  allowCredentials: 'boolean',
  allowPrivateNetwork: 'boolean',
  maxAge: 'seconds',
} as const satisfies Record<keyof CorsSettings, SettingType>;

/** For callers without a compiler: a misspelt `origins` would leave the default, which allows every origin. */
export function checkSettings(settings: object, types: Readonly<Record<string, SettingType>> = SETTING_TYPES): void {
  for (const [name, value] of Object.entries(settings)) {
    const type = Object.hasOwn(types, name) ? types[name] : undefined;
    if (!type) {
      const known = Object.keys(types);
      throw new UsageError(`unknown CORS setting ${quote(name)}: use ${nearMiss(name, known) ?? known.join(', ')}`);
    }
    const { fits, name: wanted } = TYPES[type];
    if (value !== undefined && !fits(value)) throw new UsageError(`the CORS setting ${name} must be ${wanted}`);
  }
}
