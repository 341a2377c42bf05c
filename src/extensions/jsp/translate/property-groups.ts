import type { Descriptor, JspPropertyGroup } from '../../../descriptor/model.js';
import { extensionOf, parseUrlPattern } from '../../../descriptor/url-pattern.js';

/** What `<jsp-config>` says of one file. */
export interface Properties {
  /** By the name of its element, such as `page-encoding`. */
  text(this: void, name: string): string | undefined;
  flag(this: void, name: string): boolean | undefined;
  readonly preludes: readonly string[];
  readonly codas: readonly string[];
}

export function isTagFile(path: string): boolean {
  return /\.tagx?$/.test(path);
}

export function isTrue(text: string): boolean {
  return /^(?:true|yes)$/i.test(text);
}

/** How closely a pattern fits a path: the higher, the closer. */
function closeness(text: string, path: string): number | undefined {
  const pattern = parseUrlPattern(text);
  if (pattern.kind === 'exact') return pattern.path === path ? Number.MAX_SAFE_INTEGER : undefined;
  if (pattern.kind === 'extension') return pattern.extension === extensionOf(path) ? 0 : undefined;
  return pattern.kind === 'prefix' && path.startsWith(`${pattern.prefix}/`) ? text.length : undefined;
}

function matchingGroups({ jsp }: Descriptor, path: string): { group: JspPropertyGroup; fit: number }[] {
  return jsp.propertyGroups.flatMap((group) =>
    group.urlPatterns.flatMap(({ text }) => {
      const fit = closeness(text, path);
      return fit === undefined ? [] : [{ group, fit }];
    }),
  );
}

/** Each setting comes from the closest group that has it. Every group that matches adds its preludes and codas. */
export function propertiesOf(descriptor: Descriptor, path: string): Properties {
  const matches = isTagFile(path) ? [] : matchingGroups(descriptor, path);
  const closestFirst = matches.toSorted((one, other) => other.fit - one.fit);
  const version = Number(descriptor.version);
  const defaults = new Map([
    ['el-ignored', version < 2.4],
    ['deferred-syntax-allowed-as-literal', version < 2.5 || isTagFile(path)],
  ]);
  const text: Properties['text'] = (name) =>
    closestFirst.find(({ group }) => group.settings.has(name))?.group.settings.get(name);
  return {
    text,
    flag(name) {
      const written = text(name);
      return written === undefined ? defaults.get(name) : isTrue(written);
    },
    preludes: matches.flatMap(({ group }) => group.preludes),
    codas: matches.flatMap(({ group }) => group.codas),
  };
}
