package at.tarifblick.outbox;

import static java.util.Objects.requireNonNullElse;

import jakarta.mail.Session;
import java.time.Duration;
import java.util.Properties;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.util.StringUtils;

/** The operator's {@code spring.mail.*} settings, and ours for whatever those leave open. */
final class SmtpSettings {
    private static final String UTF8 = "mail.mime.allowutf8";

    /** Greeting, EHLO, STARTTLS, its handshake, EHLO, the steps of signing in, RSET and QUIT, with some to spare. */
    private static final int SHORT_STEPS = 12;

    private final Properties properties = new Properties();
    private final String protocol;
    private final boolean waitsAsTheRfcSays;

    SmtpSettings(JavaMailSenderImpl server) {
        properties.putAll(server.getJavaMailProperties());
        protocol = requireNonNullElse(server.getProtocol(), "smtp");
        waitsAsTheRfcSays = !properties.containsKey(key("timeout"));
        boolean tlsIsSet = protocol.equals("smtps")
                || properties.keySet().stream()
                        .anyMatch(name -> name.toString().matches(".*\\.(starttls|ssl|socketFactory)\\b.*"));
        if (!tlsIsSet && !StringUtils.hasLength(server.getPassword())) {
            // With no password to protect, any certificate is better than the clear text that would be used otherwise.
            unlessSet("ssl.trust", "*");
            unlessSet("ssl.checkserveridentity", "false");
        }
        unlessSet("starttls.enable", "true");
        unlessSet("connectiontimeout", "10000");
        unlessSet("timeout", "20000");
        unlessSet("writetimeout", "180000");
        unlessSet("quitwait", "false");
    }

    String protocol() {
        return protocol;
    }

    /** UTF-8 is asked for only where an address needs it, as every server on the way must then know it. */
    Session session(boolean utf8) {
        var own = new Properties();
        own.putAll(properties);
        own.putIfAbsent(UTF8, Boolean.toString(utf8));
        return Session.getInstance(own);
    }

    boolean allowsUtf8() {
        return Boolean.parseBoolean(properties.getProperty(UTF8, "true"));
    }

    /** For the answer to MAIL, RCPT or DATA, beyond the socket's own time-out. RFC 5321, 4.5.3.2. */
    Duration forCommand() {
        return waitsAsTheRfcSays ? Duration.ofMinutes(5) : Duration.ZERO;
    }

    /** For the answer to the final dot. Whoever gives up sooner sends the mail twice. */
    Duration forConfirmation() {
        return forCommand().multipliedBy(2);
    }

    Duration longestAttempt() {
        return timeout("connectiontimeout")
                .plus(timeout("timeout").multipliedBy(SHORT_STEPS + 4))
                .plus(forCommand().multipliedBy(3))
                .plus(timeout("writetimeout"))
                .plus(forConfirmation());
    }

    /** One that is switched off counts as ten minutes. */
    private Duration timeout(String name) {
        var millis = String.valueOf(properties.get(key(name))).strip();
        return millis.matches("[1-9]\\d{0,9}") ? Duration.ofMillis(Long.parseLong(millis)) : Duration.ofMinutes(10);
    }

    private void unlessSet(String name, String value) {
        properties.putIfAbsent(key(name), value);
    }

    private String key(String name) {
        return "mail." + protocol + "." + name;
    }
}
