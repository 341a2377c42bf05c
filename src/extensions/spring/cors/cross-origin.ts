import { checkSettings, type SettingType } from './settings-check.js';
import { withPermitDefaults, type CorsSettings } from './settings.js';

/** The attributes of `@CrossOrigin`. */
export interface CrossOrigin {
  /** Default: every origin, unless the global mapping names some. */
  readonly origins?: readonly string[];
  readonly originPatterns?: readonly string[];
  /** Default: the method of the route. */
  readonly methods?: readonly string[];
  /** Default: every header. */
  readonly allowedHeaders?: readonly string[];
  readonly exposedHeaders?: readonly string[];
  readonly allowCredentials?: boolean;
  readonly allowPrivateNetwork?: boolean;
  /** In seconds. Default: 1800. */
  readonly maxAge?: number;
}

const ATTRIBUTE_TYPES: Record<keyof CrossOrigin, SettingType> = {
  origins: 'list',
  originPatterns: 'list',
  methods: 'list',
  allowedHeaders: 'list',
  exposedHeaders: 'list',
  allowCredentials: 'boolean',
  allowPrivateNetwork: 'boolean',
  maxAge: 'seconds',
};

/** Throws a `UsageError` for an unknown attribute, or a value of the wrong type. */
export function settingsOfAnnotation(annotation: CrossOrigin): CorsSettings {
  checkSettings(annotation, ATTRIBUTE_TYPES);
  const { origins, originPatterns, methods, maxAge = -1, ...same } = annotation;
  const lists = { allowedOrigins: origins, allowedOriginPatterns: originPatterns, allowedMethods: methods };
  return { ...same, ...lists, maxAge: maxAge < 0 ? undefined : maxAge };
}

/** The settings of a handler from those of its annotations, outermost first: lists add up, and inner values win. */
export function handlerSettings(annotations: readonly CorsSettings[], routeMethod: string | undefined): CorsSettings {
  function all(list: (settings: CorsSettings) => readonly string[] | undefined): string[] | undefined {
    const items = annotations.flatMap((settings) => list(settings) ?? []);
    return items.length > 0 ? items : undefined;
  }
  function last<Name extends keyof CorsSettings>(name: Name): CorsSettings[Name] {
    return annotations.findLast((settings) => settings[name] !== undefined)?.[name];
  }
  return withPermitDefaults({
    allowedOrigins: all((settings) => settings.allowedOrigins),
    allowedOriginPatterns: all((settings) => settings.allowedOriginPatterns),
    allowedMethods: all((settings) => settings.allowedMethods) ?? (routeMethod ? [routeMethod] : undefined),
    allowedHeaders: all((settings) => settings.allowedHeaders),
    exposedHeaders: all((settings) => settings.exposedHeaders),
    allowCredentials: last('allowCredentials'),
    allowPrivateNetwork: last('allowPrivateNetwork'),
    maxAge: last('maxAge'),
  });
}
