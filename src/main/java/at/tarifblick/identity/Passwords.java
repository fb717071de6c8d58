package at.tarifblick.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Refused;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Hashes passwords with Spring Security's adaptive encoder. */
@Component
public class Passwords {
    public static final int SHORTEST = 10;

    /** In bytes: bcrypt reads no more. */
    private static final int LONGEST = 72;

    private final PasswordEncoder encoder = PasswordEncoderFactories.createDelegatingPasswordEncoder();
    private final String nobodys = requireNonNull(encoder.encode(Secrets.token()));

    String hash(String password) {
        if (password.length() < SHORTEST
                || password.getBytes(UTF_8).length > LONGEST
                || password.chars().distinct().count() < 4) {
            throw new Refused("weak-password", SHORTEST, LONGEST);
        }
        return hashOfAny(password);
    }

    String hashOfAny(String secret) {
        return requireNonNull(encoder.encode(secret));
    }

    /** Takes as long without a hash as with one, so that the time does not tell whether an account exists. */
    boolean matches(String password, @Nullable String hash) {
        return password.getBytes(UTF_8).length <= LONGEST
                && encoder.matches(password, requireNonNullElse(hash, nobodys))
                && hash != null;
    }
}
