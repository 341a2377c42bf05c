// Which servlets and filters an application has, and which of them a url-pattern is taken from.
import type { Position } from '../../core/position.js';
import { extensionOf, parseUrlPattern } from '../../descriptor/url-pattern.js';
import type { ControllerGuard, ReportedFilter } from './messages.js';

export interface LayoutServlet {
  readonly name: string;
  readonly className: string | null;
  readonly patterns: readonly string[];
  readonly guards: readonly (ControllerGuard & { readonly at?: Position; readonly beanName?: string })[];
}

/** The descriptor gives one of these before the start, and Tomcat a complete one afterwards. */
export interface Layout {
  readonly servlets: readonly LayoutServlet[];
  readonly filters: readonly ReportedFilter[];
}

/** The part of a pattern that one mapping of a servlet had. */
export interface Share {
  readonly servlet: LayoutServlet;
  readonly mapping: string;
  readonly pattern: string;
}

export function matches(pattern: string, path: string): boolean {
  const parsed = parseUrlPattern(pattern);
  if (parsed.kind === 'prefix') return `${path}/`.startsWith(`${parsed.prefix}/`);
  if (parsed.kind === 'extension') return extensionOf(path) === parsed.extension;
  return parsed.kind === 'default' || path === (pattern || '/');
}

/** The one that Tomcat would choose: an exact one, the longest prefix, an extension, or the default. */
export function closestPattern(patterns: readonly string[], path: string): string | undefined {
  const rank = (pattern: string): number => {
    const { kind } = parseUrlPattern(pattern);
    return kind === 'default' ? -2 : kind === 'extension' ? -1 : kind === 'prefix' ? pattern.length : Infinity;
  };
  return patterns.filter((pattern) => matches(pattern, path)).sort((one, other) => rank(other) - rank(one))[0];
}

/** A path that only this pattern, and wider ones, can match. */
function sampleOf(pattern: string): string {
  if (pattern === '/') return '/\u2026';
  return pattern.startsWith('*.') ? `/\u2026${pattern.slice(1)}` : pattern.replace(/\/\*$/, '/\u2026') || '/';
}

export function overlap(one: string, other: string): boolean {
  const kinds = [one, other].map((pattern) => parseUrlPattern(pattern).kind);
  if (kinds.includes('prefix') && kinds.includes('extension')) return true;
  return matches(one, sampleOf(other)) || matches(other, sampleOf(one));
}

/** The servlets that lose requests to a route. */
export function sharesOf(route: string, { servlets }: Layout): Share[] {
  const all = servlets.flatMap(({ patterns }) => patterns);
  const closest = closestPattern(all, route === '/' ? route : sampleOf(route));
  const { kind } = parseUrlPattern(route);
  const isWide = kind === 'prefix' || kind === 'extension';
  const isTaken = (mapping: string): boolean => {
    if (mapping === closest) return true;
    if (!isWide || mapping === '/') return false;
    if (mapping.startsWith('*.')) return kind === 'prefix' && (closest ?? '/') === '/';
    return kind === 'extension' ? overlap(route, mapping) : matches(route, sampleOf(mapping));
  };
  return servlets.flatMap((servlet) =>
    servlet.patterns.filter(isTaken).map((mapping) => {
      const isNarrower = mapping !== closest && !mapping.startsWith('*.');
      return { servlet, mapping, pattern: isNarrower ? mapping : route };
    }),
  );
}
