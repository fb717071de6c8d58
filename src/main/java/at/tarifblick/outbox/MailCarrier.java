package at.tarifblick.outbox;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Component;

/** Sends plain-text mail, so that nothing a user wrote can become markup. */
@Component
class MailCarrier implements Carrier {
    private final @Nullable JavaMailSender sender;
    private final String from;

    MailCarrier(
            ObjectProvider<JavaMailSender> senders,
            @Value("${spring.mail.host:}") String host,
            @Value("${tarifblick.mail.from:}") String from) {
        sender = host.isEmpty() ? null : senders.getIfAvailable();
        this.from = from;
        if (sender != null && from.isEmpty()) {
            throw new IllegalArgumentException("tarifblick.mail.from must be set along with spring.mail.host");
        }
    }

    @Override
    public OutboxMessage.Channel channel() {
        return OutboxMessage.Channel.MAIL;
    }

    @Override
    public boolean isConfigured() {
        return sender != null;
    }

    @Override
    public void deliver(OutboxMessage message) {
        var mail = new SimpleMailMessage();
        mail.setFrom(from);
        mail.setTo(message.recipient());
        mail.setSubject(message.subject().replaceAll("\\R", " "));
        mail.setText(message.body());
        requireNonNull(sender).send(mail);
    }
}
