package at.tarifblick.billing.index;

import static at.tarifblick.support.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Totals;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoices;
import at.tarifblick.contract.Amendments;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The index clause in a portal. tele.ring's fee is €10.00, and an unused month credits €2.00. */
@Tag("database")
class IndexAdjustmentsTest {
    private static final Path FILE = Path.of("target", "index-" + UUID.randomUUID() + ".yaml");
    private static final YearMonth MAY = YearMonth.of(2025, 5);

    private final TestPortal portal = TestPortal.empty(Map.of("tarifblick.billing.price-index", FILE.toString()));
    private final IndexAdjustments index = portal.get(IndexAdjustments.class);
    private final Line line = portal.line(Sheets.TELERING, "Sample Customer", "2024-06-01");

    /** 10.00 × 148.3 ÷ 144.1 = 10.29. */
    @Test
    void anIncreaseIsPreviewedAnnouncedOnTheInvoicesBeforeAndAppliedOnce() throws IOException {
        Files.writeString(FILE, "2023: 144.1\n2024: 148.3\n");
        var tooNew = portal.line(Sheets.TELERING, "Sample Customer", "2025-01-01");
        var leaving = portal.line(Sheets.TELERING, "Sample Customer", "2024-06-01");
        portal.get(Amendments.class).end(Actor.SYSTEM, leaving.id(), LocalDate.of(2025, 4, 30));
        assertThat(index.possibleStarts())
                .hasSize(9)
                .startsWith(MAY.minusMonths(1))
                .endsWith(YearMonth.of(2025, 12));
        run("2025-02", "2025-03-20T10:00");

        assertThat(refusalOf(() -> index.increase(Actor.SYSTEM, MAY.minusMonths(1))))
                .as("no invoice is left to announce April")
                .isEqualTo("index-month");
        assertThat(index.previewIncrease(Actor.SYSTEM, MAY))
                .extracting(
                        IndexAdjustments.Group::contracts,
                        group -> group.adjustment().after())
                .containsExactly(tuple(1L, Money.of("10.29")));
        assertThat(List.of(index.increase(Actor.SYSTEM, MAY), index.increase(Actor.SYSTEM, MAY.plusMonths(1))))
                .containsExactly(1L, 0L);
        assertThat(index.changed(Actor.SYSTEM)).containsExactly(MAY);
        assertThat(line.audited()).last().asString().contains("€10.29 from 1 May 2025");
        run("2025-03", "2025-04-03T05:00");

        assertThat(portal.get(Invoices.class)
                        .ofCustomer(line.owner(), line.customerId())
                        .getFirst()
                        .document()
                        .sections()
                        .getFirst()
                        .notes())
                .singleElement()
                .extracting(Label::english)
                .asString()
                .contains(
                        "€10.29 from 1 May 2025",
                        "from 144.1 to 148.3 (+2.9%)",
                        "€10.00 + €0.29 for the index = €10.29");
        assertThat(index.announcements(line.subscription(), MAY)).isEmpty();
        assertThat(List.of(line.total("2025-04"), line.total("2025-05"), tooNew.total("2025-05")))
                .containsExactly("8.00", "8.29", "8.00");
    }

    @Test
    void aDecreaseIsAppliedByItselfFrom1AprilAndBeforeAnyBillRun() throws IOException {
        Files.writeString(FILE, "2023: 100\n2024: 98\n");

        run("2025-02", "2025-03-20T10:00");
        assertThat(Stream.of("2025-03", "2025-04")
                        .map(month -> line.status(month).terms().monthlyFee()))
                .containsExactly(Money.of("10"), Money.of("9.80"));

        index.decrease();
        assertThat(line.notices()).containsExactly("Your monthly fee changes", "Your invoice for February 2025");
    }

    /** Known only in May, the decrease makes April's 10.00 a fee of 9.80, less the credit of 2.00. */
    @Test
    void previewAndDraftCountADecreaseThatIsPendingAndDoNotMakeIt() throws IOException {
        Files.writeString(FILE, "2023: 100\n2024: 98\n");
        portal.clock.set("2025-05-03T10:00");
        var runs = portal.get(BillRuns.class);
        var april = MAY.minusMonths(1);

        var preview = runs.preview(Actor.SYSTEM, april, new Progress());
        var draft = runs.draft(Actor.SYSTEM, line.customerId(), april);
        assertThat(List.of(preview.total(), draft.total())).containsOnly(Money.of("7.80"));
        assertThat(line.total("2025-04")).isEqualTo("8.00");
        assertThat(line.notices()).isEmpty();

        assertThat(runs.run(Actor.SYSTEM, april, BillRuns.Manner.WARNING, preview.totals(), new Progress())
                        .totals())
                .isEqualTo(preview.totals());
        assertThat(runs.draft(Actor.SYSTEM, line.customerId(), april).document().sections())
                .isEqualTo(draft.document().sections());
    }

    /** The rise from 100 to 103.5 would have added 0.35, and lapsed. The fall to 97.8 takes 10.00 × 5.7 ÷ 103.5 = 0.55. */
    @Test
    void aDecreaseShowsTheLapsedIncreaseThatIsSetAgainstIt() throws IOException {
        Files.writeString(FILE, "2023: 100\n2024: 103.5\n2025: 97.8\n");
        run("2026-02", "2026-03-20T10:00");

        var note = portal.get(Invoices.class)
                .ofCustomer(line.owner(), line.customerId())
                .getFirst()
                .document()
                .sections()
                .getFirst()
                .notes()
                .getFirst();
        assertThat(List.of(line.noticeTexts().getFirst(), note.english()))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "from 103.5 to 97.8 (−5.5%)",
                                "€10.00 − €0.55 for the index + €0.35 for those increases = €9.80 (−2.0%)"));
    }

    @Test
    void anIncreaseIsRefusedIfItWouldRaiseMoreThanWasShown() throws IOException {
        Files.writeString(FILE, "2023: 144.1\n2024: 148.3\n");
        var shown = index.previewIncrease(Actor.SYSTEM, MAY).getFirst().totals();
        portal.line(Sheets.TELERING, "Sample Customer", "2024-06-01");

        assertThatThrownBy(() -> index.increase(Actor.SYSTEM, MAY, shown))
                .hasMessageContaining("Contracts to be raised: 2. Together they pay €0.58 more");
        assertThat(index.changed(Actor.SYSTEM)).isEmpty();
        assertThat(index.increase(Actor.SYSTEM, MAY, new Totals(2, Money.of("0.58"))))
                .isEqualTo(2);
    }

    @Test
    void aFaultyIndexStopsNoBillRun() throws IOException {
        Files.writeString(FILE, "2023: 100\n2024: 98,5,1\n");

        var run = run("2025-02", "2025-03-20T10:00");

        assertThat(run.invoices()).isOne();
        assertThat(run.warnings()).anyMatch(warning -> warning.english().contains(FILE.getFileName() + ", line 2"));
    }

    private BillRuns.Result run(String month, String now) {
        portal.clock.set(now);
        return portal.get(BillRuns.class).run(Actor.SYSTEM, YearMonth.parse(month), new Progress());
    }
}
