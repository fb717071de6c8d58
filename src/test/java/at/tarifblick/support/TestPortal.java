package at.tarifblick.support;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Portal;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.identity.Accounts;
import at.tarifblick.identity.Invitations;
import at.tarifblick.intake.LiveIntake;
import at.tarifblick.metering.Rerating;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerRow;
import com.icegreen.greenmail.store.FolderException;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.BodyPart;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.FileSystemUtils;

/** The real portal in this process, with its database, a mail server and a webhook listener. Tests move its clock and run its jobs. */
public final class TestPortal implements AutoCloseable {
    public static final String PASSWORD = "a good long password";
    public static final String NOW = "2025-03-20T10:00";
    private static final AtomicInteger SERIAL = new AtomicInteger(100);
    private static final Map<Map<String, String>, TestPortal> RUNNING = new HashMap<>();

    /** The text is the plain part. The HTML is empty for a mail that has none. */
    public record Mail(String subject, String text, String html, Optional<BodyPart> enclosure) {
        public String link() {
            return text.replaceFirst("(?s).*?(http\\S+).*", "$1");
        }
    }

    public record Staff(Actor actor, String email) {}

    public final TestClock clock = new TestClock();
    public final TestDatabase database;
    public final Network network;
    private final GreenMail mailServer = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, String> firstSettings;
    private ConfigurableApplicationContext context;
    private Tables asNew;
    private Catalog asShipped;

    public TestPortal(Map<String, String> further) {
        this(TestDatabase.create(), further);
    }

    public TestPortal(TestDatabase database, Map<String, String> further) {
        this.database = database;
        try {
            network = new Network();
            Files.createDirectories(tariffsFolder());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        mailServer.start();
        settings.putAll(database.settings());
        settings.putAll(Map.of(
                "server.port",
                "0",
                "server.address",
                "127.0.0.1",
                "tarifblick.jobs",
                "false",
                "tarifblick.poll-interval",
                "2s",
                "tarifblick.api.token",
                Api.MASTER_TOKEN,
                "tarifblick.tariffs",
                tariffsFolder().toString(),
                "tarifblick.intake.folder",
                database.folder().resolve("inbox").toString()));
        settings.putAll(Map.of(
                "spring.mail.host",
                "127.0.0.1",
                "spring.mail.port",
                "" + mailServer.getSmtp().getPort(),
                "tarifblick.mail.from",
                "portal@example.org",
                "tarifblick.webhook.url",
                network.url(),
                "tarifblick.webhook.secret",
                Network.SECRET));
        settings.put("tarifblick.password-cost", "4");
        settings.putAll(further);
        firstSettings = Map.copyOf(settings);
        context = Portal.start(clock, settings);
    }

    /** For tests that keep to their own customers. Its clock is set back to {@link #NOW}. */
    public static TestPortal shared() {
        return running(Map.of());
    }

    /** As good as a new one, without the seconds that a start takes: its tables, tariffs and mails are cleared. Do not close it. */
    public static TestPortal empty(Map<String, String> further) {
        var portal = running(further);
        portal.clear();
        return portal;
    }

    public static TestPortal empty() {
        return empty(Map.of());
    }

    private static synchronized TestPortal running(Map<String, String> further) {
        var portal = RUNNING.computeIfAbsent(further, first -> {
            // All of them together must stay below PostgreSQL's hundred connections.
            var sparing = new HashMap<>(further);
            sparing.put("spring.datasource.hikari.minimum-idle", "1");
            sparing.put("spring.datasource.hikari.idle-timeout", "10000");
            var started = new TestPortal(sparing);
            started.asNew = new Tables(started.get(JdbcTemplate.class), started.database);
            SpringApplication.getShutdownHandlers().add(started::close);
            return started;
        });
        portal.clock.set(NOW);
        return portal;
    }

    private void clear() {
        if (!settings.equals(firstSettings)) {
            settings.clear();
            restart(firstSettings);
        }
        asNew.putBack(get(JdbcTemplate.class));
        ((Map<?, ?>) ReflectionTestUtils.getField(get(LiveIntake.class), "hours")).clear();
        network.forget();
        try {
            mailServer.purgeEmailFromAllMailboxes();
            FileSystemUtils.deleteRecursively(tariffsFolder());
            Files.createDirectory(tariffsFolder());
        } catch (IOException | FolderException e) {
            throw new IllegalStateException(e);
        }
        if (!get(Tariffs.class).catalog().equals(asShipped)
                || !get(Tariffs.class).problems().isEmpty()) {
            get(Tariffs.class).reload();
            asShipped = get(Tariffs.class).catalog();
        }
    }

    public void restart(Map<String, String> changed) {
        context.close();
        settings.putAll(changed);
        context = Portal.start(clock, settings);
    }

    public <T> T get(Class<T> bean) {
        return context.getBean(bean);
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    public String address() {
        return get(PortalAddress.class).of("").replaceFirst("/$", "");
    }

    public Api api() {
        return new Api(address(), Api.MASTER_TOKEN);
    }

    public Path tariffsFolder() {
        return database.folder().resolve("tariffs");
    }

    /** Puts a tariff file in the folder, and lets the jobs that follow it run. */
    public void publishTariff(String name, String content) throws IOException {
        Files.writeString(tariffsFolder().resolve(name), content);
        get(Tariffs.class).reload();
        get(Rerating.class).catchUp();
    }

    public static SubscriberNumber newNumber() {
        return new SubscriberNumber(436770000000L + SERIAL.incrementAndGet());
    }

    /** A new sample customer's line, running since long before {@link #NOW}. */
    public Line line(String tariff) {
        return line(tariff, "Sample Customer", "2023-07-01");
    }

    public Line line(String tariff, String name, String start) {
        var number = newNumber();
        return enrol(new CustomerRow(
                "K" + number.digits() % 10_000,
                name,
                "sample" + number.digits() + "@example.org",
                "Beispielgasse 1",
                "4020",
                "Linz",
                number,
                tariff,
                LocalDate.parse(start),
                null));
    }

    /** Neither a postal nor an e-mail address. */
    public Line lineWithoutAddress(String customer, String name, String tariff, String start) {
        return enrol(
                new CustomerRow(customer, name, "", "", "", "", newNumber(), tariff, LocalDate.parse(start), null));
    }

    public Line enrol(CustomerRow row) {
        long id = get(Enrolment.class).enrol(Actor.SYSTEM, row).subscriptionId();
        return new Line(this, id, get(Subscriptions.class).get(Actor.SYSTEM, id).customerId(), row);
    }

    /** With a password, and a reason for whatever they do. */
    public Staff staff(Role role) {
        var email = "staff" + SERIAL.incrementAndGet() + "@example.org";
        accept(get(Accounts.class).addStaff(Actor.SYSTEM, role, "Sample " + role, email));
        var account = get(Accounts.class).staff(Actor.SYSTEM).stream()
                .filter(each -> each.email().equals(email))
                .findFirst()
                .orElseThrow();
        return new Staff(new Actor(role, account.name(), account.id(), 0, "The caller asked"), email);
    }

    public void accept(String link) {
        get(Invitations.class).setPassword(link.substring(link.lastIndexOf('/') + 1), PASSWORD, "");
    }

    /** All of the audit, in English. */
    public List<String> audited() {
        var today = BillingTime.day(clock.instant());
        return get(Audit.class).search(Actor.SYSTEM, "", today.minusYears(9), today, 0).items().stream()
                .map(entry -> entry.text().english().replace('\u00a0', ' '))
                .toList();
    }

    /** Lets the outbox deliver, and returns all that has reached an address. */
    public List<Mail> mailsTo(String address) {
        get(Dispatcher.class).deliverMail();
        return Stream.of(mailServer.getReceivedMessages())
                .map(message -> mailIfTo(address, message))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Mail> mailIfTo(String address, MimeMessage message) {
        try {
            assertThat(message.getAllRecipients()).hasSize(1);
            return message.getAllRecipients()[0].toString().equals(address)
                    ? Optional.of(new Mail(
                            message.getSubject().replace('\u00a0', ' '),
                            textOf(message, "text/plain").replace('\u00a0', ' '),
                            textOf(message, "text/html"),
                            message.isMimeType("multipart/mixed")
                                    ? Optional.of(((Multipart) message.getContent()).getBodyPart(1))
                                    : Optional.empty()))
                    : Optional.empty();
        } catch (MessagingException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String textOf(Part part, String type) throws MessagingException, IOException {
        var text = new StringBuilder(part.isMimeType(type) ? part.getContent().toString() : "");
        if (part.isMimeType("multipart/*") && part.getContent() instanceof Multipart parts) {
            for (int i = 0; i < parts.getCount(); i++) {
                text.append(textOf(parts.getBodyPart(i), type));
            }
        }
        return text.toString();
    }

    @Override
    public void close() {
        context.close();
        mailServer.stop();
        network.close();
        database.close();
    }
}
