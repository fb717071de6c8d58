package at.tarifblick.outbox;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;

/** A connection for one mail. The library has one time-out for every answer; this waits for each as long as it deserves. */
final class SmtpConnection extends SMTPTransport {
    /** Asks us to sign in or to use TLS, which says nothing against the mail. */
    private static final int NOT_SET_UP = 530;

    private final SmtpSettings settings;
    private Duration patience = Duration.ZERO;
    private boolean sending;
    private @Nullable String refusal;

    SmtpConnection(Session session, SmtpSettings settings) {
        super(
                session,
                new URLName(settings.protocol(), null, -1, null, null, null),
                settings.protocol(),
                settings.protocol().equals("smtps"));
        this.settings = settings;
    }

    /** The server's words, if it has refused the mail for good. */
    Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    @Override
    protected void mailFrom() throws MessagingException {
        sending = true;
        patience = settings.forCommand();
        super.mailFrom();
    }

    @Override
    protected void finishData() throws IOException, MessagingException {
        patience = settings.forConfirmation();
        super.finishData();
        finish();
    }

    @Override
    protected int readServerResponse() throws MessagingException {
        long start = System.nanoTime();
        while (true) {
            try {
                int code = super.readServerResponse();
                if (sending && code >= 400) {
                    refusal = code >= 500 && code != NOT_SET_UP
                            ? getLastServerResponse().strip()
                            : null;
                    finish();
                }
                return code;
            } catch (MessagingException e) {
                if (!(e.getCause() instanceof SocketTimeoutException)
                        || System.nanoTime() - start >= patience.toNanos()) {
                    finish();
                    throw e;
                }
            }
        }
    }

    /** The answers to RSET and QUIT change nothing. */
    private void finish() {
        sending = false;
        patience = Duration.ZERO;
    }
}
