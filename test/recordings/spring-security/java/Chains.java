import static org.springframework.security.config.Customizer.withDefaults;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.expression.WebExpressionAuthorizationManager;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;
import org.springframework.security.web.authentication.UsernamePasswordAuthenticationFilter;
import org.springframework.security.web.authentication.logout.HttpStatusReturningLogoutSuccessHandler;
import org.springframework.security.web.authentication.www.BasicAuthenticationFilter;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRequestAttributeHandler;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.header.writers.XXssProtectionHeaderWriter.HeaderValue;
import org.springframework.security.web.util.matcher.AntPathRequestMatcher;
import org.springframework.security.web.util.matcher.RegexRequestMatcher;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.UrlBasedCorsConfigurationSource;
import org.springframework.web.filter.OncePerRequestFilter;

/** The originals of the configurations in chains.ts. */
public class Chains {
  @Configuration
  @EnableWebSecurity
  public static class Common {
    @Bean
    UserDetailsService users() {
      return new InMemoryUserDetailsManager(
          User.withUsername("ann").password("{noop}secret").roles("USER").build(),
          User.withUsername("root").password("{noop}secret").roles("USER", "ADMIN").build(),
          User.withUsername("off").password("{noop}secret").roles("USER").disabled(true).build());
    }
  }

  static HttpSecurity withRules(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(requests -> requests
        .requestMatchers("/open/**").permitAll()
        .requestMatchers("/admin/**").hasRole("ADMIN")
        .anyRequest().authenticated());
  }

  static class KeyFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws ServletException, IOException {
      String key = request.getHeader("X-Key");
      if (key != null) {
        SecurityContextHolder.getContext().setAuthentication(
            new UsernamePasswordAuthenticationToken(key, null, AuthorityUtils.createAuthorityList("ROLE_USER")));
      }
      response.addHeader("X-Order", "key");
      chain.doFilter(request, response);
    }
  }

  static jakarta.servlet.Filter marking(String name) {
    return (request, response, chain) -> {
      ((HttpServletResponse) response).addHeader("X-Order", name);
      chain.doFilter(request, response);
    };
  }

  @Configuration
  public static class Nothing {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return http.build();
    }
  }

  @Configuration
  public static class FormFirst {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return withRules(http).formLogin(withDefaults()).httpBasic(withDefaults()).build();
    }
  }

  @Configuration
  public static class BasicFirst {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return withRules(http)
          .httpBasic(basic -> basic.realmName("Shop"))
          .formLogin(form -> form.failureUrl("/oops"))
          .csrf(csrf -> csrf.disable())
          .headers(headers -> headers.disable())
          .build();
    }
  }

  @Configuration
  public static class OwnPages {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return withRules(http)
          .formLogin(form -> form.loginPage("/signin").defaultSuccessUrl("/home").permitAll())
          .logout(logout -> logout.logoutUrl("/signout").deleteCookies("JSESSIONID").permitAll())
          .exceptionHandling(exceptions -> exceptions.accessDeniedPage("/open/denied"))
          .sessionManagement(sessions -> sessions.invalidSessionUrl("/open/expired").sessionFixation().newSession())
          .build();
    }
  }

  @Configuration
  public static class SinglePage {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      CorsConfiguration configuration = new CorsConfiguration();
      configuration.setAllowedOrigins(List.of("https://a.example"));
      configuration.setAllowedMethods(List.of("GET", "POST"));
      configuration.setAllowCredentials(true);
      UrlBasedCorsConfigurationSource source = new UrlBasedCorsConfigurationSource();
      source.registerCorsConfiguration("/**", configuration);
      return withRules(http)
          .cors(cors -> cors.configurationSource(source))
          .csrf(csrf -> csrf
              .csrfTokenRepository(CookieCsrfTokenRepository.withHttpOnlyFalse())
              .csrfTokenRequestHandler(new CsrfTokenRequestAttributeHandler())
              .ignoringRequestMatchers("/open/hooks/**"))
          .formLogin(form -> form
              .successHandler((request, response, user) -> response.setHeader("X-User", user.getName()))
              .failureHandler((request, response, exception) -> response.setStatus(401)))
          .logout(logout -> logout.logoutSuccessHandler(new HttpStatusReturningLogoutSuccessHandler()))
          .exceptionHandling(exceptions -> exceptions
              .authenticationEntryPoint(new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED))
              .accessDeniedHandler((request, response, exception) -> response.setStatus(403)))
          .requestCache(cache -> cache.disable())
          .build();
    }
  }

  @Configuration
  public static class Several {
    @Bean
    WebSecurityCustomizer web() {
      StrictHttpFirewall firewall = new StrictHttpFirewall();
      firewall.setAllowSemicolon(true);
      return web -> web.httpFirewall(firewall).ignoring().requestMatchers("/static/**");
    }

    @Bean
    @Order(1)
    SecurityFilterChain api(HttpSecurity http) throws Exception {
      return http.securityMatcher("/api/**", "/rpc")
          .csrf(csrf -> csrf.disable())
          .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
          .authorizeHttpRequests(requests -> requests
              .requestMatchers(HttpMethod.GET, "/api/docs", "/api/health").permitAll()
              .requestMatchers(HttpMethod.DELETE).hasAnyAuthority("ROLE_ADMIN", "purge")
              .requestMatchers(new RegexRequestMatcher("/api/ids/\\d+", null)).anonymous()
              .requestMatchers("/api/users/{name}").access(new WebExpressionAuthorizationManager("#name == authentication.name"))
              .requestMatchers("/api/own").access((user, context) -> new AuthorizationDecision(user.get().getName().equals("ann")))
              .requestMatchers("/api/closed").denyAll()
              .requestMatchers("/api/a", "/rpc").hasAnyRole("USER"))
          .httpBasic(withDefaults())
          .addFilterBefore(new KeyFilter(), UsernamePasswordAuthenticationFilter.class)
          .addFilterAfter(marking("after key"), KeyFilter.class)
          .addFilterAt(marking("at basic"), BasicAuthenticationFilter.class)
          .addFilterAfter(marking("after basic"), BasicAuthenticationFilter.class)
          .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain pages(HttpSecurity http) throws Exception {
      return withRules(http).formLogin(withDefaults()).addFilterBefore(new KeyFilter(), BasicAuthenticationFilter.class).build();
    }
  }

  @Configuration
  public static class Older {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return http
          .authorizeRequests(requests -> requests
              .requestMatchers("/twice").denyAll()
              .requestMatchers("/twice").permitAll()
              .requestMatchers("/local").hasIpAddress("127.0.0.2")
              .requestMatchers("/admin/**").access("hasRole('ADMIN') and isFullyAuthenticated()")
              .requestMatchers("/orders", "/oops").authenticated())
          .requiresChannel(channels -> channels.requestMatchers("/pay/**").requiresSecure())
          .portMapper(ports -> ports.http(80).mapsTo(9443))
          .formLogin(form -> form.loginProcessingUrl("/check").defaultSuccessUrl("/home", true))
          .logout(logout -> logout.logoutRequestMatcher(new AntPathRequestMatcher("/logout")).invalidateHttpSession(false))
          .httpBasic(withDefaults())
          .anonymous(anonymous -> anonymous.principal("guest"))
          .build();
    }
  }

  @Configuration
  public static class Dispatches {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return http
          .authorizeHttpRequests(requests -> requests
              .shouldFilterAllDispatcherTypes(true)
              .dispatcherTypeMatchers(DispatcherType.FORWARD).permitAll()
              .requestMatchers("/open/**").permitAll()
              .anyRequest().authenticated())
          .httpBasic(withDefaults())
          .headers(headers -> headers
              .defaultsDisabled()
              .cacheControl(withDefaults())
              .frameOptions(frames -> frames.sameOrigin())
              .xssProtection(xss -> xss.headerValue(HeaderValue.ENABLED))
              .httpStrictTransportSecurity(hsts -> hsts.maxAgeInSeconds(60).preload(true).requestMatcher(request -> true))
              .contentSecurityPolicy(csp -> csp.policyDirectives("default-src 'none'").reportOnly())
              .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
              .addHeaderWriter((request, response) -> response.setHeader("X-Own", "1")))
          .build();
    }
  }

  static SecurityFilterChain withPolicy(HttpSecurity http, SessionCreationPolicy policy) throws Exception {
    return withRules(http)
        .formLogin(withDefaults())
        .httpBasic(withDefaults())
        .sessionManagement(sessions -> sessions.sessionCreationPolicy(policy))
        .headers(headers -> headers.disable())
        .build();
  }

  @Configuration
  public static class Always {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return withPolicy(http, SessionCreationPolicy.ALWAYS);
    }
  }

  @Configuration
  public static class IfRequired {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return withPolicy(http, SessionCreationPolicy.IF_REQUIRED);
    }
  }

  @Configuration
  public static class Never {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return withPolicy(http, SessionCreationPolicy.NEVER);
    }
  }

  @Configuration
  public static class Stateless {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return withPolicy(http, SessionCreationPolicy.STATELESS);
    }
  }

  @Configuration
  public static class RuleAfterAny {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll().requestMatchers("/a").denyAll()).build();
    }
  }

  @Configuration
  public static class RuleWithoutAccess {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return http.authorizeHttpRequests(requests -> requests.requestMatchers("/a")).build();
    }
  }

  @Configuration
  public static class PrefixedRole {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) throws Exception {
      return http.authorizeHttpRequests(requests -> requests.anyRequest().hasRole("ROLE_ADMIN")).build();
    }
  }
}
