package at.tarifblick.billing;

import static at.tarifblick.Uses.call;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.audit.Audit;
import at.tarifblick.audit.AuditEntry;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** March's invoice of €22.20 has a call to Berlin on it. */
@Tag("database")
class ObjectionsTest extends BillingFixture {
    private final Objections objections = portal.get(Objections.class);
    private final Line line =
            portal.line(Sheets.LIWEST).report(call(BERLIN, 600).at(TestClock.at("2025-03-10T10:00"), "dear"));
    private Line sibling;

    @BeforeEach
    void bill() {
        sibling = line.sibling(Sheets.LIWEST, "2025-04-01");
        run("2025-03", "2025-04-03T05:00");
    }

    @Test
    void theInvoiceAndEachOfItsChargesHaveOneOpenObjection() {
        objections.raise(line.owner(), 1, line.id(), null, " Too high ");
        objections.raise(AGENT, 1, line.id(), "dear", "Not my call");

        assertThat(refusalOf(() -> objections.raise(line.owner(), 1, sibling.id(), null, "Again")))
                .isEqualTo("objection-open");
        assertThat(refusalOf(() -> objections.raise(line.owner(), 1, line.id(), "dear", "Again")))
                .isEqualTo("objection-open");
        assertThat(objections.ofCustomer(line.owner(), line.customerId()))
                .extracting(
                        Objection::invoiceNumber,
                        Objection::customerId,
                        Objection::subscriptionId,
                        Objection::recordId,
                        Objection::grounds,
                        Objection::raisedAt)
                .containsExactly(
                        tuple(
                                1L,
                                line.customerId(),
                                line.id(),
                                Optional.of("dear"),
                                "Not my call",
                                portal.clock.instant()),
                        tuple(1L, line.customerId(), line.id(), Optional.empty(), "Too high", portal.clock.instant()));
        assertThat(objections
                        .chargeOf(AGENT, objections.queue(AGENT).getLast())
                        .orElseThrow()
                        .charge()
                        .amount())
                .isEqualTo(Amount.of("2.20"));
        assertThat(portal.get(Audit.class).history(BOSS, line.customerId(), 2))
                .extracting(entry -> entry.text().english(), AuditEntry::reason)
                .containsExactly(
                        tuple("Objected to invoice 00000001", "Not my call"),
                        tuple("Objected to invoice 00000001", ""));
    }

    @Test
    void allCreditsTogetherStayWithinTheInvoiceAndAnAnsweredObjectionCanBeRaisedAgain() {
        objections.answer(AGENT, raise(), "Partly right", Money.of("2.20"));
        long second = raise();

        assertThatThrownBy(() -> objections.answer(AGENT, second, "All", Money.of("20.01")))
                .hasMessageEndingWith("and €20.00.");
        assertThat(refusalOf(() -> objections.answer(AGENT, second, "Less", Money.of("-0.01"))))
                .isEqualTo("credit-range");
        objections.answer(AGENT, second, "All", Money.of("20"));
        objections.answer(AGENT, raise(), "No more", Money.ZERO);

        assertThat(line.total()).isEqualTo("-2.20");
        assertThat(line.audited()).contains("Answered the objection to invoice 00000001, credit €20.00");
        assertThat(line.mails())
                .filteredOn(mail -> mail.subject().contains("Einspruch"))
                .extracting(mail -> mail.text().contains("auf der Rechnung für April 2025 gut"))
                .containsExactly(true, true, false);
    }

    @Test
    void theLatestInvoiceForAMonthCanBeContestedForThreeMonthsButNotByALinesUser() {
        line.useAt("2025-03-11T10:00", call(BERLIN, 60));
        run("2025-04", "2025-05-03T05:00");

        assertThat(objections.contestable(line.user(), line.id(), Sheets.MARCH)).isEmpty();
        portal.clock.set("2025-08-03T23:59");
        assertThat(objections.contestable(line.owner(), line.id(), Sheets.MARCH).map(Invoice::number))
                .contains(2L);
        portal.clock.set("2025-08-04T00:00");
        assertThat(objections.contestable(line.owner(), line.id(), Sheets.MARCH))
                .isEmpty();
    }

    @Test
    void aCancelledInvoiceTakesNoObjection() {
        portal.get(Corrections.class).apply(BOSS, new Correction.CancelInvoice(1), new Progress());

        assertThat(refusalOf(this::raise)).isEqualTo("invoice-cancelled");
        assertThat(objections.contestable(line.owner(), line.id(), Sheets.MARCH))
                .isEmpty();
    }

    @Test
    void onlyItsCustomerObjectsToWhatIsOnItAndOnlyStaffAnswer() {
        var stranger = portal.line(Sheets.LIWEST);
        long open = raise();

        assertUnavailable(
                () -> objections.raise(stranger.owner(), 1, line.id(), null, "Not mine"),
                () -> objections.raise(line.owner(), 1, stranger.id(), null, "Not my line"),
                () -> objections.raise(line.owner(), 1, line.id(), "unknown", "No such record"),
                () -> objections.ofCustomer(stranger.owner(), line.customerId()),
                () -> objections.queue(line.owner()),
                () -> objections.answer(line.owner(), open, "I agree", Money.ZERO));
    }

    private long raise() {
        objections.raise(line.owner(), 1, line.id(), null, "Too high");
        return objections.queue(AGENT).getLast().id();
    }
}
