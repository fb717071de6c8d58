package at.tarifblick.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objections;
import at.tarifblick.cli.Console;
import at.tarifblick.contract.Search;
import at.tarifblick.control.Bars;
import at.tarifblick.documents.Documents;
import at.tarifblick.identity.SignIn;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Statements;
import at.tarifblick.notice.Notices;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * {@code releases/1.tar.gz} is a backup written by release 1, and is never made again. Every later release must open
 * it whole; a new release adds a backup of its own.
 */
class ReleasedDataTest {
    private static final String BACKUP = "src/test/resources/releases/1.tar.gz";

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void theDataOfRelease1OpensWholeAndTakesMore(CapturedOutput log) throws IOException {
        try (var restored = restore(BACKUP);
                var portal = new TestPortal(
                        Map.of("tarifblick.data", restored.folder().toString(), "spring.datasource.url", ""))) {
            assertThat(log.getAll()).containsOnlyOnce("Bringing the database up to this release");
            check(portal);
        }
    }

    @Test
    @Tag("postgres")
    void itMovesIntoPostgresqlOnce() throws IOException {
        try (var restored = restore(BACKUP);
                var target = TestDatabase.create()) {
            var move = new String[] {
                "move-to-postgres", "--data", restored.folder().toString(), "--url", target.url()
            };

            assertThat(Console.run(move).status()).isZero();
            assertThat(Console.run(move).err()).contains("the target is not empty");

            try (var portal = new TestPortal(Map.of("spring.datasource.url", target.url()))) {
                check(portal);
            }
        }
    }

    @Test
    void theMoveKnowsEveryTable() {
        try (var empty = TestDatabase.on("");
                var folder = DataFolder.open(empty.folder());
                var database = EmbeddedDatabase.open(folder)) {
            Flyway.configure().dataSource(database).load().migrate();

            assertThat(new JdbcTemplate(database)
                            .queryForList(
                                    "SELECT table_name FROM information_schema.tables WHERE table_schema = 'PUBLIC' AND table_name NOT LIKE 'flyway%'",
                                    String.class))
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .containsExactlyInAnyOrderElementsOf(PostgresMove.TABLES);
        }
    }

    @Test
    void aDatabaseThatWouldLoseCommittedWorkIsRefused() {
        try (var empty = TestDatabase.on("");
                var folder = DataFolder.open(empty.folder())) {
            try (var database = EmbeddedDatabase.open(folder)) {
                new JdbcTemplate(database).execute("SET DATABASE TRANSACTION CONTROL LOCKS");
            }

            assertThatThrownBy(() -> EmbeddedDatabase.open(folder)).hasMessageContaining("is safe only with mvcc");
        }
    }

    static TestDatabase restore(String backup) {
        var restored = TestDatabase.on("");
        assertThat(Console.run("restore", backup, "--data", restored.folder().toString())
                        .status())
                .isZero();
        return restored;
    }

    /** February: €20.00, 2 minutes to Germany, and data in Switzerland up to the limit. March: €20.00 and a refill, less €2.00. */
    private static void check(TestPortal portal) throws IOException {
        portal.clock.set("2025-03-21T10:00");
        var owner = ((SignIn.Result.Granted)
                        portal.get(SignIn.class).attempt("0677 0000901", TestPortal.PASSWORD, "here"))
                .session()
                .actor();
        long id = portal.get(Search.class)
                .find(Actor.SYSTEM, "mueller", 0)
                .items()
                .getFirst()
                .subscription()
                .id();
        var invoice =
                portal.get(Invoices.class).ofCustomer(owner, owner.customerId()).getFirst();

        assertThat(invoice.total()).isEqualTo(Money.of("80.44"));
        assertThat(Pdf.of(
                                "released-invoice",
                                Pdf.bytes(portal.get(Documents.class).invoice(owner, invoice.number())))
                        .text())
                .contains("Müller", "€ 80,44", "20. März 2025");
        assertThat(portal.get(Statements.class).whole(owner, id, YearMonth.of(2025, 2)))
                .extracting(line -> line.charge().waived())
                .containsExactly(Amount.ZERO, Amount.of("16.80"));
        assertThat(portal.get(Objections.class).queue(Actor.SYSTEM)).hasSize(1);
        assertThat(portal.get(Notices.class).unseen(owner, owner.customerId())).isEqualTo(4);
        assertThat(portal.get(HeldRecords.class).count()).isOne();
        assertThat(Bars.active(portal.get(Months.class).status(owner, id, Sheets.MARCH)))
                .containsExactly(Bar.PREMIUM_NUMBERS);

        var withoutIds =
                "subscriber,start,service,number,seconds\n06770000901,2025-02-10T10:00,call,+4930123456,61\n06770000901,2025-03-02T10:00,call,+4930123456,60\n";
        assertThat(portal.api().csv("usage", withoutIds).counts()).containsExactly(1, 1, 0, 0);
        assertThat(portal.api()
                        .get("subscriptions/436770000901/months/2025-03")
                        .json()
                        .get("total")
                        .asString())
                .isEqualTo("22.12");
        assertThat(portal.line(Sheets.UPC_10).id()).isGreaterThan(id);
    }
}
