export const CORS_FILTERS_CODES = {} as const;
