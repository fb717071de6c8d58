package at.tarifblick.outbox;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** A mail in plain text, so that nothing a user wrote can become markup. Every attempt has the same id and date. */
final class Letter extends MimeMessage {
    private static final String CHARSET = "UTF-8";

    private final String id;

    Letter(Session session, OutboxMessage.New message, Mailbox from, @Nullable String sender, Mailbox to)
            throws MessagingException, UnsupportedEncodingException {
        super(session);
        id = "<" + message.messageId() + "@" + from.domain() + ">";
        setFrom(new InternetAddress(from.address(), sender, CHARSET));
        setRecipient(RecipientType.TO, new InternetAddress(to.address(), null, CHARSET));
        setSubject(message.subject().replaceAll("\\R", " "), CHARSET);
        setSentDate(Date.from(message.now()));
        setHeader("Auto-Submitted", "auto-generated");
        setText(message.body(), CHARSET);
        saveChanges();
    }

    @Override
    protected void updateMessageID() throws MessagingException {
        setHeader("Message-ID", id);
    }
}
