import { CorsConfiguration } from './configuration.js';
import { UrlBasedCorsConfigurationSource } from './url-based-source.js';

/** What `addMapping` gives. It starts from the permit defaults, and each call replaces one setting. */
export class CorsRegistration {
  readonly #configuration: CorsConfiguration;

  constructor(configuration: CorsConfiguration) {
    this.#configuration = configuration;
  }

  allowedOrigins(...origins: string[]): this {
    this.#configuration.setAllowedOrigins(origins);
    return this;
  }
  allowedOriginPatterns(...patterns: string[]): this {
    this.#configuration.setAllowedOriginPatterns(patterns);
    return this;
  }
  allowedMethods(...methods: string[]): this {
    this.#configuration.setAllowedMethods(methods);
    return this;
  }
  allowedHeaders(...headers: string[]): this {
    this.#configuration.setAllowedHeaders(headers);
    return this;
  }
  exposedHeaders(...headers: string[]): this {
    this.#configuration.setExposedHeaders(headers);
    return this;
  }
  allowCredentials(allow: boolean): this {
    this.#configuration.setAllowCredentials(allow);
    return this;
  }
  allowPrivateNetwork(allow: boolean): this {
    this.#configuration.setAllowPrivateNetwork(allow);
    return this;
  }
  maxAge(seconds: number): this {
    this.#configuration.setMaxAge(seconds);
    return this;
  }
}

/** The argument of Spring's `addCorsMappings`. It is a source, so it serves wherever one is wanted. */
export class CorsRegistry extends UrlBasedCorsConfigurationSource {
  addMapping(pattern: string): CorsRegistration {
    const configuration = new CorsConfiguration().applyPermitDefaultValues();
    this.registerCorsConfiguration(pattern, configuration);
    return new CorsRegistration(configuration);
  }
}
