import type { CatalogueEntry } from '../catalogue-entry.js';

export const TOMCAT_ENTRIES: readonly CatalogueEntry[] = [];
