package at.tarifblick.ui.web;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a provider's claim {@code amr}, whose words are those of RFC 8176. */
final class AuthenticationMethods {
    private static final Set<String> KNOWN = Set.of("pwd", "pin", "kba");
    private static final Set<String> OWNED = Set.of("otp", "sms", "tel", "hwk", "swk", "sc", "pop");
    private static final Set<String> BODILY = Set.of("face", "fpt", "iris", "retina", "vbm");

    private AuthenticationMethods() {}

    /** Two words of one kind may name a single step, as {@code otp} and {@code sms} do for a code by text message. */
    static boolean areTwoFactors(List<String> methods) {
        return methods.contains("mfa")
                || Stream.of(KNOWN, OWNED, BODILY)
                                .filter(kind -> methods.stream().anyMatch(kind::contains))
                                .count()
                        >= 2;
    }
}
