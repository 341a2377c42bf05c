/** The application is refused, or a tool has found something. */
export const EXIT_FOUND = 1;
/** Wrong usage, a missing file, or a server that cannot be reached. */
export const EXIT_USAGE = 2;
