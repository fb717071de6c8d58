package at.tarifblick.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Refused;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Hashes passwords with Spring Security's adaptive encoder. */
@Component
public class Passwords {
    public static final int SHORTEST = 10;

    /** In bytes: bcrypt reads no more. */
    private static final int LONGEST = 72;

    private final PasswordEncoder encoder;
    private final CommonPasswords common;
    private final Supplier<String> nobodys = SingletonSupplier.of(() -> hashOfAny(Secrets.token()));

    /** Each step of the cost doubles the work. A stored hash keeps the one that it was made with. */
    Passwords(@Value("${tarifblick.password-cost:10}") int cost, CommonPasswords common) {
        if (cost < 4 || cost > 16) {
            throw new IllegalArgumentException("tarifblick.password-cost must be from 4 to 16");
        }
        this.common = common;
        encoder = new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder(cost)));
    }

    String hash(String password) {
        if (password.length() < SHORTEST
                || password.getBytes(UTF_8).length > LONGEST
                || password.chars().distinct().count() < 4) {
            throw new Refused("weak-password", SHORTEST, LONGEST);
        }
        if (common.include(password)) {
            throw new Refused("common-password");
        }
        return hashOfAny(password);
    }

    String hashOfAny(String secret) {
        return requireNonNull(encoder.encode(secret));
    }

    /** Takes as long without a hash as with one, so that the time does not tell whether an account exists. */
    boolean matches(String password, @Nullable String hash) {
        return password.getBytes(UTF_8).length <= LONGEST
                && encoder.matches(password, hash == null ? nobodys.get() : hash)
                && hash != null;
    }
}
