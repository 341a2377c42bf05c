import type { CatalogueEntry } from '../catalogue-entry.js';

export const STANDALONE_ENTRIES: readonly CatalogueEntry[] = [];
