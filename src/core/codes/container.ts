export const CONTAINER_CODES = {} as const;
