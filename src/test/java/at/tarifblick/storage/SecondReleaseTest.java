package at.tarifblick.storage;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.bank.StoredBooking;
import at.tarifblick.bank.Unmatched;
import at.tarifblick.billing.Invoices;
import at.tarifblick.cli.Console;
import at.tarifblick.control.CostWatch;
import at.tarifblick.control.Restriction;
import at.tarifblick.documents.Documents;
import at.tarifblick.identity.OwnFactors;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.factors.AuthenticatorApp;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/**
 * {@code releases/2.tar.gz} is release 1's full backup, carried on by release 2 until 12 June 2026, with rows in every table.
 * It has two hand-overs, a debit under way, and the payments of {@link Release2Files}.
 * It is never made again, and {@code 2.rows.txt} counts what was written. Its secrets are samples.
 */
class SecondReleaseTest {
    private static final String SECRET = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
    /** Release 2 had a row for each of the two owners of 0677 0000938. The network knows one number, which now has one row. */
    private static final long MERGED_STATES = 1;

    @Test
    void itOpensWhole() throws IOException {
        var restored = ReleasedDataTest.restore("src/test/resources/releases/2.tar.gz");
        check(open(restored, Map.of("tarifblick.data", restored.folder().toString())));
    }

    @Test
    @Tag("postgres")
    void itMovesIntoPostgresqlWhole() throws IOException {
        var target = TestDatabase.create();
        try (var restored = ReleasedDataTest.restore("src/test/resources/releases/2.tar.gz")) {
            var move =
                    Console.run("move-to-postgres", "--data", restored.folder().toString(), "--url", target.url());
            assertThat(move.status()).as(move.err()).isZero();
        }
        check(open(target, Map.of()));
    }

    private static TestPortal open(TestDatabase database, Map<String, String> further) throws IOException {
        FileSystemUtils.copyRecursively(
                Path.of(Sheets.SAMPLES_FOLDER), database.folder().resolve("tariffs"));
        var settings = new HashMap<>(Bank.SETTINGS);
        settings.putAll(further);
        return new TestPortal(database, settings);
    }

    /** K921's March: €20.00 and two minutes to Berlin. */
    private static String statement(String endToEnd) {
        return Camt.statement(
                Camt.entry("R1", "2026-04-17", Camt.Payment.debit("20.44", endToEnd)),
                Camt.entry("R2", "2026-04-17", Camt.Payment.transfer("7.00", "Thank you")));
    }

    /** What release 2 booked is known when its file comes again, and what it dropped is found then. */
    private static void checkPayments(Bank bank) {
        var portal = bank.portal();
        Supplier<Stream<String>> balances = () -> IntStream.rangeClosed(931, 936)
                .mapToObj(customer -> portal.api()
                        .get("customers/K" + customer + "/balance")
                        .json()
                        .get("open")
                        .asString());
        var files = List.of(
                Release2Files.BATCH_IN_DETAIL,
                Release2Files.BATCH,
                Release2Files.RETURNED_AND_PAID,
                Release2Files.SHARED_REFERENCE,
                Release2Files.ODD_ENTRIES);
        assertThat(balances.get()).containsExactly("20.00", "20.00", "0.00", "20.00", "0.00", "0.00");
        assertThat(portal.api()
                        .get("customers/K931/balance")
                        .json()
                        .at("/under_way/0/date")
                        .asString())
                .isEqualTo("2026-06-08");
        assertThat(portal.api()
                        .get("customers/K932/balance")
                        .json()
                        .at("/asked/0/way")
                        .asString())
                .isEqualTo("transfer");

        assertThat(files.stream().map(bank::send))
                .containsExactly(
                        List.of(0, 0, 0, 3),
                        List.of(0, 0, 0, 3),
                        List.of(1, 0, 0, 1),
                        List.of(1, 0, 0, 1),
                        List.of(0, 0, 0, 3));
        assertThat(files)
                .allSatisfy(file -> assertThat(bank.send(file).subList(0, 3)).containsOnly(0));
        assertThat(bank.book(Camt.Payment.debit("20.00", "RE-00000023-F4"))).containsExactly(1, 0, 0, 0);

        assertThat(balances.get()).containsOnly("0.00");
        assertThat(portal.get(Unmatched.class).page(Actor.SYSTEM, 0).items())
                .extracting(StoredBooking::state)
                .containsExactly(
                        StoredBooking.State.UNCERTAIN, StoredBooking.State.SUM, StoredBooking.State.FOREIGN_CURRENCY);
        assertThat(portal.get(Unmatched.class).outgoing(Actor.SYSTEM))
                .extracting(StoredBooking::text)
                .containsExactly("Rent");
    }

    /** Each number keeps what it was told. The only orders are for the new owner from 1 June, of whom release 2 had not told it yet. */
    private static void checkNetworkState(TestPortal portal) {
        var jdbc = portal.get(JdbcTemplate.class);
        assertThat(jdbc.query(
                        "SELECT subscriber, subscription_id, restrictions FROM network_state ORDER BY subscriber",
                        (row, index) -> row.getLong(1) + " " + row.getLong(2) + ": " + row.getString(3)))
                .containsExactly(
                        "436770000911 1: BAR_PREMIUM_NUMBERS ALL",
                        "436770000912 3: ALL",
                        "436770000913 4: ALL",
                        "436770000915 6: ALL",
                        "436770000916 2: BAR_ROAMING BAR_DATA_OUTSIDE_EU BAR_INTERNATIONAL_CALLS BAR_SIM BAR_PREMIUM_NUMBERS ALL",
                        "436770000921 7: BAR_ROAMING",
                        "436770000922 8: ALL",
                        "436770000923 9: ALL",
                        "436770000924 10: ALL",
                        "436770000937 17: ALL",
                        "436770000938 18: ",
                        "436770000947 19: ");
        long last = jdbc.queryForObject("SELECT MAX(id) FROM outbox", Long.class);

        portal.get(CostWatch.class).turnTheMonth();

        assertThat(jdbc.queryForList("SELECT body FROM outbox WHERE id > ?", String.class, last))
                .hasSize(Restriction.values().length)
                .allSatisfy(order -> assertThat(order)
                        .contains("+436770000938")
                        .containsAnyOf("\"unblock\"", "\"unthrottle\"", "\"active\":false"));
    }

    /** They stay unlinked, so each month is billed as release 2 billed it. */
    private static void checkHandOvers(TestPortal portal) {
        var api = portal.api();
        assertThat(Stream.of("937/months/2026-04", "947/months/2026-05", "938/months/2026-05", "938/months/2026-06"))
                .extracting(month -> api.get("subscriptions/436770000" + month)
                        .json()
                        .get("total")
                        .asString())
                .containsExactly("14.90", "14.90", "20.00", "20.00");
        assertThat(portal.get(Months.class)
                        .status(Actor.SYSTEM, 19, YearMonth.of(2026, 5))
                        .balance()
                        .left(Allowance.DATA))
                .as("the new number's own 50 GB, less the 15 that it used")
                .isEqualTo(35 * 1024 * Volume.MB);
    }

    private static void check(TestPortal portal) throws IOException {
        try (portal) {
            portal.clock.set("2026-06-13T10:00");
            var jdbc = portal.get(JdbcTemplate.class);
            assertThat(Files.readAllLines(Path.of("src/test/resources/releases/2.rows.txt")))
                    .allSatisfy(counted -> {
                        var table = counted.replaceFirst(" .*", "");
                        long merged = table.equals("network_state") ? MERGED_STATES : 0;
                        assertThat(table + " "
                                        + (jdbc.queryForObject("SELECT COUNT(*) FROM " + table, Long.class) + merged))
                                .isEqualTo(counted)
                                .doesNotEndWith(" 0");
                    });
            checkNetworkState(portal);
            checkHandOvers(portal);
            var api = portal.api();
            assertThat(Stream.of("K921", "K922")
                            .map(customer -> api.get("customers/" + customer + "/balance")
                                    .json()
                                    .get("open")
                                    .asString()))
                    .containsExactly("0.00", "20.00");
            assertThat(api.get("subscriptions/436770000922")
                            .json()
                            .get("blocks")
                            .toString())
                    .contains("all");
            assertThat(api.get("subscriptions/436770000921/months/2026-03")
                            .json()
                            .get("total")
                            .asString())
                    .isEqualTo("20.44");
            var bank = new Bank(portal);
            var drawn = bank.debitsOf("direct-debits/1").getFirst();
            assertThat(bank.send(statement(drawn.endToEnd()))).containsExactly(0, 0, 0, 2);

            checkPayments(bank);
            var signIn = portal.get(SignIn.class);
            var owner = ((SignIn.Result.Granted) signIn.attempt("sample921@example.org", TestPortal.PASSWORD, ""))
                    .session()
                    .actor();
            assertThat(portal.get(OwnFactors.class).of(owner).passkeys()).hasSize(1);
            long invoice = portal.get(Invoices.class)
                    .ofCustomer(owner, owner.customerId())
                    .getFirst()
                    .number();
            assertThat(Pdf.of(
                                    "released-debit",
                                    Pdf.bytes(portal.get(Documents.class).invoice(owner, invoice)))
                            .text())
                    .contains("Wir buchen € 20,44 am 17. April 2026");
            var halfway = (SignIn.Result.Halfway) signIn.attempt("staff121@example.org", TestPortal.PASSWORD, "");
            assertThat(signIn.withCode(halfway.vouched(), AuthenticatorApp.code(SECRET, portal.clock.instant()))
                            .actor()
                            .role())
                    .isEqualTo(Role.AGENT);
        }
    }
}
