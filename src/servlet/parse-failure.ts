export const PARSE_FAILED_ATTRIBUTE = 'org.apache.catalina.parameter_parse_failed';
export const PARSE_FAILED_REASON_ATTRIBUTE = 'org.apache.catalina.parameter_parse_failed_reason';

/** Why parameters were dropped, under the names of Tomcat's `FailReason`. */
export type ParseFailure =
  | 'CLIENT_DISCONNECT'
  | 'MULTIPART_CONFIG_INVALID'
  | 'INVALID_CONTENT_TYPE'
  | 'IO_ERROR'
  | 'NO_NAME'
  | 'POST_TOO_LARGE'
  | 'REQUEST_BODY_INCOMPLETE'
  | 'TOO_MANY_PARAMETERS'
  | 'UNKNOWN'
  | 'URL_DECODING';
