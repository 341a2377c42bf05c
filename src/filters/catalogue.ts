import type { CatalogueEntry } from './catalogue-entry.js';
import { SPRING_ENTRIES, SPRING_LISTENERS } from '../extensions/spring/entries.js';
import { STANDALONE_ENTRIES } from '../extensions/cors/entries.js';
import { TOMCAT_ENTRIES } from './tomcat/entries.js';

export const CATALOGUE: readonly CatalogueEntry[] = [...TOMCAT_ENTRIES, ...STANDALONE_ENTRIES, ...SPRING_ENTRIES];

export const BUILT_IN_LISTENERS: readonly string[] = SPRING_LISTENERS;

export function findBuiltIn(kind: CatalogueEntry['kind'], className: string): CatalogueEntry | undefined {
  return CATALOGUE.find((entry) => entry.kind === kind && entry.classNames.includes(className));
}

export function builtInClassNames(kind: CatalogueEntry['kind']): string[] {
  return CATALOGUE.filter((entry) => entry.kind === kind).flatMap((entry) => entry.classNames);
}
