package at.tarifblick.outbox;

import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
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

    void enclose(Enclosures.Enclosure enclosure) throws MessagingException, IOException {
        var text = new MimeBodyPart();
        text.setText((String) getContent(), CHARSET);
        var file = new MimeBodyPart();
        file.setDataHandler(new DataHandler(new ByteArrayDataSource(enclosure.content(), enclosure.contentType())));
        file.setFileName(enclosure.fileName());
        removeHeader("Content-Transfer-Encoding");
        setContent(new MimeMultipart(text, file));
        saveChanges();
    }

    @Override
    protected void updateMessageID() throws MessagingException {
        setHeader("Message-ID", id);
    }
}
