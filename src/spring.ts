export { GenericFilterBean, OncePerRequestFilter } from './filters/spring/base-classes.js';
export { CorsConfiguration } from './filters/spring/cors/configuration.js';
export { CorsRegistry, type CorsRegistration } from './filters/spring/cors/registry.js';
export type { CorsSettings } from './filters/spring/cors/settings.js';
export {
  UrlBasedCorsConfigurationSource,
  type CorsConfigurationSource,
} from './filters/spring/cors/url-based-source.js';
export { RequestContextHolder, type ServletRequestAttributes } from './filters/spring/request-context-holder.js';
