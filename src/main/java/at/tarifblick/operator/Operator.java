package at.tarifblick.operator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code tarifblick.operator}. Texts that are not set are empty.
 *
 * @param url where subscribers reach the portal; links in mails start with it
 * @param logo a PNG or JPEG file
 * @param accountHolder the payee, if the bank account is not in the brand's name
 */
@ConfigurationProperties("tarifblick.operator")
public record Operator(
        @DefaultValue("Tarifblick") String name,
        @DefaultValue("") String url,
        @Nullable Path logo,
        @DefaultValue("#0b6b74") String accent,
        @DefaultValue("") String hotline,
        @DefaultValue("") String imprintUrl,
        @DefaultValue("") String privacyUrl,
        @DefaultValue("") String accessibilityUrl,
        @DefaultValue("") String address,
        @DefaultValue("") String vatId,
        @DefaultValue("") String iban,
        @DefaultValue("") String bic,
        @DefaultValue("") String accountHolder) {

    public Operator {
        url = url.replaceFirst("/+$", "");
        iban = iban.replace(" ", "").toUpperCase(Locale.ROOT);
        bic = bic.replace(" ", "").toUpperCase(Locale.ROOT);
        accountHolder = accountHolder.strip();
        check(accent.matches("#\\p{XDigit}{6}"), "accent must be a colour such as \"#0b6b74\", in quotes");
        check(iban.isEmpty() || isIban(iban), "iban is not a valid IBAN");
        check(logo == null || Files.isReadable(logo), "logo names a file that cannot be read");
        check(logo == null || logo.toString().matches("(?i).*\\.(png|jpe?g)"), "logo must be a PNG or JPEG file");
        for (var link : List.of(url, imprintUrl, privacyUrl, accessibilityUrl)) {
            check(link.isEmpty() || link.matches("https?://\\S+"), "links must start with https://, unlike " + link);
        }
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException("tarifblick.operator: " + otherwise);
        }
    }

    private static boolean isIban(String iban) {
        if (!iban.matches("[A-Z]{2}\\d\\d[A-Z\\d]{11,30}")) {
            return false;
        }
        var digits = (iban.substring(4) + iban.substring(0, 4))
                .chars()
                .mapToObj(sign -> Integer.toString(Character.digit(sign, 36)));
        return new BigInteger(digits.collect(Collectors.joining()))
                .mod(BigInteger.valueOf(97))
                .equals(BigInteger.ONE);
    }

    /** None is needed within the euro area. */
    public boolean hasSoundBic() {
        return bic.matches("|[A-Z]{6}[A-Z\\d]{2}([A-Z\\d]{3})?");
    }

    public Optional<byte[]> logoImage() {
        try {
            return logo == null ? Optional.empty() : Optional.of(Files.readAllBytes(logo));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
