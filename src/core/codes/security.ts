export const SECURITY_CODES = {} as const;
