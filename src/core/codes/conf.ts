export const CONF_CODES = {} as const;
