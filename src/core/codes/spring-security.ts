export const SPRING_SECURITY_CODES = {} as const;
