export const CORS_FILTERS_CODES = {
  CORS_OPEN_TO_EVERY_SITE: "Any site can read the responses with its visitor's cookies, often because of two defaults.",
  CORS_METHOD_UNSUPPORTED: "eBay's filter knows eight methods, and refuses any other even when it is listed.",
  CORS_HEADER_NAME_MALFORMED: 'The preflight asks for a header by a name that the filter cannot read.',
  CORS_ORIGIN_REQUIRED: 'The filter is set to admit cross-origin requests only, and this is not one.',
  CORS_FILE_UNREADABLE: 'The properties file that `cors.configurationFile` names is missing or malformed.',
  CORS_SETTING_IGNORED: 'A CORS parameter is set but has no effect: another setting wins, or its value is unreadable.',
  PREFLIGHT_MISSING: 'The request needs a preflight, and none is remembered for its address, URI, origin and method.',
  PREFLIGHT_HEADER_UNANNOUNCED: 'The request has an `X-` header that its preflight did not ask for.',
} as const;
