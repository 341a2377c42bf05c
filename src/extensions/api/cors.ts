// What CORS filters share with Tomcat's own, so that all refuse with the same codes and fixes.
export * as header from '../../filters/cors/headers.js';
export { commaList, joinAsSet, requestedHeaders } from '../../filters/cors/lists.js';
export { isOwnOrigin, isUriOrigin, ownOrigin } from '../../filters/cors/origins.js';
export * as refusals from '../../filters/cors/refusals.js';
export {
  isBareSimpleType,
  isSimpleContentType,
  markCrossOrigin,
  markNotCrossOrigin,
  requestKind,
  RFC_7231_METHODS,
} from '../../filters/cors/request-kind.js';
export { addVary } from '../../filters/cors/vary.js';
export { CORS_PARAMS as TOMCAT_PARAMS } from '../../filters/tomcat/cors/params.js';
