package at.tarifblick.identity.factors;

import java.time.Instant;

/** The app on a member of staff's phone. */
public final class AuthenticatorApp {
    private AuthenticatorApp() {}

    public static String code(String secret, Instant time) {
        return Authenticators.codeAt(secret, time);
    }
}
