package at.tarifblick.ui.web;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Role;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.SingleSignOn;
import at.tarifblick.operator.PortalAddress;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Single sign-on for staff by OpenID Connect. The provider's word becomes a session of ours, and is never one itself. */
@Component
class Oidc {
    private static final Logger LOG = LoggerFactory.getLogger(Oidc.class);

    private final SsoSettings settings;
    private final SingleSignOn singleSignOn;
    private final Entrance entrance;
    private final PortalAddress portal;
    private final SecurityContextHolderStrategy contexts;

    Oidc(
            SsoSettings settings,
            SingleSignOn singleSignOn,
            Entrance entrance,
            PortalAddress portal,
            SecurityContextHolderStrategy contexts) {
        this.settings = settings;
        this.singleSignOn = singleSignOn;
        this.entrance = entrance;
        this.portal = portal;
        this.contexts = contexts;
    }

    void addTo(HttpSecurity http) {
        if (!settings.isOn()) {
            return;
        }
        // Asked at the first sign-in, so that the portal starts while its provider is away.
        var provider = SingletonSupplier.of(this::discover);
        http.oauth2Login(login -> login.loginPage("/sign-in")
                .clientRegistrationRepository(id -> id.equals(SsoSettings.ID) ? provider.obtain() : null)
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .successHandler((request, response, authentication) ->
                        response.sendRedirect(admit(authentication, request, response)))
                .failureHandler(Oidc::failed)
                .withObjectPostProcessor(new ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter>() {
                    @Override
                    public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F filter) {
                        filter.setAuthenticationFailureHandler(Oidc::failed);
                        return filter;
                    }
                }));
    }

    private ClientRegistration discover() {
        return ClientRegistrations.fromOidcIssuerLocation(settings.issuer())
                .registrationId(SsoSettings.ID)
                .clientId(settings.clientId())
                .clientSecret(settings.clientSecret())
                .scope(settings.scopes())
                .redirectUri(portal.of("login/oauth2/code/" + SsoSettings.ID))
                .build();
    }

    private String admit(Authentication authentication, HttpServletRequest request, HttpServletResponse response) {
        contexts.clearContext();
        request.getSession().removeAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY);
        var result = Optional.ofNullable(authentication.getPrincipal())
                .filter(OidcUser.class::isInstance)
                .map(OidcUser.class::cast)
                .flatMap(this::claimsOf)
                .map(singleSignOn::admit)
                .orElse(SignIn.Result.Declined.WRONG);
        return switch (result) {
            case SignIn.Result.Granted(var session) -> entrance.enter(session, request, response);
            case SignIn.Result.Halfway(var vouched) -> Entrance.waitForFactor(vouched, request);
            case SignIn.Result.Declined declined -> request.getContextPath() + "/sign-in?no-role";
        };
    }

    /** Absent for someone who has neither role. */
    private Optional<SingleSignOn.Claims> claimsOf(OidcUser user) {
        var roles = valuesOf(user.getClaims(), settings.rolesClaim());
        var email = valuesOf(user.getClaims(), settings.emailClaim()).stream()
                .findFirst()
                .orElse("");
        // The provider's own word counts where it gives one, and is about the claim email alone.
        boolean verified = requireNonNullElse(
                email.equalsIgnoreCase(user.getEmail()) ? user.getEmailVerified() : null, settings.trustsEmail());
        var name = Stream.of(user.getFullName(), user.getPreferredUsername(), user.getEmail())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(user.getName());
        boolean strong =
                settings.asksSecondFactor() || AuthenticationMethods.areTwoFactors(valuesOf(user.getClaims(), "amr"));
        return Optional.ofNullable(
                        roles.contains(settings.administratorRole())
                                ? Role.ADMINISTRATOR
                                : roles.contains(settings.agentRole()) ? Role.AGENT : null)
                .map(role -> new SingleSignOn.Claims(
                        settings.issuer() + " " + user.getSubject(), name, email, verified, role, strong));
    }

    /** Of a claim with this name, or else of one within another, as in {@code realm_access.roles}. */
    private static List<String> valuesOf(Map<?, ?> claims, String name) {
        int dot = name.indexOf('.');
        if (!claims.containsKey(name) && dot > 0 && claims.get(name.substring(0, dot)) instanceof Map<?, ?> inner) {
            return valuesOf(inner, name.substring(dot + 1));
        }
        var value = claims.get(name);
        return (value instanceof Collection<?> several ? several.stream() : Stream.ofNullable(value))
                .map(String::valueOf)
                .toList();
    }

    private static void failed(HttpServletRequest request, HttpServletResponse response, Exception cause)
            throws IOException {
        LOG.warn(
                "Single sign-on failed: {}",
                NestedExceptionUtils.getMostSpecificCause(cause).getMessage());
        response.sendRedirect(request.getContextPath() + "/sign-in?sso-failed");
    }
}
