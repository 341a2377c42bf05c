/** Java would carry on here, but its result cannot be reproduced exactly. Translated code cannot catch this. */
export class NotSupportedError extends Error {}
