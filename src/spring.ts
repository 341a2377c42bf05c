export { GenericFilterBean, OncePerRequestFilter } from './extensions/spring/base-classes.js';
export { CorsConfiguration } from './extensions/spring/cors/configuration.js';
export { CorsRegistry, type CorsRegistration } from './extensions/spring/cors/registry.js';
export type { CorsSettings } from './extensions/spring/cors/settings.js';
export {
  UrlBasedCorsConfigurationSource,
  type CorsConfigurationSource,
} from './extensions/spring/cors/url-based-source.js';
export { RequestContextHolder, type ServletRequestAttributes } from './extensions/spring/request-context-holder.js';
export type { CrossOrigin } from './extensions/spring/cors/cross-origin.js';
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
} from './extensions/spring/security/code/filter-chain.js';
export type { HttpSecurity } from './extensions/spring/security/code/http-security.js';
export { BCryptPasswordEncoder, User } from './extensions/spring/security/code/users.js';
export * from './extensions/spring/security/code/vocabulary.js';
export { SecurityContextHolder, type Authentication } from './extensions/spring/security/context.js';
export {
  AccessDeniedException,
  AuthenticationException,
  BadCredentialsException,
  UsernameNotFoundException,
} from './extensions/spring/security/exceptions.js';
export {
  CookieCsrfTokenRepository,
  HttpSessionCsrfTokenRepository,
} from './extensions/spring/security/steps/csrf-repositories.js';
export type { CsrfToken } from './extensions/spring/security/steps/csrf-token.js';
export type { PasswordEncoder } from './extensions/spring/security/users/passwords.js';
export {
  InMemoryUserDetailsManager,
  type AuthenticationProvider,
  type UserDetails,
  type UserDetailsService,
} from './extensions/spring/security/users/providers.js';
