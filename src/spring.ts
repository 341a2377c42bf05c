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
export {
  securityFilterChain,
  withDefaults,
  type SecurityFilterChain,
} from './filters/spring/security/code/filter-chain.js';
export type { HttpSecurity } from './filters/spring/security/code/http-security.js';
export { BCryptPasswordEncoder, User } from './filters/spring/security/code/users.js';
export * from './filters/spring/security/code/vocabulary.js';
export { SecurityContextHolder, type Authentication } from './filters/spring/security/context.js';
export {
  AccessDeniedException,
  AuthenticationException,
  BadCredentialsException,
  UsernameNotFoundException,
} from './filters/spring/security/exceptions.js';
export {
  CookieCsrfTokenRepository,
  HttpSessionCsrfTokenRepository,
} from './filters/spring/security/steps/csrf-repositories.js';
export type { CsrfToken } from './filters/spring/security/steps/csrf-token.js';
export type { PasswordEncoder } from './filters/spring/security/users/passwords.js';
export {
  InMemoryUserDetailsManager,
  type AuthenticationProvider,
  type UserDetails,
  type UserDetailsService,
} from './filters/spring/security/users/providers.js';
