package shop;

import org.springframework.context.annotation.*;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.userdetails.*;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.*;

@Configuration
@EnableWebMvc
@EnableWebSecurity
@EnableMethodSecurity
public class Shop implements WebMvcConfigurer {
  public static class Audit implements HandlerInterceptor {}

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new Audit()).addPathPatterns("/audited/**").excludePathPatterns("/audited/open/**");
  }

  @Bean
  SecurityFilterChain chain(HttpSecurity http) throws Exception {
    return http
        .authorizeHttpRequests(rules -> rules.requestMatchers("/orders/report").hasRole("ADMIN").anyRequest().authenticated())
        .formLogin(Customizer.withDefaults())
        .build();
  }

  @Bean
  UserDetailsService users() {
    return new InMemoryUserDetailsManager(
        User.withUsername("ann").password("{noop}secret").roles("ADMIN").build(),
        User.withUsername("bob").password("{noop}secret").roles("BUYER").build());
  }
}
