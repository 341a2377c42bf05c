/** The folder of this copy's entry points. */
export const ENTRY_FOLDER: URL = new URL('../', import.meta.url);
