package at.tarifblick.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.slf4j.LoggerFactory;

/** Signs a webhook with each key that is set: the secret's own bytes, and those that a signing key encodes. */
final class Signatures {
    private static final String ALGORITHM = "HmacSHA256";
    private static final String PREFIX = "whsec_";
    private static final int SHORTEST_SECRET = 16;
    private static final int SHORTEST_KEY = 24;

    private final List<SecretKeySpec> keys = new ArrayList<>();

    Signatures(String secret, String signingKey) {
        if (!secret.isEmpty() || signingKey.isEmpty()) {
            if (secret.length() < SHORTEST_SECRET) {
                throw new IllegalArgumentException("tarifblick.webhook needs a signing-key, or a secret of at least "
                        + SHORTEST_SECRET + " characters");
            }
            keys.add(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
        }
        if (!signingKey.isEmpty()) {
            keys.add(new SecretKeySpec(decode(signingKey), ALGORITHM));
        } else if (secret.startsWith(PREFIX)) {
            LoggerFactory.getLogger(Signatures.class)
                    .warn("tarifblick.webhook.secret is used as text. Standard Webhooks verifiers need it set as"
                            + " tarifblick.webhook.signing-key.");
        }
    }

    String header(String id, String timestamp, String body) {
        var content = String.join(".", id, timestamp, body).getBytes(UTF_8);
        return keys.stream().map(key -> "v1," + sign(key, content)).collect(Collectors.joining(" "));
    }

    private static byte[] decode(String signingKey) {
        var key = signingKey.matches(PREFIX + "([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}(==)?|[A-Za-z0-9+/]{3}=?)?")
                ? Base64.getDecoder().decode(signingKey.substring(PREFIX.length()))
                : new byte[0];
        if (key.length < SHORTEST_KEY) {
            throw new IllegalArgumentException("tarifblick.webhook.signing-key must be " + PREFIX
                    + " and the Base64 of at least " + SHORTEST_KEY + " bytes");
        }
        return key;
    }

    private static String sign(SecretKeySpec key, byte[] content) {
        try {
            var mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return Base64.getEncoder().encodeToString(mac.doFinal(content));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
