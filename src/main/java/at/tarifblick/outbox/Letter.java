package at.tarifblick.outbox;

import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimePart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.UnsupportedEncodingException;
import java.util.Date;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mail on the wire: its text, the same as HTML with the logo, and its enclosure. Every attempt has the same id and date. */
final class Letter extends MimeMessage {
    private static final String CHARSET = "UTF-8";

    private final OutboxMessage.New message;
    private final String id;

    Letter(Session session, OutboxMessage.New message, Mailbox from, @Nullable String sender, Mailbox to)
            throws MessagingException, UnsupportedEncodingException {
        super(session);
        this.message = message;
        id = "<" + message.messageId() + "@" + from.domain() + ">";
        setFrom(new InternetAddress(from.address(), sender, CHARSET));
        setRecipient(RecipientType.TO, new InternetAddress(to.address(), null, CHARSET));
        setSubject(message.subject().replaceAll("\\R", " "), CHARSET);
        setSentDate(Date.from(message.now()));
        setHeader("Auto-Submitted", "auto-generated");
    }

    void write(Stationery stationery, Optional<Enclosures.Enclosure> enclosure) throws MessagingException {
        if (enclosure.isEmpty()) {
            writeWords(this, stationery);
        } else {
            var words = new MimeBodyPart();
            writeWords(words, stationery);
            setContent(new Parts("mixed", words, file(enclosure.get())));
        }
        saveChanges();
    }

    private void writeWords(MimePart into, Stationery stationery) throws MessagingException {
        var html = stationery.html(message);
        if (html.isEmpty()) {
            into.setText(message.body(), CHARSET);
            return;
        }
        var plain = new MimeBodyPart();
        plain.setText(message.body(), CHARSET);
        var page = new MimeBodyPart();
        page.setText(html.get(), CHARSET, "html");
        into.setContent(new Parts(
                "alternative",
                plain,
                stationery.logo().isEmpty()
                        ? page
                        : withLogo(page, stationery.logo().get())));
    }

    private MimeBodyPart withLogo(MimeBodyPart page, Enclosures.Enclosure logo) throws MessagingException {
        var image = file(logo);
        image.setDisposition(Part.INLINE);
        image.setContentID("<" + Stationery.LOGO + ">");
        var both = new MimeBodyPart();
        both.setContent(new Parts("related", page, image));
        return both;
    }

    private static MimeBodyPart file(Enclosures.Enclosure enclosure) throws MessagingException {
        var file = new MimeBodyPart();
        file.setDataHandler(new DataHandler(new ByteArrayDataSource(enclosure.content(), enclosure.contentType())));
        file.setFileName(enclosure.fileName());
        return file;
    }

    @Override
    protected void updateMessageID() throws MessagingException {
        setHeader("Message-ID", id);
    }

    /** The library's boundary would differ between attempts. This one has the mail's random id, which no writer of its text knows. */
    private final class Parts extends MimeMultipart {
        Parts(String kind, MimeBodyPart... parts) throws MessagingException {
            super(kind, parts);
            contentType = "multipart/%s;%s\r\n\tboundary=\"=_%s_%s\""
                    .formatted(kind, kind.equals("related") ? " type=\"text/html\";" : "", kind, message.messageId());
        }
    }
}
