package at.tarifblick.outbox;

import static java.util.Objects.requireNonNull;

import at.tarifblick.storage.Outage;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Lazy;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Hands mail to the operator's server. */
@Component
class MailCarrier implements Carrier {
    private static final Logger LOG = LoggerFactory.getLogger(MailCarrier.class);

    private final Stationery stationery;
    private final Enclosures enclosures;
    private final JavaMailSenderImpl server;
    private final SmtpSettings settings;
    private final String from;

    MailCarrier(
            Optional<JavaMailSenderImpl> server,
            @Value("${tarifblick.mail.from:}") String from,
            Stationery stationery,
            @Lazy Enclosures enclosures) {
        this.stationery = stationery;
        this.enclosures = enclosures;
        this.server = server.orElseGet(JavaMailSenderImpl::new);
        this.from = from;
        settings = new SmtpSettings(this.server);
        if (StringUtils.hasLength(this.server.getHost()) && from.isEmpty()) {
            throw new IllegalArgumentException("tarifblick.mail.from must be set along with spring.mail.host");
        }
    }

    @Override
    public boolean isConfigured() {
        return StringUtils.hasLength(server.getHost());
    }

    @Override
    public String destination() {
        return "mail";
    }

    @Override
    public Duration claim() {
        return settings.longestAttempt();
    }

    @Override
    public Outcome deliver(OutboxMessage.New message) {
        var to = Mailbox.of(message.recipient());
        if (to.isEmpty()) {
            return new Outcome.Undeliverable("This is not an e-mail address");
        }
        try {
            var sender = new InternetAddress(from);
            var own = Mailbox.of(sender.getAddress()).orElseGet(() -> new Mailbox(requireNonNull(sender.getAddress())));
            return send(message, own, sender.getPersonal(), to.get());
        } catch (AddressException e) {
            return new Outcome.Failed("tarifblick.mail.from is not an e-mail address: " + Outcome.describe(e));
        }
    }

    private Outcome send(OutboxMessage.New message, Mailbox own, @Nullable String name, Mailbox to) {
        var enclosure = message.enclosure() == 0
                ? Optional.<Enclosures.Enclosure>empty()
                : enclosures.of(message.enclosureKind(), message.enclosure());
        boolean utf8 = own.needsUtf8() || to.needsUtf8();
        var session = settings.session(utf8);
        var connection = new SmtpConnection(session, settings);
        try {
            connection.connect(
                    server.getHost(), server.getPort(), given(server.getUsername()), given(server.getPassword()));
            if (utf8 && !(settings.allowsUtf8() && connection.supportsExtension("SMTPUTF8"))) {
                return own.needsUtf8()
                        ? new Outcome.Failed("tarifblick.mail.from needs SMTPUTF8, which is not available")
                        : new Outcome.Undeliverable("The address needs SMTPUTF8, which is not available");
            }
            var letter = new Letter(session, message, own, name, to);
            letter.write(stationery, enclosure);
            connection.sendMessage(letter, new InternetAddress[] {new InternetAddress(to.address(), null)});
            return new Outcome.Delivered();
        } catch (MessagingException | IOException e) {
            return connection.refusal().<Outcome>map(Outcome.Undeliverable::new).orElseGet(() -> failure(e));
        } finally {
            hangUp(connection);
        }
    }

    private Outcome failure(Exception e) {
        if (Outage.causes(e).noneMatch(SSLException.class::isInstance)) {
            return new Outcome.Failed(Outcome.describe(e));
        }
        var error = "TLS with the mail server failed. If its certificate is self-signed, set spring.mail.ssl.bundle or"
                + " spring.mail.properties.mail." + settings.protocol() + ".ssl.trust: " + Outcome.describe(e);
        LOG.warn("{}", error);
        return new Outcome.Failed(error);
    }

    private @Nullable String given(@Nullable String credential) {
        return StringUtils.hasLength(server.getUsername()) ? credential : null;
    }

    private static void hangUp(SmtpConnection connection) {
        try {
            connection.close();
        } catch (MessagingException e) {
            LOG.debug("The mail's fate was known before the connection broke", e);
        }
    }
}
