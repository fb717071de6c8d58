package at.tarifblick.bank;

import static at.tarifblick.support.Camt.Payment.transfer;
import static at.tarifblick.support.Refusals.assertUnavailable;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.arrears.Dunning;
import at.tarifblick.attention.Check;
import at.tarifblick.attention.Home;
import at.tarifblick.intake.WatchedFolder;
import at.tarifblick.rating.money.Money;
import at.tarifblick.support.Camt;
import at.tarifblick.support.PaymentsFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Statements that follow one another, and the files in which they come. */
@Tag("database")
class StatementBalancesTest extends PaymentsFixture {
    private static final String MONDAY = day("2025-03-17", "100", "101");
    private static final String TUESDAY = day("2025-03-18", "101", "102");
    private static final String WEDNESDAY = day("2025-03-19", "102", "103");

    private final BankStatements statements = portal.get(BankStatements.class);

    @BeforeEach
    void bill() {
        bank.bill("2025-02");
    }

    @Test
    void aMissingStatementShowsOnHomeAndRemindersWaitForIt() {
        bank.send(WEDNESDAY);
        assertThat(bank.post(MONDAY).json().at("/warnings/0").asString())
                .isEqualTo(
                        "A statement is missing: that of 17 March 2025 closes with €101.00, but that of 19 March 2025 opens with €102.00.");
        assertThat(Home.said(portal, Check.Topic.STATEMENTS)).hasSize(2);
        assertThat(isReminded()).isFalse();

        assertThat(bank.post(TUESDAY).json().get("warnings")).isEmpty();
        assertThat(Home.said(portal, Check.Topic.STATEMENTS)).isEmpty();
        assertThat(isReminded()).isTrue();
        assertThat(statements.all(BOSS))
                .extracting(checked -> checked.statement().closing().toString())
                .containsExactly("103.00", "102.00", "101.00");
    }

    @Test
    void aStatementThatDoesNotAddUpIsBookedAndWaitsForItsCorrection() {
        var lacking = day("2025-03-17", "100", "103");
        assertThat(bank.post(lacking).text())
                .contains("\"matched\":1", "its entries lead to €101.00, but it closes with €103.00");
        assertThat(isReminded()).isFalse();

        bank.send(
                lacking.replace("</Stmt>", Camt.entry("more", "2025-03-17", transfer("2.00", "00000001")) + "</Stmt>"));
        bank.send(lacking);

        assertThat(statements.faults()).isEmpty();
        assertThat(bank.open(line)).isEqualTo("17.00");
    }

    @Test
    void anAdministratorCanGoOnWithoutAStatement() {
        bank.send(MONDAY);
        bank.send(WEDNESDAY);
        long id = statements.all(BOSS).getFirst().statement().id();

        assertUnavailable(() -> statements.acceptFault(line.owner(), id), () -> statements.all(line.owner()));
        statements.acceptFault(BOSS, id);
        bank.send(WEDNESDAY);

        assertThat(isReminded()).isTrue();
    }

    @Test
    void aWeeklyStatementOverTheDailyOnesLeavesNoGapAndBooksNothingTwice() {
        bank.send(MONDAY);
        bank.send(WEDNESDAY);

        assertThat(bank.send(Camt.statement(
                        "2025-03-19",
                        Money.of("100"),
                        Money.of("103"),
                        entry("2025-03-17"),
                        entry("2025-03-18"),
                        entry("2025-03-19"))))
                .containsExactly(1, 0, 0, 2);
        bank.send(day("2025-03-20", "103", "104"));
        assertThat(statements.faults()).isEmpty();
    }

    @Test
    void aZipIsReadWholeOrNotAtAll() {
        assertThat(bank.postZip(Camt.zip(List.of(MONDAY, TUESDAY.replace("1.00", "1,00"))))
                        .text())
                .contains("“2.xml” in the zip", "no usable Amt");
        assertThat(bank.open(line)).isEqualTo("20.00");

        var zip = Camt.zip(List.of(WEDNESDAY, Camt.report(entry("2025-03-18")), MONDAY, TUESDAY));
        assertThat(bank.postZip(zip).text()).contains("\"matched\":3", "\"duplicates\":1", "\"warnings\":[]");
        assertThat(bank.postZip(Arrays.copyOf(zip, zip.length - 30)).text()).contains("zip is damaged");
        assertThat(bank.postZip(Camt.zip(List.of())).text()).contains("no XML file");
    }

    @Test
    void aZipMayUnpackToNoMoreThanOneFileMayHave() {
        var half = MONDAY + " ".repeat(51 << 20);

        assertThat(bank.postZip(Camt.zip(List.of(half, half))).text()).contains("larger than 100 MB");
    }

    @Test
    void theWatchedFolderTakesAZip() throws IOException {
        var folder = Files.createDirectories(portal.database.folder().resolve("inbox/bank-statements"));
        Files.write(folder.resolve("week.zip"), Camt.zip(List.of(MONDAY, TUESDAY)));

        portal.get(WatchedFolder.class).look();
        portal.clock.advance(Duration.ofMinutes(1));
        portal.get(WatchedFolder.class).look();

        assertThat(bank.open(line)).isEqualTo("18.00");
    }

    @Test
    void otherFormatsAreRefusedByNameWithWhatToAskFor() {
        assertThat(bank.post(":20:STARTUMS\r\n:25:19043/00234573201\r\n:60F:C250317EUR100,00\r\n")
                        .text())
                .contains("MT940", "camt.053");
        assertThat(bank.post("Buchungstag;Text;Betrag\n17.03.2025;00000001;20,00\n")
                        .text())
                .contains("CSV", "camt.053");
    }

    private boolean isReminded() {
        portal.clock.set("2025-03-24T09:10");
        portal.get(Dunning.class).chase();
        return portal.get(Dunning.class).lastStep(BOSS, line.customerId()).isPresent();
    }

    private static String day(String day, String opening, String closing) {
        return Camt.statement(day, Money.of(opening), Money.of(closing), entry(day));
    }

    private static String entry(String day) {
        return Camt.entry(day, day, transfer("1.00", "00000001"));
    }
}
