package at.tarifblick.ui.web;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code tarifblick.sso}. Without an issuer, there is no single sign-on.
 *
 * @param asksSecondFactor whether the provider always does, though its tokens do not say so
 * @param trustsEmail whether only the operator sets the addresses at the provider, though its tokens do not call them verified
 */
@ConfigurationProperties("tarifblick.sso")
public record SsoSettings(
        @DefaultValue("") String issuer,
        @DefaultValue("") String clientId,
        @DefaultValue("") String clientSecret,
        @DefaultValue({"openid", "profile", "email"}) List<String> scopes,
        @DefaultValue("roles") String rolesClaim,
        @DefaultValue("tarifblick-agent") String agentRole,
        @DefaultValue("tarifblick-administrator") String administratorRole,
        @DefaultValue("false") boolean asksSecondFactor,
        @DefaultValue("email") String emailClaim,
        @DefaultValue("false") boolean trustsEmail) {
    static final String ID = "sso";
    public static final String START = "oauth2/authorization/" + ID;

    public SsoSettings {
        if (!issuer.isEmpty()
                && (!issuer.matches("https?://\\S+")
                        || clientId.isEmpty()
                        || clientSecret.isEmpty()
                        || !scopes.contains("openid"))) {
            throw new IllegalArgumentException(
                    "tarifblick.sso needs an issuer that starts with https://, a client-id, a client-secret, and openid among its scopes");
        }
    }

    public boolean isOn() {
        return !issuer.isEmpty();
    }
}
