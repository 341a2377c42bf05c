export const SPRING_CODES = {} as const;
