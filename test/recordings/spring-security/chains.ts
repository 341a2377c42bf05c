// The ports of java/Chains.java, line by line.
import {
  AntPathRequestMatcher,
  CookieCsrfTokenRepository,
  CorsConfiguration,
  CsrfTokenRequestAttributeHandler,
  HttpMethod,
  HttpStatusEntryPoint,
  HttpStatusReturningLogoutSuccessHandler,
  InMemoryUserDetailsManager,
  OncePerRequestFilter,
  RegexRequestMatcher,
  SecurityContextHolder,
  securityFilterChain,
  SessionCreationPolicy,
  UrlBasedCorsConfigurationSource,
  User,
  withDefaults,
  type HttpSecurity,
} from '../../../src/spring.js';

const users = new InMemoryUserDetailsManager(
  User.withUsername('ann').password('{noop}secret').roles('USER').build(),
  User.withUsername('root').password('{noop}secret').roles('USER', 'ADMIN').build(),
  User.withUsername('off').password('{noop}secret').roles('USER').disabled(true).build(),
);

const withRules = (http: HttpSecurity) =>
  http
    .userDetailsService(users)
    .authorizeHttpRequests((requests) =>
      requests
        .requestMatchers('/open/**')
        .permitAll()
        .requestMatchers('/admin/**')
        .hasRole('ADMIN')
        .anyRequest()
        .authenticated(),
    );

class KeyFilter extends OncePerRequestFilter {
  protected doFilterInternal(request, response, chain) {
    const key = request.getHeader('X-Key');
    if (key !== null) {
      SecurityContextHolder.getContext(request).setAuthentication({ name: key, authorities: ['ROLE_USER'] });
    }
    response.addHeader('X-Order', 'key');
    return chain.doFilter(request, response);
  }
}

const marking = (name) => ({
  doFilter(request, response, chain) {
    response.addHeader('X-Order', name);
    return chain.doFilter(request, response);
  },
});

const withPolicy = (policy: SessionCreationPolicy) =>
  securityFilterChain((http) =>
    withRules(http)
      .formLogin(withDefaults())
      .httpBasic(withDefaults())
      .sessionManagement((sessions) => sessions.sessionCreationPolicy(policy))
      .headers((headers) => headers.disable()),
  );

export const CHAINS = {
  Nothing: securityFilterChain((http) => http.build()),

  FormFirst: securityFilterChain((http) => withRules(http).formLogin(withDefaults()).httpBasic(withDefaults())),

  BasicFirst: securityFilterChain((http) =>
    withRules(http)
      .httpBasic((basic) => basic.realmName('Shop'))
      .formLogin((form) => form.failureUrl('/oops'))
      .csrf((csrf) => csrf.disable())
      .headers((headers) => headers.disable()),
  ),

  OwnPages: securityFilterChain((http) =>
    withRules(http)
      .formLogin((form) => form.loginPage('/signin').defaultSuccessUrl('/home').permitAll())
      .logout((logout) => logout.logoutUrl('/signout').deleteCookies('JSESSIONID').permitAll())
      .exceptionHandling((exceptions) => exceptions.accessDeniedPage('/open/denied'))
      .sessionManagement((sessions) => sessions.invalidSessionUrl('/open/expired').sessionFixation().newSession()),
  ),

  SinglePage: securityFilterChain((http) => {
    const configuration = new CorsConfiguration({
      allowedOrigins: ['https://a.example'],
      allowedMethods: ['GET', 'POST'],
      allowCredentials: true,
    });
    const source = new UrlBasedCorsConfigurationSource();
    source.registerCorsConfiguration('/**', configuration);
    return withRules(http)
      .cors((cors) => cors.configurationSource(source))
      .csrf((csrf) =>
        csrf
          .csrfTokenRepository(CookieCsrfTokenRepository.withHttpOnlyFalse())
          .csrfTokenRequestHandler(new CsrfTokenRequestAttributeHandler())
          .ignoringRequestMatchers('/open/hooks/**'),
      )
      .formLogin((form) =>
        form
          .successHandler((_request, response, user) => response.setHeader('X-User', user.name))
          .failureHandler((_request, response) => response.setStatus(401)),
      )
      .logout((logout) => logout.logoutSuccessHandler(new HttpStatusReturningLogoutSuccessHandler()))
      .exceptionHandling((exceptions) =>
        exceptions
          .authenticationEntryPoint(new HttpStatusEntryPoint(401))
          .accessDeniedHandler((_request, response) => response.setStatus(403)),
      )
      .requestCache((cache) => cache.disable());
  }),

  Several: securityFilterChain(
    (http) =>
      http
        .securityMatcher('/api/**', '/rpc')
        .csrf((csrf) => csrf.disable())
        .sessionManagement((sessions) => sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .authorizeHttpRequests((requests) =>
          requests
            .requestMatchers(HttpMethod.GET, '/api/docs', '/api/health')
            .permitAll()
            .requestMatchers(HttpMethod.DELETE)
            .hasAnyAuthority('ROLE_ADMIN', 'purge')
            .requestMatchers(new RegexRequestMatcher('/api/ids/\\d+', null))
            .anonymous()
            .requestMatchers('/api/users/{name}')
            .access('#name == authentication.name')
            .requestMatchers('/api/own')
            .access((user) => user().name === 'ann')
            .requestMatchers('/api/closed')
            .denyAll()
            .requestMatchers('/api/a', '/rpc')
            .hasAnyRole('USER'),
        )
        .httpBasic(withDefaults())
        .userDetailsService(users)
        .addFilterBefore(new KeyFilter(), 'UsernamePasswordAuthenticationFilter')
        .addFilterAfter(marking('after key'), KeyFilter)
        .addFilterAt(marking('at basic'), 'BasicAuthenticationFilter')
        .addFilterAfter(marking('after basic'), 'BasicAuthenticationFilter'),
    (http) => withRules(http).formLogin(withDefaults()).addFilterBefore(new KeyFilter(), 'BasicAuthenticationFilter'),
  ).webSecurity((web) => web.httpFirewall({ allowSemicolon: true }).ignoring().requestMatchers('/static/**')),

  Older: securityFilterChain((http) =>
    http
      .authorizeRequests((requests) =>
        requests
          .antMatchers('/twice')
          .denyAll()
          .antMatchers('/twice')
          .permitAll()
          .antMatchers('/local')
          .hasIpAddress('127.0.0.2')
          .antMatchers('/admin/**')
          .access("hasRole('ADMIN') and isFullyAuthenticated()")
          .antMatchers('/orders', '/oops')
          .authenticated(),
      )
      .requiresChannel((channels) => channels.requestMatchers('/pay/**').requiresSecure())
      .portMapper((ports) => ports.http(80).mapsTo(9443))
      .formLogin((form) => form.loginProcessingUrl('/check').defaultSuccessUrl('/home', true))
      .logout((logout) =>
        logout.logoutRequestMatcher(new AntPathRequestMatcher('/logout')).invalidateHttpSession(false),
      )
      .httpBasic(withDefaults())
      .anonymous((anonymous) => anonymous.principal('guest'))
      .userDetailsService(users),
  ),

  Dispatches: securityFilterChain((http) =>
    http
      .authorizeHttpRequests((requests) =>
        requests
          .shouldFilterAllDispatcherTypes(true)
          .dispatcherTypeMatchers('FORWARD')
          .permitAll()
          .requestMatchers('/open/**')
          .permitAll()
          .anyRequest()
          .authenticated(),
      )
      .httpBasic(withDefaults())
      .headers((headers) =>
        headers
          .defaultsDisabled()
          .cacheControl(withDefaults())
          .frameOptions((frames) => frames.sameOrigin())
          .xssProtection((xss) => xss.headerValue('1'))
          .httpStrictTransportSecurity((hsts) =>
            hsts
              .maxAgeInSeconds(60)
              .preload(true)
              .requestMatcher(() => true),
          )
          .contentSecurityPolicy((csp) => csp.policyDirectives("default-src 'none'").reportOnly())
          .referrerPolicy((referrer) => referrer.policy('same-origin'))
          .addHeaderWriter((_request, response) => response.setHeader('X-Own', '1')),
      )
      .userDetailsService(users),
  ),

  Always: withPolicy(SessionCreationPolicy.ALWAYS),
  IfRequired: withPolicy(SessionCreationPolicy.IF_REQUIRED),
  Never: withPolicy(SessionCreationPolicy.NEVER),
  Stateless: withPolicy(SessionCreationPolicy.STATELESS),

  RuleAfterAny: securityFilterChain((http) =>
    http.authorizeHttpRequests((requests) => requests.anyRequest().permitAll().requestMatchers('/a').denyAll()),
  ),
  RuleWithoutAccess: securityFilterChain((http) =>
    http.authorizeHttpRequests((requests) => requests.requestMatchers('/a')),
  ),
  PrefixedRole: securityFilterChain((http) =>
    http.authorizeHttpRequests((requests) => requests.anyRequest().hasRole('ROLE_ADMIN')),
  ),
};
