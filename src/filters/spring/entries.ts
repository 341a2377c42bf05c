import type { CatalogueEntry } from '../catalogue-entry.js';

export const SPRING_ENTRIES: readonly CatalogueEntry[] = [];

/** Listeners whose work webxml does in another way, so that they need no port. */
export const SPRING_LISTENERS: readonly string[] = [];
