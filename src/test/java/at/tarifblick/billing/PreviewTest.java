package at.tarifblick.billing;

import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.contract.Contact;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import at.tarifblick.yaml.YamlFile;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an administrator sees before a run. */
@Tag("database")
class PreviewTest extends BillingFixture {
    private final BillRuns runs = portal.get(BillRuns.class);

    @Test
    void aMonthIsBilledFromTheChosenFirstOneUntilTheLastThatIsOver() {
        var start = portal.get(BillingStart.class);
        start.set(BOSS, YearMonth.of(2024, 1));
        start.set(BOSS, FEBRUARY);

        assertThat(start.isConfigured()).isFalse();
        assertThat(Stream.of(-1, 1))
                .extracting(later -> refusalOf(() -> runs.preview(BOSS, FEBRUARY.plusMonths(later), new Progress())))
                .containsExactly("before-first-month", "month-not-over");
        assertThat(portal.audited()).contains("First month billed here: February 2025");
        assertThat(portal.get(BillingSchedule.class).afterDays()).contains(3);
    }

    @Test
    void aDraftIsWhatARunWouldIssueAndThenWhatItHasIssued() {
        var line = portal.line(Sheets.LIWEST);
        var later = portal.line(Sheets.LIWEST, "Sample Latecomer", "2025-03-01");
        portal.get(Customers.class).changeVatId(BOSS, line.customerId(), "ATU13585627");
        var draft = runs.draft(BOSS, line.customerId(), FEBRUARY);
        var progress = new Progress();

        runs.run(BOSS, FEBRUARY, progress);
        runs.run(BOSS, FEBRUARY, new Progress());

        var issued = runs.draft(BOSS, line.customerId(), FEBRUARY);
        assertThat(List.of(draft, issued))
                .extracting(Invoice::isDraft, Invoice::isSettled, Invoice::toPay)
                .containsExactly(tuple(true, false, Money.of("20")), tuple(false, false, Money.of("20")));
        assertThat(List.of(draft, issued))
                .extracting(invoice -> invoice.document().payment().reference())
                .containsExactly(null, "RF7400000001");
        assertThat(issued.document())
                .usingRecursiveComparison()
                .ignoringFields("payment.reference")
                .isEqualTo(draft.document());
        assertThat(issued.document().customer().vatId()).isEqualTo("ATU13585627");
        assertThat(portal.get(Invoices.class).logoOf(issued).orElseThrow())
                .isEqualTo(YamlFile.resourceBytes("logo.png"));
        assertThat(refusalOf(() -> runs.draft(BOSS, later.customerId(), FEBRUARY)))
                .isEqualTo("nothing-to-bill");
        assertThat(refusalOf(() -> runs.draft(BOSS, line.customerId(), FEBRUARY.minusYears(2))))
                .isEqualTo("nothing-to-bill");
        assertThat(progress.percent()).isEqualTo(100);
        assertThat(portal.audited())
                .filteredOn(entry -> entry.startsWith("Bill run"))
                .containsExactly("Bill run for February 2025: 1 invoices for €20.00, 0 failures");
    }

    /** The last six are 10 to 60, so 40 is usual. */
    @ParameterizedTest
    @CsvSource({
        "80.00, 900 900 60 50 40 30 20 10, HIGHEST",
        "80.01, 900 900 60 50 40 30 20 10, FAR_ABOVE_USUAL HIGHEST",
        "24.99, 5, HIGHEST",
        "25.00, 5, FAR_ABOVE_USUAL HIGHEST",
        "0.00, 5, ''",
        "-0.01, 5, NEGATIVE",
        "10000.00, 9000, HIGHEST",
        "10000.01, 9000, NO_VAT_ID HIGHEST"
    })
    void anInvoiceIsListedWhereItsTotalLooksWrong(String total, String earlier, String kinds) {
        var review = new Review();
        review.add(customerOf(portal.line(Sheets.LIWEST)), draft(total, earlier.split(" ", -1)));

        assertThat(kindsIn(review)).isEqualTo(kinds);
    }

    @ParameterizedTest
    @CsvSource({"400.00, NO_ADDRESS HIGHEST", "400.01, NEEDS_ADDRESS HIGHEST"})
    void anAddressIsNeededAbove400Euros(String total, String kinds) {
        var line = portal.line(Sheets.LIWEST);
        portal.get(Customers.class).changeContact(BOSS, line.customerId(), new Contact("Sample Nomad", "", "", "", ""));
        var review = new Review();
        review.add(customerOf(line), draft(total));

        assertThat(kindsIn(review)).isEqualTo(kinds);
    }

    @Test
    void theFiveHighestAndFiftyOfEachOtherKindAreListedButAllAreCounted() {
        var customer = customerOf(portal.line(Sheets.LIWEST));
        var review = new Review();
        IntStream.rangeClosed(10_001, 10_051).forEach(euros -> review.add(customer, draft("" + euros)));

        var result = review.result(List.of(), List.of());
        assertThat(result.findings())
                .hasSize(55)
                .filteredOn(finding -> finding.kind() == Review.Kind.HIGHEST)
                .extracting(finding -> finding.total().cents() / 100)
                .containsExactly(10_051L, 10_050L, 10_049L, 10_048L, 10_047L);
        assertThat(result.warnings())
                .singleElement()
                .extracting(Label::english)
                .asString()
                .contains("which a business needs: 51 (");
    }

    private Customer customerOf(Line line) {
        return portal.get(Customers.class).get(BOSS, line.customerId());
    }

    private static String kindsIn(Review review) {
        return review.result(List.of(), List.of()).findings().stream()
                .map(finding -> finding.kind().name())
                .collect(Collectors.joining(" "));
    }

    private static Drafts.Draft draft(String total, String... earlier) {
        var line = new InvoiceDocument.Line(new Label("", ""), Money.of(total), 20);
        return new Drafts.Draft(
                List.of(new InvoiceDocument.Section(1, "", "", List.of(line), List.of(), null)),
                List.of(),
                Stream.of(earlier).map(Money::of).toList(),
                false,
                false);
    }
}
