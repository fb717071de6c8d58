package at.tarifblick.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.server.Session;

class MailCarrierTest {
    private static final Outcome DELIVERED = new Outcome.Delivered();
    private static final String ADDRESS = "sample@example.org";
    private static final Stationery STATIONERY = Brands.stationery("#0b6b74", null);
    private static SSLContext selfSigned;

    private final JavaMailSenderImpl server = new JavaMailSenderImpl();
    private final List<String> passwords = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        selfSigned = Relay.selfSigned(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "łukasz@example.org, łukasz@example.org",
        "sample@müller.example, sample@xn--mller-kva.example",
        "sample@straße.example, sample@straße.example",
        "o'sample+tag@example.org, o'sample+tag@example.org"
    })
    void aMailGoesToTheStoredAddress(String stored, String onTheWire) {
        try (var relay = new Relay(plain -> plain)) {
            assertThat(send(relay.port(), stored)).isEqualTo(DELIVERED);

            assertThat(relay.taken).singleElement().satisfies(mail -> {
                assertThat(mail.recipient()).isEqualTo(onTheWire);
                assertThat(mail.content().lines()).contains("To: " + onTheWire);
            });
        }
    }

    /** A server that is greeted by HELO offers no extension. */
    @Test
    void withoutSmtpUtf8OnlyWhatAsciiCanSpellIsSent() {
        server.getJavaMailProperties().put("mail.smtp.ehlo", "false");
        try (var relay = new Relay(plain -> plain)) {
            assertThat(Stream.of("łukasz@example.org", "sample@straße.example", "a@example.org,b@example.org"))
                    .allSatisfy(address ->
                            assertThat(send(relay.port(), address)).isInstanceOf(Outcome.Undeliverable.class));
            assertThat(send(relay.port(), "sample@müller.example")).isEqualTo(DELIVERED);

            assertThat(relay.taken).extracting(Relay.Taken::recipient).containsExactly("sample@xn--mller-kva.example");
        }
    }

    @ParameterizedTest
    @CsvSource({"550, 250, true", "250, 554, true", "450, 250, false", "250, 451, false", "530, 250, false"})
    void onlyAPermanentRefusalOfTheMailIsFinal(int toRecipient, int toContent, boolean isFinal) {
        try (var relay = new Relay(plain -> plain)) {
            relay.answerToRecipient = toRecipient;
            relay.answerToContent = toContent;

            var words = Math.max(toRecipient, toContent) + " Not here";
            assertThat(send(relay.port(), ADDRESS))
                    .isEqualTo(isFinal ? new Outcome.Undeliverable(words) : new Outcome.Failed(words));
        }
    }

    @Test
    void everyAttemptIsTheSameMail() {
        try (var relay = new Relay(plain -> plain)) {
            relay.answerToContent = 451;
            send(relay.port(), ADDRESS);
            send(relay.port(), ADDRESS);

            assertThat(relay.taken).hasSize(2).containsOnly(relay.taken.getFirst());
            assertThat(relay.taken.getFirst().content())
                    .contains(
                            "Message-ID: <an-id@example.org>",
                            "From: =?UTF-8?Q?Sample_Gr=C3=BCn?= <portal@example.org>");
        }
    }

    @Test
    void theConfirmationIsAwaitedBeyondTheSocketsTimeOutAndTheClaimOutlastsIt() throws Exception {
        var settings = new SmtpSettings(server);
        var session = settings.session(false);
        session.getProperties().put("mail.smtp.timeout", "1000");
        var box = new Mailbox(ADDRESS);
        try (var relay = new Relay(plain -> plain);
                var connection = new SmtpConnection(session, settings)) {
            relay.hesitation = Duration.ofMillis(2500);
            var letter = new Letter(session, message(ADDRESS), box, null, box);
            letter.write(STATIONERY, Optional.empty());

            connection.connect("127.0.0.1", relay.port(), null, null);
            connection.sendMessage(letter, letter.getAllRecipients());

            assertThat(connection.getLastReturnCode()).isEqualTo(250);
            assertThat(relay.taken).hasSize(1);
        }
        assertThat(settings.forConfirmation()).isEqualTo(Duration.ofMinutes(10));
        assertThat(settings.longestAttempt()).isGreaterThan(Duration.ofMinutes(3 * 5 + 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smtp", "smtps"})
    void aSilentServerTimesOut(String protocol) throws IOException {
        server.setProtocol(protocol);
        var timeout = "mail." + protocol + ".timeout";
        assertThat(new SmtpSettings(server).session(false).getProperties()).containsEntry(timeout, "20000");

        server.getJavaMailProperties().put(timeout, "200");
        try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(send(silent.getLocalPort(), ADDRESS)).isEqualTo(new Outcome.Failed("Read timed out"));
        }
    }

    @Test
    void withoutAPasswordTlsIsUsedWhateverTheCertificate() {
        try (var relay = new Relay(builder -> builder.requireTLS().enableTLS().startTlsSocketFactory(selfSigned))) {
            assertThat(send(relay.port(), ADDRESS)).isEqualTo(DELIVERED);
        }
    }

    @Test
    void aPasswordGoesOnlyOverTlsToATrustedServerUnlessTheOperatorSaysOtherwise() {
        server.setUsername("portal");
        server.setPassword("of the relay");
        try (var relay = new Relay(builder -> builder.enableTLS()
                .startTlsSocketFactory(selfSigned)
                .authenticationHandlerFactory(
                        new EasyAuthenticationHandlerFactory((user, password, context) -> passwords.add(
                                password + (((Session) context).isTLSStarted() ? ", encrypted" : ", in clear")))))) {
            assertThat(send(relay.port(), ADDRESS))
                    .isInstanceOfSatisfying(
                            Outcome.Failed.class,
                            failed ->
                                    assertThat(failed.error()).contains("spring.mail.properties.mail.smtp.ssl.trust"));
            assertThat(passwords).isEmpty();

            server.getJavaMailProperties().put("mail.smtp.ssl.trust", "127.0.0.1");
            assertThat(send(relay.port(), ADDRESS)).isEqualTo(DELIVERED);
            server.getJavaMailProperties().put("mail.smtp.starttls.enable", "false");
            assertThat(send(relay.port(), ADDRESS)).isEqualTo(DELIVERED);

            assertThat(passwords).containsExactly("of the relay, encrypted", "of the relay, in clear");
        }
    }

    @Test
    void smtpsDelivers() {
        server.setProtocol("smtps");
        server.getJavaMailProperties().put("mail.smtps.ssl.trust", "127.0.0.1");
        try (var relay = new Relay(builder -> builder.serverSocketFactory(selfSigned))) {
            assertThat(send(relay.port(), ADDRESS)).isEqualTo(DELIVERED);
        }
    }

    private Outcome send(int port, String address) {
        server.setHost("127.0.0.1");
        server.setPort(port);
        return new MailCarrier(
                        Optional.of(server),
                        "Sample Grün <portal@example.org>",
                        STATIONERY,
                        invoice -> Optional.empty())
                .deliver(message(address));
    }

    private static OutboxMessage.New message(String address) {
        return Brands.mail(address, "Grüße", "Schöne Grüße");
    }
}
