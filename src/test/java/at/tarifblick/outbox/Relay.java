package at.tarifblick.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.SMTPServer;

/** A real SMTP server on loopback, which refuses or hesitates when told to. */
final class Relay implements AutoCloseable {
    record Taken(String recipient, String content) {}

    final List<Taken> taken = new CopyOnWriteArrayList<>();
    volatile int answerToRecipient = 250;
    volatile int answerToContent = 250;
    volatile Duration hesitation = Duration.ZERO;
    private final SMTPServer server;

    Relay(UnaryOperator<SMTPServer.Builder> setUp) {
        server = setUp.apply(SMTPServer.port(0)
                        .bindAddress(InetAddress.getLoopbackAddress())
                        .hostName("localhost")
                        .insertReceivedHeaders(false)
                        .messageHandlerFactory(context -> new Taking()))
                .build();
        server.start();
    }

    int port() {
        return server.getPortAllocated();
    }

    /** A certificate that the relay has signed itself. */
    static SSLContext selfSigned(Path folder) throws Exception {
        var file = folder.resolve("relay.p12");
        var password = "of the tests";
        var keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        password)
                .start();
        assertThat(keytool.waitFor()).isZero();
        var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(file.toFile(), password.toCharArray()), password.toCharArray());
        var tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        return tls;
    }

    @Override
    public void close() {
        server.stop();
    }

    private final class Taking implements MessageHandler {
        private String recipient;

        @Override
        public void from(String sender) {}

        @Override
        public void recipient(String address) throws RejectException {
            answer(answerToRecipient);
            recipient = address;
        }

        @Override
        public String data(InputStream in) throws IOException, RejectException {
            taken.add(new Taken(recipient, new String(in.readAllBytes(), UTF_8)));
            try {
                Thread.sleep(hesitation);
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
            answer(answerToContent);
            return null;
        }

        @Override
        public void done() {}

        private void answer(int code) throws RejectException {
            if (code != 250) {
                throw new RejectException(code, "Not here");
            }
        }
    }
}
