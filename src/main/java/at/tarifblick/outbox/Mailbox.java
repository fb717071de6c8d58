package at.tarifblick.outbox;

import java.net.IDN;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An e-mail address as it goes on the wire: always the one that is stored, in ASCII where that can spell it. */
record Mailbox(String address) {
    private static final String PART = "[^\\p{Cc}\\p{Z}@<>(),;:\\\\\"\\[\\]]+";

    /** Empty for what a server could read as another address, or as more than one. */
    static Optional<Mailbox> of(@Nullable String stored) {
        if (stored == null || !stored.matches(PART + "@" + PART)) {
            return Optional.empty();
        }
        int domain = stored.indexOf('@') + 1;
        return Optional.of(new Mailbox(stored.substring(0, domain) + spelt(stored.substring(domain))));
    }

    boolean needsUtf8() {
        return address.chars().anyMatch(letter -> letter > 127);
    }

    String domain() {
        return address.substring(address.indexOf('@') + 1);
    }

    /** The JDK's older IDN rules turn some letters into others, as ß into ss, and that is somebody else's domain. */
    private static String spelt(String domain) {
        try {
            var ascii = IDN.toASCII(domain);
            return IDN.toUnicode(ascii).equalsIgnoreCase(domain) ? ascii : domain;
        } catch (IllegalArgumentException unknownLetters) {
            return domain;
        }
    }
}
