export const HOSTS_CODES = {} as const;
