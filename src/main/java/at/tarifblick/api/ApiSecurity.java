package at.tarifblick.api;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.identity.ApiTokens;
import at.tarifblick.identity.Scope;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.web.filter.OncePerRequestFilter;

/** Bearer tokens, each route with its scope. A route that is not named here is closed. */
@Configuration(proxyBeanMethods = false)
class ApiSecurity {
    private static final String BEARER = "Bearer ";

    @Bean
    @Order(1)
    SecurityFilterChain api(HttpSecurity http, ApiTokens tokens, SecurityContextHolderStrategy contexts) {
        return http.securityMatcher("/api/**", "/actuator/**")
                .authorizeHttpRequests(routes -> routes.requestMatchers(
                                HttpMethod.GET,
                                "/actuator/health",
                                "/actuator/health/**",
                                "/api/v1/openapi",
                                "/api/v1/openapi.yaml")
                        .permitAll()
                        .requestMatchers("/api/v1/usage", "/api/v1/imports/*/reversal")
                        .hasAuthority(Scope.USAGE.name())
                        .requestMatchers("/api/v1/customers")
                        .hasAuthority(Scope.CUSTOMERS.name())
                        .requestMatchers(
                                "/api/v1/subscriptions/*",
                                "/api/v1/subscriptions/*/months/*",
                                "/api/v1/subscriptions/*/months/*/charges",
                                "/api/v1/customers/*",
                                "/api/v1/customers/*/invoices",
                                "/api/v1/customers/*/balance",
                                "/api/v1/invoices/*/pdf",
                                "/api/v1/credit-notes/*/pdf")
                        .hasAuthority(Scope.READ.name())
                        .requestMatchers("/api/v1/subscriptions/*/authorisations")
                        .hasAuthority(Scope.AUTHORISATIONS.name())
                        .requestMatchers(
                                "/api/v1/bill-runs", "/api/v1/invoices/*/payment", "/api/v1/invoices/*/cancellation")
                        .hasAuthority(Scope.BILLING.name())
                        .requestMatchers(
                                "/api/v1/corrections",
                                "/api/v1/subscriptions/*/corrections",
                                "/api/v1/subscriptions/*/events")
                        .hasAuthority(Scope.CORRECTIONS.name())
                        .requestMatchers(
                                "/api/v1/subscriptions/*/refills",
                                "/api/v1/subscriptions/*/refills/*",
                                "/api/v1/subscriptions/*/automatic-refills/*",
                                "/api/v1/subscriptions/*/bars/*",
                                "/api/v1/subscriptions/*/limits/*",
                                "/api/v1/subscriptions/*/continuation")
                        .hasAuthority(Scope.CONTROL.name())
                        .requestMatchers(
                                "/api/v1/subscriptions",
                                "/api/v1/subscriptions/*/tariff-change",
                                "/api/v1/subscriptions/*/end",
                                "/api/v1/subscriptions/*/fees",
                                "/api/v1/customers/*/contact")
                        .hasAuthority(Scope.CONTRACTS.name())
                        .requestMatchers("/api/v1/direct-debits/**", "/api/v1/bank-statements")
                        .hasAuthority(Scope.PAYMENTS.name())
                        .requestMatchers("/api/v1/backups")
                        .hasAuthority(Scope.BACKUP.name())
                        .requestMatchers("/actuator/prometheus")
                        .hasAuthority(Scope.METRICS.name())
                        .anyRequest()
                        .access((caller, request) -> new NoSuchRoute()))
                .addFilterBefore(new BearerFilter(tokens, contexts), AnonymousAuthenticationFilter.class)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // No cookie counts here, so there is nothing to forge.
                .csrf(csrf -> csrf.disable())
                .exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, cause) -> {
                            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                            ProblemResponse.send(
                                    response,
                                    HttpStatus.UNAUTHORIZED,
                                    "Send a valid token in the header Authorization: Bearer.");
                        })
                        .accessDeniedHandler((request, response, cause) -> {
                            boolean unknown = cause instanceof AuthorizationDeniedException denied
                                    && denied.getAuthorizationResult() instanceof NoSuchRoute;
                            ProblemResponse.send(
                                    response,
                                    unknown ? HttpStatus.NOT_FOUND : HttpStatus.FORBIDDEN,
                                    unknown ? "There is no such route." : "The token lacks the scope for this route.");
                        }))
                .build();
    }

    private static final class NoSuchRoute extends AuthorizationDecision {
        NoSuchRoute() {
            super(false);
        }
    }

    private static final class BearerFilter extends OncePerRequestFilter {
        private final ApiTokens tokens;
        private final SecurityContextHolderStrategy contexts;

        BearerFilter(ApiTokens tokens, SecurityContextHolderStrategy contexts) {
            this.contexts = contexts;
            this.tokens = tokens;
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            var header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
            if (header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
                tokens.recognise(header.substring(BEARER.length()).strip()).ifPresent(grant -> {
                    var context = contexts.createEmptyContext();
                    var scopes = grant.scopes().stream()
                            .map(scope -> new SimpleGrantedAuthority(scope.name()))
                            .toList();
                    context.setAuthentication(
                            UsernamePasswordAuthenticationToken.authenticated(grant.actor(), null, scopes));
                    contexts.setContext(context);
                });
            }
            chain.doFilter(request, response);
        }
    }
}
