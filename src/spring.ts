export { GenericFilterBean, OncePerRequestFilter } from './filters/spring/base-classes.js';
export { CorsConfiguration } from './filters/spring/cors/configuration.js';
export { CorsRegistry, type CorsRegistration } from './filters/spring/cors/registry.js';
export type { CorsSettings } from './filters/spring/cors/settings.js';
export {
  UrlBasedCorsConfigurationSource,
  type CorsConfigurationSource,
} from './filters/spring/cors/url-based-source.js';
export { RequestContextHolder, type ServletRequestAttributes } from './filters/spring/request-context-holder.js';
export type { CrossOrigin } from './filters/spring/cors/cross-origin.js';
export {
  addCorsMappings,
  corsFilter,
  crossOrigin,
  type CorsMiddleware,
  type CorsOptions,
} from './hosts/middleware/spring-cors.js';
