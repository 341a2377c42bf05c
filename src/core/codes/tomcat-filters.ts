export const TOMCAT_FILTERS_CODES = {} as const;
