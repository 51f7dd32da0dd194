package io.github.agentmarkdown.it;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

/** The security of a site with one user, who signs in by HTTP Basic. */
public final class OneAdmin {

    /** The user's {@code Authorization} header. */
    public static final String ADMIN =
            "Basic " + Base64.getEncoder().encodeToString("admin:pw".getBytes(StandardCharsets.UTF_8));

    private OneAdmin() {}

    /** Keeps some paths for the user, and leaves the rest open. */
    public static SecurityFilterChain guarding(HttpSecurity http, String... paths) throws Exception {
        return http.authorizeHttpRequests(rules -> rules.requestMatchers(paths)
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .userDetailsService(new InMemoryUserDetailsManager(
                        User.withUsername("admin").password("{noop}pw").build()))
                .httpBasic(Customizer.withDefaults())
                .csrf(csrf -> csrf.disable())
                .build();
    }
}
