package at.tarifblick.billing;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.contract.Contracts;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.support.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** How a month's usage is itemised on its invoice. */
@Tag("database")
class InvoiceLinesTest extends BillingFixture {
    @Test
    void eachKindOfUsageHasItsQuantityAndWhatALimitWaivedStandsBelowIt() {
        var line = portal.line(Sheets.LIWEST)
                .use(
                        call(MOBILE, 61),
                        sms(MOBILE),
                        megabytes(1500),
                        call(BERLIN, 61),
                        call(BERLIN, 60),
                        sms(BERLIN),
                        sms(BERLIN),
                        call("0901011234", 5),
                        megabytes(5).in("CH"));
        portal.get(Contracts.class).giveGoodwill(AGENT, line.id(), Money.of("5"));

        var section = billed(line);
        assertThat(summary(section))
                .containsExactly(
                        "20.00 1 × €20.00",
                        "0.10 1 × €0.10",
                        "0.66 3 minutes at €0.22 per minute",
                        "0.14 2 × €0.07",
                        "76.80 5 MB at €15.36 per MB",
                        "-16.80 €60.00 instead of €76.80",
                        "-5.00 1 × −€5.00");
        assertThat(section.lines().getFirst().text().english()).isEqualTo("Monthly fee");
        assertThat(section.used())
                .extracting(InvoiceLinesTest::plain)
                .startsWith("Minutes: 2 of 1,000", "SMS: 1 of 100", "Data: 1.5 GB of 60 GB");
    }

    /** In Germany, tele.ring asks €0.348 a minute, €0.096 to take a call, and €0.108 an SMS: 0.1856, 0.056 and 0.108 make 0.35, not 0.36. */
    @Test
    void eachLineIsRoundedByItselfAndTheCentThatThisLeavesHasItsOwnLine() {
        var line = portal.line(Sheets.TELERING)
                .use(
                        call(MOBILE, 32).in("DE"),
                        call(MOBILE, 35).in("DE").incoming(),
                        sms(MOBILE).in("DE"));

        assertThat(summary(billed(line)))
                .containsSubsequence(
                        "10.00 1 × €10.00",
                        "0.06 35 s at €0.096 per minute",
                        "0.19 32 s at €0.348 per minute",
                        "0.11 1 × €0.108",
                        "-0.01");
    }

    /** The sample has 3,000 MB for €9.99, and then asks €3.90 for each started GB. Of 7,987 MB, 4,987 are beyond, which starts 5 GB. */
    @Test
    void startedGigabytesAreCountedAndAnAllowanceIsNeverShownAsOverdrawn() throws IOException {
        portal.publishTariff("pool.yaml", Files.readString(Path.of(Sheets.SAMPLES_FOLDER, "sample-pool.yaml")));
        portal.clock.set("2026-03-20T10:00");
        var line = portal.line("sample-pool", "Sample Customer", "2026-01-01").use(megabytes(7431), megabytes(556));
        run("2026-03", "2026-04-03T05:00");

        var section = invoices(line).getFirst().document().sections().getFirst();
        assertThat(summary(section)).containsExactly("9.99 1 × €9.99", "19.50 5 × 1 GB at €3.90");
        assertThat(section.used()).extracting(InvoiceLinesTest::plain).contains("Data: 3,000 MB of 3,000 MB");
    }

    /** LIWEST from 10 March is 22 of 31 days. A late call of two minutes to Berlin adds €0.44. */
    @Test
    void aPartMonthAndALateDifferenceShowTheirSums() {
        var line = portal.line(Sheets.LIWEST, "Sample Customer", "2025-03-10");
        var march = billed(line);
        assertThat(summary(march)).startsWith("14.19 22/31 × €20.00");

        line.useAt("2025-03-15T10:00", call(BERLIN, 61));
        run("2025-04", "2025-05-03T05:00");
        assertThat(summary(invoices(line).getFirst().document().sections().getFirst()))
                .endsWith("0.44 €" + march.total().plus(Money.of("0.44")) + " instead of €" + march.total());
    }

    @Test
    void aVatFreeFeeIsBilledOnceAndItsWithdrawalIsCreditedWithoutVat() {
        var line = portal.line(Sheets.LIWEST);
        portal.get(Contracts.class).chargeFee(AGENT, line.id(), "reminder");
        assertThat(billed(line).total()).isEqualTo(Money.of("27"));
        assertThat(portal.get(Dues.class).of(line.subscription()))
                .as("March and April")
                .isEqualTo(Money.of("47"));

        long fee = portal.get(JdbcClient.class)
                .sql("SELECT MAX(id) FROM contract_event")
                .query(Long.class)
                .single();
        portal.get(Corrections.class).apply(BOSS, line.id(), new Correction.WithdrawEvent(fee));
        run("2025-04", "2025-05-03T05:00");

        assertThat(invoices(line).getFirst().document().taxes())
                .extracting(InvoiceDocument.Tax::percent, InvoiceDocument.Tax::gross)
                .containsExactly(tuple(20, Money.of("20")), tuple(0, Money.of("-7")));
        assertThat(line.notices()).contains("Corrected: you pay €7.00 less");
    }

    @Test
    void whatALineHasCostCountsEarlierMonthsOnlyWhereTheyHaveUsageAndMayBeBilled() {
        var line = portal.line(Sheets.LIWEST);
        var dues = portal.get(Dues.class);
        assertThat(dues.of(line.subscription())).isEqualTo(Money.of("20"));

        line.useAt("2025-01-10T10:00", call(BERLIN, 600));
        assertThat(dues.of(line.subscription())).isEqualTo(Money.of("42.20"));

        portal.get(BillingStart.class).set(BOSS, FEBRUARY);
        assertThat(dues.of(line.subscription())).isEqualTo(Money.of("20"));
    }

    private InvoiceDocument.Section billed(Line line) {
        run("2025-03", "2025-04-03T05:00");
        return invoices(line).getFirst().document().sections().getFirst();
    }

    private static List<String> summary(InvoiceDocument.Section section) {
        return section.lines().stream()
                .map(line -> line.amount() + (line.quantity() == null ? "" : " " + plain(line.quantity())))
                .toList();
    }

    private static String plain(Label label) {
        return label.english().replace('\u00a0', ' ');
    }
}
