package at.tarifblick.ui.web;

import at.tarifblick.access.Role;
import at.tarifblick.identity.OpenSessions;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.SignUp;
import at.tarifblick.identity.SignedIn;
import at.tarifblick.identity.Vouched;
import at.tarifblick.operator.PortalAddress;
import com.vaadin.flow.spring.security.VaadinDefaultRequestCache;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.AccountStatusException;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.UsernamePasswordAuthenticationFilter;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.CacheControlHeadersWriter;
import org.springframework.security.web.header.writers.DelegatingRequestMatcherHeaderWriter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;

/** Sessions for people. Each screen names its roles itself, and a URL that nothing names is closed. */
@Configuration(proxyBeanMethods = false)
class PortalSecurity {
    /** Vaadin needs inline scripts and eval; nothing may come from, or go to, another site. */
    private static final String CONTENT_POLICY =
            "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'self' 'unsafe-inline';"
                    + " img-src 'self' data:; font-src 'self' data:; object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    /** What a browser may keep. With {@code Pragma: no-cache}, it would ask for each file again. */
    private static final Pattern FOR_EVERYONE =
            Pattern.compile("/(VAADIN/build|styles|scripts|webjars|brand)/[\\w/.-]+");

    /** What a browser fetches on its own. Such a request must not become the place to go after signing in. */
    private static final Pattern NO_DESTINATION = Pattern.compile(".*\\.(css|js|map|png|svg|ico|json)");

    @Bean
    @Order(2)
    SecurityFilterChain portal(
            HttpSecurity http,
            SignIn signIn,
            IdleSessions idleSessions,
            SecurityContextHolderStrategy contexts,
            OpenSessions sessions,
            PortalAddress portal,
            Oidc oidc,
            SignUp signUp,
            VaadinDefaultRequestCache destinations) {
        destinations.ignoreRequests(
                request -> NO_DESTINATION.matcher(request.getRequestURI()).matches());
        oidc.addTo(http);
        return http.authorizeHttpRequests(routes -> routes.requestMatchers(
                                "/styles/**",
                                "/scripts/**",
                                "/offline.js",
                                "/webjars/chart.js/**",
                                "/brand/*",
                                "/error")
                        .permitAll()
                        .requestMatchers("/download/admin/**", "/admin/api", "/webjars/swagger-ui/**")
                        .hasRole(Role.ADMINISTRATOR.name())
                        .requestMatchers("/download/desk/**")
                        .hasAnyRole("AGENT", "ADMINISTRATOR")
                        .requestMatchers("/download/invoices/*", "/download/credit-notes/*", "/download/line/*/*")
                        .authenticated())
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView("/sign-in", "/sign-in")
                                .addLogoutHandler((request, response, who) -> {
                                    if (who != null && who.getPrincipal() instanceof SignedIn session) {
                                        sessions.signOut(session);
                                    }
                                }))
                .formLogin(form -> form.failureHandler((request, response, failure) -> response.sendRedirect(
                        failure instanceof FactorMissing missing
                                ? Entrance.waitForFactor(missing.vouched, request)
                                : Entrance.tryAgain(failure instanceof LockedException ? "wait" : "error", request))))
                .addFilterBefore(new OwnOrigin(portal), UsernamePasswordAuthenticationFilter.class)
                .addFilterBefore(
                        new SessionGuard(signIn, idleSessions, contexts, sessions, signUp),
                        UsernamePasswordAuthenticationFilter.class)
                .headers(headers -> headers.withObjectPostProcessor(new EagerHeaders())
                        .cacheControl(cache -> cache.disable())
                        .addHeaderWriter(new DelegatingRequestMatcherHeaderWriter(
                                request -> !FOR_EVERYONE
                                        .matcher(request.getRequestURI())
                                        .matches(),
                                new CacheControlHeadersWriter()))
                        .contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(policy -> policy.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN)))
                .build();
    }

    @Bean
    AuthenticationProvider passwordCheck(SignIn signIn) {
        return new AuthenticationProvider() {
            @Override
            public Authentication authenticate(Authentication typed) {
                var address = typed.getDetails() instanceof WebAuthenticationDetails details
                        ? details.getRemoteAddress()
                        : "";
                return switch (signIn.attempt(typed.getName(), String.valueOf(typed.getCredentials()), address)) {
                    case SignIn.Result.Granted(var session) -> Entrance.authenticated(session);
                    case SignIn.Result.Halfway(var vouched) -> throw new FactorMissing(vouched);
                    case SignIn.Result.Declined.MUST_WAIT -> throw new LockedException("Too many attempts");
                    case SignIn.Result.Declined.WRONG -> throw new BadCredentialsException("Wrong login or password");
                };
            }

            @Override
            public boolean supports(Class<?> type) {
                return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
            }
        };
    }

    /** An account's status ends the attempt, where another failure would have the password checked again. */
    private static final class FactorMissing extends AccountStatusException {
        final Vouched vouched;

        FactorMissing(Vouched vouched) {
            super("A second factor is needed");
            this.vouched = vouched;
        }
    }

    /** Vaadin commits its pages in a way that the filter does not notice, and they would leave without any of the headers. */
    private static final class EagerHeaders implements ObjectPostProcessor<HeaderWriterFilter> {
        @Override
        public <F extends HeaderWriterFilter> F postProcess(F filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }
}
