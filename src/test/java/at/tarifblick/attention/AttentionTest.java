package at.tarifblick.attention;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.Uses.sms;
import static at.tarifblick.attention.Home.said;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.billing.BillingSchedule;
import at.tarifblick.billing.Objections;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.Bars;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Approvals;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.jobs.JobFailures;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks see the whole installation, so they have one of their own. Its first bill run comes first. */
@Tag("database")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AttentionTest {
    private final TestPortal portal =
            new TestPortal(Map.of("tarifblick.billing.first-month", "2025-02", "tarifblick.billing.after-days", "5"));
    private Line line;

    @AfterAll
    void stop() {
        portal.close();
    }

    @Test
    @Order(1)
    void theChecklistFollowsTheInstallationUpToItsFirstBillRun() throws IOException {
        assertThat(done()).containsExactly(Step.MAIL, Step.WEBHOOK, Step.FIRST_MONTH);
        assertThat(said(portal, Topic.FEED)).containsExactly("No usage has been rated yet");

        portal.publishTariff("own.yaml", ownTariff());
        portal.staff(Role.ADMINISTRATOR);
        assertThat(done()).contains(Step.TARIFFS).doesNotContain(Step.STAFF);
        portal.staff(Role.AGENT);
        portal.clock.set("2025-02-10T10:00");
        line = portal.line(Sheets.LIWEST);
        assertThat(done()).contains(Step.STAFF, Step.CUSTOMERS).doesNotContain(Step.USAGE);
        line.use(call("+4930123456", 600));
        assertThat(done()).contains(Step.USAGE).doesNotContain(Step.OPERATOR, Step.FIRST_RUN);

        portal.clock.set("2025-03-06T01:00");
        assertThat(said(portal, Topic.UNBILLED)).isEmpty();
        portal.clock.set(TestPortal.NOW);
        assertThat(said(portal, Topic.UNBILLED)).containsExactly("February 2025 is not billed yet");
        // The fee is €20, and ten minutes to Germany cost €0.22 each.
        assertThat(revenue()).containsExactly("2025-02 about 22.20", "2025-03 about 20.00");

        portal.get(BillingSchedule.class).runWhatIsDue();
        assertThat(said(portal, Topic.OPERATOR)).anyMatch(text -> text.contains("VAT id"));

        portal.restart(Map.of(
                "tarifblick.operator.name",
                "Sample Mobile",
                "tarifblick.operator.address",
                "Musterstraße 1, 4020 Linz",
                "tarifblick.operator.vat-id",
                "ATU00000000"));
        assertThat(done()).contains(Step.OPERATOR);
        assertThat(said(portal, Topic.OPERATOR)).isEmpty();
        assertThat(said(portal, Topic.JOBS))
                .contains("Scheduled bill run: warnings for February 2025")
                .anyMatch(text -> text.contains("VAT id"));
        portal.get(BillingSchedule.class).runWhatIsDue();

        assertThat(portal.get(GoingLive.class).checklist(Actor.SYSTEM)).isEmpty();
        assertThat(said(portal, Topic.UNBILLED)).isEmpty();
        assertThat(said(portal, Topic.JOBS)).isEmpty();
        assertThat(revenue()).containsExactly("2025-02 22.20", "2025-03 about 20.00");
    }

    @Test
    @Order(2)
    void anEstimateCountsDaysOfAMonthAndFollowsATariffChange() {
        var changing = portal.line(Sheets.UPC_10);
        portal.line(Sheets.LIWEST, "Sample Customer", "2025-04-16");
        var changes = portal.get(TariffChanges.class);
        changes.order(
                changing.owner(),
                changing.id(),
                changes.options(changing.subscription()).stream()
                        .filter(change -> change.target().id().equals(Sheets.UPC_20))
                        .findFirst()
                        .orElseThrow());
        portal.clock.set("2025-04-20T10:00");

        // €20, half of €20, and €12.
        assertThat(revenue()).last().isEqualTo("2025-04 about 42.00");
        portal.clock.set(TestPortal.NOW);
    }

    @Test
    void aFeedThatHasStoppedIsReportedUntilARecordComes() {
        line.use(sms(MOBILE));
        portal.clock.advance(Duration.ofHours(35));
        assertThat(said(portal, Topic.FEED)).isEmpty();
        portal.clock.advance(Duration.ofHours(2));
        assertThat(said(portal, Topic.FEED)).first().isEqualTo("No usage for 37 hours");
        line.use(sms(MOBILE));
        assertThat(said(portal, Topic.FEED)).isEmpty();
    }

    @Test
    void aHeldRecordIsReportedUntilItIsDiscarded() {
        line.report(call("1234", 1).at(TestClock.at("2025-03-01T10:00"), "odd"));
        assertThat(said(portal, Topic.HELD)).first().isEqualTo("One record is held");
        portal.get(HeldRecords.class)
                .discard(Actor.SYSTEM.because("A test call"), line.number(), Sheets.MARCH, Set.of("odd"));
        assertThat(said(portal, Topic.HELD)).isEmpty();
    }

    @Test
    void anObjectionIsReportedUntilItIsAnswered() {
        var objections = portal.get(Objections.class);
        objections.raise(line.owner(), 1, line.id(), null, "Too high");
        assertThat(said(portal, Topic.OBJECTIONS)).containsExactly("One objection waits for an answer");
        objections.answer(
                portal.staff(Role.AGENT).actor(),
                objections.queue(Actor.SYSTEM).getFirst().id(),
                "It is right",
                Money.ZERO);
        assertThat(said(portal, Topic.OBJECTIONS)).isEmpty();
    }

    @Test
    void aCreditBeyondAnAgentsCapIsReportedUntilItIsDecided() {
        var approvals = portal.get(Approvals.class);
        portal.get(Corrections.class)
                .apply(portal.staff(Role.AGENT).actor(), line.id(), new Correction.Credit(new BigDecimal("60.00")));
        assertThat(said(portal, Topic.APPROVALS)).containsExactly("One correction waits for approval");
        approvals.decline(
                Actor.SYSTEM.because("Too much"),
                approvals.waiting(Actor.SYSTEM).getFirst().id());
        assertThat(said(portal, Topic.APPROVALS)).isEmpty();
    }

    @Test
    void anOrderIsStuckOnceItHasWaitedOrFailedAndUntilItIsDelivered() {
        line.webhooks();
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.PREMIUM_NUMBERS, true);
        assertThat(said(portal, Topic.ORDERS)).isEmpty();
        portal.clock.advance(Duration.ofMinutes(16));
        assertThat(said(portal, Topic.ORDERS)).contains("One order is stuck.");
        line.webhooks();
        assertThat(said(portal, Topic.ORDERS)).isEmpty();

        portal.network.answerWith(500);
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.PREMIUM_NUMBERS, false);
        line.webhooks();
        assertThat(said(portal, Topic.ORDERS)).contains("One order is stuck.");
        deliverAgain();
        assertThat(said(portal, Topic.ORDERS)).isEmpty();
    }

    @Test
    void aNoticeThatFailsIsReportedUntilItIsDelivered() {
        var own = portal.line(Sheets.UPC_20);
        own.webhooks();
        portal.network.answerWith(500);
        own.use(megabytes(17_000)).webhooks();
        assertThat(said(portal, Topic.MESSAGES)).singleElement().asString().endsWith("could not be delivered yet");
        deliverAgain();
        assertThat(said(portal, Topic.MESSAGES)).isEmpty();
    }

    @Test
    void aFaultyTariffFileIsReportedUntilItIsGone() throws IOException {
        portal.publishTariff("faulty.yaml", "id: [");
        assertThat(said(portal, Topic.TARIFF_FILES)).anyMatch(text -> text.contains("faulty.yaml"));
        Files.delete(portal.tariffsFolder().resolve("faulty.yaml"));
        portal.get(Tariffs.class).reload();
        assertThat(said(portal, Topic.TARIFF_FILES)).isEmpty();
    }

    @Test
    void aTariffBehindTheLawIsReportedWhileAContractHasIt() throws IOException {
        var lawful = ownTariff();
        var name = "Muster Light";
        portal.publishTariff(
                "own.yaml",
                lawful.replace("international:\n", "international:\n  eu: {call: 0.99 per minute 60/60}\n"));
        assertThat(said(portal, Topic.LAW)).noneMatch(text -> text.contains(name));
        portal.line("sample-light");
        assertThat(said(portal, Topic.LAW)).anyMatch(text -> text.contains(name));
        portal.publishTariff("own.yaml", lawful);
        assertThat(said(portal, Topic.LAW)).noneMatch(text -> text.contains(name));
    }

    @ParameterizedTest
    @CsvSource({"1024, FINE", "1023, NEAR", "256, NEAR", "255, REACHED"})
    void theDiskIsReportedBelowFourReservesAndUrgentBelowOne(long freeMegabytes, Level level) {
        assertThat(DiskChecks.room(freeMegabytes << 20, 256L << 20).level()).isEqualTo(level);
    }

    @Test
    void onlyAdministratorsSeeAnyOfIt() {
        var report = new JobWarnings.Report("SampleJob", "files", Instant.EPOCH);
        for (var actor : List.of(line.owner(), portal.staff(Role.AGENT).actor())) {
            assertUnavailable(
                    () -> portal.get(Attention.class).checks(actor),
                    () -> portal.get(GoingLive.class).checklist(actor),
                    () -> portal.get(Revenue.class).byMonth(actor),
                    () -> portal.get(JobFailures.class).all(actor),
                    () -> portal.get(JobWarnings.class).open(actor),
                    () -> portal.get(JobWarnings.class).dismiss(actor, report));
        }
    }

    private static String ownTariff() throws IOException {
        return Files.readString(Path.of(Sheets.SAMPLES_FOLDER, "sample-light.yaml"))
                .replace("01.01.2026", "01.01.2023");
    }

    private void deliverAgain() {
        portal.network.answerWith(200);
        portal.get(Backlog.class).retryNow(Actor.SYSTEM);
        line.webhooks();
    }

    private List<Step> done() {
        return portal.get(GoingLive.class).checklist(Actor.SYSTEM).stream()
                .filter(GoingLive.Item::done)
                .map(GoingLive.Item::step)
                .toList();
    }

    private List<String> revenue() {
        return portal.get(Revenue.class).byMonth(Actor.SYSTEM).stream()
                .map(month -> month.month() + (month.estimated() ? " about " : " ") + month.amount())
                .toList();
    }
}
