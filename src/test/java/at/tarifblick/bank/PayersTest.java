package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.transfer;
import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Line;
import at.tarifblick.support.PaymentsFixture;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whose a transfer is. The first customer has invoice 00000001, and the second 00000002. */
@Tag("database")
class PayersTest extends PaymentsFixture {
    private final Unmatched unmatched = portal.get(Unmatched.class);
    private Line second;

    @BeforeEach
    void billTwo() {
        second = portal.line(Sheets.LIWEST, "Sample Second", "2025-02-01");
        bank.bill("2025-02");
    }

    /** 00000001 271500 leaves 24 when divided by 97, and 98 − 24 is 74. */
    @Test
    void anInvoiceHasAReferenceWithCheckDigits() {
        assertThat(portal.api()
                        .get("customers/" + line.row().customer() + "/invoices")
                        .json()
                        .at("/0/reference")
                        .asString())
                .isEqualTo("RF7400000001");
        assertThat(line.mails().getLast().text()).contains("reference RF7400000001");
        assertThat(Stream.of("rf74 0000 0001", "RF74 0000 0002", "RF7400000002")
                        .map(text -> bank.book(transfer("1.00", text)).getFirst()))
                .containsExactly(1, 0, 0);
        assertThat(bank.book(transfer("1.00", "").withId("RF7400000001"))).containsExactly(1, 0, 0, 0);
        assertThat(Stream.of(line, second).map(bank::open)).containsExactly("18.00", "20.00");
    }

    @Test
    void aNameOrACustomerNumberOfSomeoneElseKeepsAPaymentWaiting() {
        var number = second.row().customer();

        assertThat(Stream.of(
                                transfer("20.00", "Rechnung 00000001 Kundennummer " + number)
                                        .from("Sample Second"),
                                transfer("20.00", "00000001 " + number.toLowerCase(Locale.ROOT)),
                                transfer("20.00", "RF7400000001").from("Mag. SECOND Sample und Partner"))
                        .map(bank::book))
                .containsOnly(List.of(0, 0, 1, 0));
        assertThat(bank.open(line)).isEqualTo("20.00");
    }

    @Test
    void whoeverAPaymentContradictsIsSuggestedLastAndMarked() {
        bank.book(transfer("20.00", "Rechnung 00000001").from("Sample Second"));
        var waiting = unmatched.page(BOSS, 0).items().getFirst();

        assertThat(unmatched.suggestionsFor(BOSS, waiting))
                .extracting(each -> each.customer().id(), each -> unmatched.contradicts(BOSS, waiting, each))
                .containsExactly(tuple(second.customerId(), false), tuple(line.customerId(), true));
    }

    @Test
    void aCustomerNumberCountsWithASpaceAndInLowerCase() {
        var number = second.row().customer();

        assertThat(bank.book(transfer("20.00", "Rechnung 00000001 Kd.Nr. K " + number.substring(1))))
                .containsExactly(0, 0, 1, 0);
        unmatched.assign(BOSS, unmatched.page(BOSS, 0).items().getFirst().id(), number.toLowerCase(Locale.ROOT));

        assertThat(bank.open(second)).isEqualTo("0.00");
    }

    @Test
    void aSendersOwnCounterIsNoInvoiceNumber() {
        assertThat(bank.book(transfer("20.00", "Handy").withId("00000002"))).containsExactly(0, 0, 1, 0);
        assertThat(bank.open(second)).isEqualTo("20.00");
    }

    @Test
    void aCustomerNumberWithTheNameIsEnough() {
        var text = "Kd.Nr. " + second.row().customer();

        assertThat(bank.book(transfer("20.00", text))).containsExactly(0, 0, 1, 0);
        assertThat(bank.book(transfer("20.00", text).from("SECOND SAMPLE"))).containsExactly(1, 0, 0, 0);
        assertThat(bank.open(second)).isEqualTo("0.00");
    }

    @Test
    void nobodyIsChasedWhileAPaymentThatMayBeTheirsWaits() {
        bank.book(transfer("20.00", "Handy").from("Sample Second"));
        assertThat(remindedOn("2025-03-24")).containsExactly(line);

        unmatched.setAside(BOSS, waiting().id());
        bank.book(transfer("20.00", "Danke").from("Unknown Ltd"));
        assertThat(remindedOn("2025-03-25"))
                .as("it points to nobody, and has their amount")
                .containsExactly(line);

        unmatched.setAside(BOSS, waiting().id());
        bank.book(transfer("7.77", "Danke").from("Unknown Ltd"));
        assertThat(remindedOn("2025-03-26")).containsExactly(line, second);
    }

    @Test
    void staffSplitASumAndWithdrawAPartOfIt() {
        bank.send(Camt.statement(Camt.sum("S", "2025-03-05", Money.of("45"), 3, "")));
        assertThat(remindedOn("2025-03-24")).isEmpty();
        var whole = waiting();

        assertThat(refusalOf(() -> unmatched.assign(BOSS, whole, "00000001", Money.of("45.01"))))
                .isEqualTo("amount-range");
        unmatched.assign(BOSS, whole, "RF7400000001", Money.of("20"));
        assertThat(refusalOf(() -> unmatched.assign(BOSS, whole, "00000001", Money.of("20"))))
                .isEqualTo("booking-dealt-with");
        unmatched.assign(BOSS, waiting(), second.row().customer(), Money.of("20"));
        unmatched.setAside(BOSS, waiting().id());

        assertThat(Stream.of(line, second).map(bank::open)).containsOnly("0.00");
        assertThat(portal.api().get("bank-statements").text())
                .contains("\"assigned\":\"40.00\",\"waiting\":\"0.00\",\"set_aside\":\"5.00\"");
        bank.withdrawOldestEntry(line);
        assertThat(waiting().amount()).isEqualTo(Money.of("25"));
    }

    @Test
    void theOperatorsOwnTransferCanBeAssignedAsARefundOfACredit() {
        bank.book(transfer("30.00", "00000001"));
        bank.book(transfer("-10.00", "Guthaben"));
        long id = unmatched.outgoing(BOSS).getFirst().id();

        assertThat(refusalOf(() -> unmatched.assign(BOSS, id, second.row().customer())))
                .isEqualTo("refund-beyond-credit");
        unmatched.assign(BOSS, id, line.row().customer());

        assertThat(bank.open(line)).isEqualTo("0.00");
        assertThat(unmatched.countOutgoing()).isZero();
    }

    private List<Line> remindedOn(String day) {
        portal.clock.set(day + "T09:10");
        var dunning = portal.get(Dunning.class);
        dunning.chase();
        return Stream.of(line, second)
                .filter(each -> dunning.lastStep(BOSS, each.customerId()).isPresent())
                .toList();
    }

    private StoredBooking waiting() {
        return unmatched.page(BOSS, 0).items().getLast();
    }
}
