package at.tarifblick.identity.factors;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.access.Refused;
import at.tarifblick.operator.Operator;
import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.net.URLEncoder;
import java.security.InvalidKeyException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.token.Sha512DigestUtils;
import org.springframework.stereotype.Component;

/** Authenticator apps (RFC 6238: six digits every half minute), and the recovery codes that stand in for any second factor. */
@Component
public class Authenticators {
    private static final String BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
    private static final int RECOVERY_CODES = 10;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();

    private final JdbcClient jdbc;
    private final Operator operator;
    private final Clock clock;

    Authenticators(JdbcClient jdbc, Operator operator, Clock clock) {
        this.jdbc = jdbc;
        this.operator = operator;
        this.clock = clock;
    }

    /** 160 bits. */
    public static String newSecret() {
        return random(32);
    }

    /** What an app reads from the QR code. */
    public String link(String secret, String login) {
        UnaryOperator<String> encoded = text -> URLEncoder.encode(text, UTF_8).replace("+", "%20");
        return "otpauth://totp/" + encoded.apply(operator.name()) + ":" + encoded.apply(login) + "?secret=" + secret
                + "&issuer=" + encoded.apply(operator.name());
    }

    public boolean has(long accountId) {
        return secretOf(accountId).isPresent();
    }

    /** The code shows that the app has the secret. It takes the place of an earlier app. */
    public void add(long accountId, String secret, String code) {
        long step = stepOf(secret, code).orElseThrow(() -> new Refused("wrong-code"));
        remove(accountId);
        jdbc.sql("INSERT INTO authenticator VALUES (?, ?, ?)")
                .params(accountId, secret, step)
                .update();
    }

    public void remove(long accountId) {
        jdbc.sql("DELETE FROM authenticator WHERE account_id = ?")
                .param(accountId)
                .update();
    }

    /** Whether it is the app's code, and has not been used. */
    public boolean useCode(long accountId, String code) {
        return secretOf(accountId)
                .flatMap(secret -> stepOf(secret, code))
                .filter(step ->
                        jdbc.sql("UPDATE authenticator SET last_step = ? WHERE account_id = ? AND last_step < ?")
                                        .params(step, accountId, step)
                                        .update()
                                == 1)
                .isPresent();
    }

    public boolean useRecoveryCode(long accountId, String code) {
        return jdbc.sql("DELETE FROM recovery_code WHERE code_hash = ? AND account_id = ?")
                        .params(hash(accountId, code), accountId)
                        .update()
                == 1;
    }

    /** Each has 120 bits, so a fast hash is enough. The earlier ones end. */
    public List<String> newRecoveryCodes(long accountId) {
        removeRecoveryCodes(accountId);
        var codes = Stream.generate(() -> random(24).replaceAll("(.{6})(?=.)", "$1-"))
                .limit(RECOVERY_CODES)
                .toList();
        codes.forEach(code -> jdbc.sql("INSERT INTO recovery_code VALUES (?, ?)")
                .params(hash(accountId, code), accountId)
                .update());
        return codes;
    }

    public long recoveryCodesLeft(long accountId) {
        return jdbc.sql("SELECT COUNT(*) FROM recovery_code WHERE account_id = ?")
                .param(accountId)
                .query(Long.class)
                .single();
    }

    public void removeRecoveryCodes(long accountId) {
        jdbc.sql("DELETE FROM recovery_code WHERE account_id = ?")
                .param(accountId)
                .update();
    }

    private Optional<String> secretOf(long accountId) {
        return jdbc.sql("SELECT secret FROM authenticator WHERE account_id = ?")
                .param(accountId)
                .query(String.class)
                .optional();
    }

    /** The phone's clock may be half a minute off. */
    private Optional<Long> stepOf(String secret, String code) {
        long seconds = CODES.getTimeStep().toSeconds();
        long now = clock.instant().getEpochSecond() / seconds;
        return LongStream.rangeClosed(now - 1, now + 1)
                .boxed()
                .filter(step ->
                        codeAt(secret, Instant.ofEpochSecond(step * seconds)).equals(code.replaceAll("\\s", "")))
                .findFirst();
    }

    static String codeAt(String secret, Instant time) {
        var key = new byte[secret.length() * 5 / 8];
        for (int bit = 0; bit < key.length * 8; bit++) {
            key[bit / 8] |= (byte) (((BASE32.indexOf(secret.charAt(bit / 5)) >> (4 - bit % 5)) & 1) << (7 - bit % 8));
        }
        try {
            return CODES.generateOneTimePasswordString(new SecretKeySpec(key, CODES.getAlgorithm()), time, Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String random(int letters) {
        return RANDOM.ints(letters, 0, BASE32.length())
                .mapToObj(at -> BASE32.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    private static String hash(long accountId, String code) {
        return Sha512DigestUtils.shaHex(
                        accountId + code.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT))
                .substring(0, 64);
    }
}
