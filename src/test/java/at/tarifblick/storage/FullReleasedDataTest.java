package at.tarifblick.storage;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objection;
import at.tarifblick.billing.Objections;
import at.tarifblick.cli.Console;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Search;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.Bars;
import at.tarifblick.control.FairUseCase;
import at.tarifblick.control.FairUseWatch;
import at.tarifblick.identity.Invitations;
import at.tarifblick.identity.SignIn;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Rerating;
import at.tarifblick.metering.Statements;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.storage.ReleasedUsage.Row;
import at.tarifblick.support.Line;
import at.tarifblick.support.Network;
import at.tarifblick.support.Pdf;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import at.tarifblick.yaml.YamlFile;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

/**
 * {@code releases/1-full.tar.gz} is a backup with every kind of row, written by release 1 on 19 April 2025 and never
 * made again. The files beside it hold what was sent, and what it must come to. Its tokens and links are samples.
 */
class FullReleasedDataTest {
    private static final String BACKUP = "src/test/resources/releases/1-full.tar.gz";
    private static final String READING_TOKEN = "tb_nrpnPMlNHkoyHhqXvHrf5URRnE98JfIbSVxJQ2GNIAg";
    private static final String REVOKED_TOKEN = "tb_I4yOO2Ax5FH7_a546MOE-ROpBaYraAuDg9i-H9SRvT0";
    private static final String OPEN_LINK = "iE_jWHnziYOvizD1i0KVv_Jh7kDM1eUHIYLP3NDA_Xw";

    @Nested
    class Embedded extends Checks {
        @Override
        TestDatabase open(TestDatabase restored) {
            return restored;
        }

        @Override
        Map<String, String> settings(TestDatabase database) {
            return Map.of("tarifblick.data", database.folder().toString());
        }
    }

    @Nested
    @Tag("postgres")
    class MovedToPostgresql extends Checks {
        @Override
        TestDatabase open(TestDatabase restored) {
            try (restored) {
                var target = TestDatabase.create();
                var move = Console.run(
                        "move-to-postgres", "--data", restored.folder().toString(), "--url", target.url());
                assertThat(move.status()).as(move.err()).isZero();
                return target;
            }
        }

        @Override
        Map<String, String> settings(TestDatabase database) {
            return Map.of();
        }
    }

    /** They share a portal. Those that change it come after those that only look. */
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    @TestMethodOrder(MethodOrderer.OrderAnnotation.class)
    abstract static class Checks {
        private TestPortal portal;

        abstract TestDatabase open(TestDatabase restored);

        abstract Map<String, String> settings(TestDatabase database);

        @BeforeAll
        void start() {
            var database = open(ReleasedDataTest.restore(BACKUP));
            portal = new TestPortal(database, settings(database));
            portal.clock.set("2025-04-20T10:00");
        }

        @AfterAll
        void stop() {
            portal.close();
        }

        @Test
        @Order(1)
        void everyBillAndEveryChargeWithItsExplanationIsAsItWasStored() {
            assertBills(false);
            assertRecords(Row::stored);
        }

        @Test
        @Order(1)
        void everyInvoiceIsAsItWasIssued() throws IOException {
            assertThat(invoices("K911"))
                    .containsExactly(
                            "1 2024-11 18.44",
                            "3 2024-12 18.00",
                            "5 2025-01 18.00",
                            "7 2025-02 18.00",
                            "9 2025-03 200.48");
            assertThat(invoices("K912"))
                    .containsExactly(
                            "2 2024-11 8.00", "4 2024-12 8.00", "6 2025-01 8.00", "8 2025-02 8.00", "10 2025-03 84.15");
            assertThat(Stream.of("K913", "K914", "K915").flatMap(customer -> invoices(customer).stream()))
                    .containsExactly("11 2025-03 76.35", "12 2025-03 10.12", "13 2025-03 112.80");
            assertThat(Stream.of(invoice(1), invoice(2)))
                    .allSatisfy(invoice -> assertThat(portal.get(AccountStore.class)
                                    .claim(invoice.number())
                                    .orElseThrow()
                                    .isOpen())
                            .isNotEqualTo(invoice.isSettled()))
                    .extracting(Invoice::isSettled, Invoice::erased)
                    .containsExactly(tuple(true, true), tuple(false, false));
            assertThat(invoice(9).document().taxes())
                    .extracting(tax -> tax.percent() + ": " + tax.net() + " + " + tax.vat())
                    .containsExactly("20: 161.23 + 32.25", "0: 7.00 + 0.00");
            assertThat(portal.get(Invoices.class).logoOf(invoice(9)).orElseThrow())
                    .isEqualTo(YamlFile.resourceBytes("logo.png"));
            assertThat(pdf(9))
                    .contains(
                            "Sample Mobile",
                            "ATU00000000",
                            "Sample Müller",
                            "0677 0000916",
                            "€ 200,48",
                            "2. April 2025");
            assertThat(pdf(8)).as("the index clause's announcement").contains("€ 10,29", "144,1", "148,3");
            assertThat(pdf(11)).contains("Monthly fee", "€76.35");
        }

        @Test
        @Order(1)
        void objectionsNoticesAndLogsAreThere() {
            var line = line(911);
            var objections = portal.get(Objections.class);

            assertThat(objections.queue(Actor.SYSTEM))
                    .extracting(Objection::invoiceNumber, Objection::recordId, Objection::grounds)
                    .containsExactly(
                            tuple(9L, Optional.of("a06"), "Der Preis wurde nicht angesagt."),
                            tuple(10L, Optional.empty(), "Die Rechnung ist zu hoch."));
            assertThat(objections.ofCustomer(line.owner(), line.customerId()).getLast())
                    .extracting(Objection::answer, Objection::credit)
                    .containsExactly(Optional.of("Wir schreiben den Betrag gut."), Money.of("1.50"));
            assertThat(line(913).notices())
                    .containsExactly("Tariff change to UPC Data LTE 20", "Your invoice for March 2025");
            assertThat(portal.get(Audit.class).accesses(line.owner(), line.customerId()))
                    .isNotEmpty();
            assertThat(portal.get(ImportLog.class).rejections(Actor.SYSTEM, 3))
                    .singleElement()
                    .satisfies(row -> assertThat(row.reason()).contains("4.3664E+11"));
            assertThat(portal.get(Search.class).find(Actor.SYSTEM, "mueller", 0).items())
                    .hasSize(2);
        }

        @Test
        @Order(1)
        void barsLimitsAndDeclarationsStillHold() {
            assertThat(Bars.active(line(911).status())).containsExactly(Bar.PREMIUM_NUMBERS);
            assertThat(Bars.active(line(916).status()))
                    .containsExactlyInAnyOrder(
                            Bar.PREMIUM_NUMBERS, Bar.INTERNATIONAL_CALLS, Bar.DATA_OUTSIDE_EU, Bar.ROAMING, Bar.SIM);
            assertThat(line(911).authorise(megabytes(1).in("CH"))).isEqualTo("data-limit-abroad");
            assertThat(line(911).authorise(call("+4930123456", 1))).isEqualTo("allowed");
            assertThat(line(914).authorise(call(MOBILE, 1))).isEqualTo("contract-inactive");
            assertThat(line(912).status().throttledKbit().isPresent()).isTrue();
            assertThat(portal.get(FairUseWatch.class)
                            .standing(line(916).status())
                            .orElseThrow()
                            .stage())
                    .isEqualTo(FairUseCase.Stage.SET_BY_STAFF);
            assertThat(Stream.of(line(912), line(914)))
                    .extracting(line -> statement(line, Sheets.MARCH)
                            .getFirst()
                            .usage()
                            .destination()
                            .number())
                    .containsExactly("0900650650", "+4930123xxx");
            assertThat(statement(line(912), Sheets.MARCH)
                            .getLast()
                            .usage()
                            .destination()
                            .number())
                    .isEqualTo(MOBILE);
        }

        @Test
        @Order(2)
        void whatWaitedInTheOutboxIsDelivered() {
            assertThat(line(911).orders()).containsExactly("bar premium-numbers true", "block data-outside-eu");
            assertThat(line(911).webhooks())
                    .extracting(Network.Order::id)
                    .as("the one that had failed keeps its id, and the notice comes too")
                    .contains("0a0e42a2-760d-4dc5-8037-0ea2f4465edd", "d34f69bd-06bb-4e43-98a0-5c3d3522fcb6");
            assertThat(line(916).orders())
                    .containsExactly(
                            "bar premium-numbers true",
                            "bar international-calls true",
                            "bar data-outside-eu true",
                            "bar roaming true",
                            "bar sim true");
            assertThat(line(911).mails())
                    .extracting(TestPortal.Mail::subject)
                    .containsExactly("Daten im Ausland: Limit von € 30,00 erreicht");
            assertThat(line(913).mails())
                    .singleElement()
                    .satisfies(mail -> assertThat(mail.link()).endsWith(OPEN_LINK));
        }

        @Test
        @Order(3)
        void passwordsTokensAndTheOpenLinkWork() {
            assertThat(Stream.of(
                            "0677 0000916", "sample912@example.org", "staff101@example.org", "staff102@example.org"))
                    .map(login -> roleOf(login).orElseThrow())
                    .containsExactly(Role.SUBSCRIBER, Role.SUBSCRIBER, Role.ADMINISTRATOR, Role.AGENT);
            assertThat(roleOf("staff103@example.org")).as("disabled").isEmpty();

            assertThat(roleOf("0677 0000913")).isEmpty();
            portal.get(Invitations.class).setPassword(OPEN_LINK, TestPortal.PASSWORD, "here");
            assertThat(roleOf("0677 0000913")).contains(Role.SUBSCRIBER);
            assertThat(portal.get(Invitations.class).purposeOf(OPEN_LINK)).isEmpty();

            var bill = "subscriptions/436770000911/months/2025-03";
            assertThat(portal.api().with(READING_TOKEN).get(bill).status()).isEqualTo(200);
            assertThat(portal.api().with(READING_TOKEN).json("bill-runs", "{}").status())
                    .isEqualTo(403);
            assertThat(portal.api().with(REVOKED_TOKEN).get(bill).status()).isEqualTo(401);
        }

        @Test
        @Order(3)
        void theSameFilesAreDuplicatesAndChangeNothing() {
            assertDuplicates();
            assertBills(false);
            assertRecords(Row::stored);
        }

        @Test
        @Order(4)
        void numbersThatMeanSomethingElseNowAreRatedAgainUnasked() {
            portal.get(Rerating.class).catchUp();

            assertBills(true);
            assertRecords(Row::ratedAgain);
            assertDuplicates();
        }

        @Test
        @Order(5)
        void ratingEveryMonthAgainChangesNoBillOrChargeAndTellsNobody() {
            var lines = Stream.of(911, 912, 913, 914, 915, 916).map(this::line).toList();
            var notices = lines.stream().map(Line::notices).toList();
            var orders = lines.stream().map(Line::orders).toList();

            for (var row : keptRows().distinct().toList()) {
                portal.get(Rerating.class).rateAgain(row.subscriber(), YearMonth.from(row.start()));
            }
            portal.get(Rerating.class).rateAgain(line(911).number(), YearMonth.of(2024, 11));

            assertBills(true);
            assertRecords(Row::ratedAgain);
            assertThat(lines.stream().map(Line::notices)).isEqualTo(notices);
            assertThat(lines.stream().map(Line::orders)).isEqualTo(orders);
        }

        /** Each adds to stored sums: €30 are spent abroad, 916 may go up to €120, and its surcharge is €1.86 a GB. */
        @Test
        @Order(6)
        void furtherRecordsGoOnFromTheStoredSums() {
            assertThat(line(911).use(megabytes(1).in("CH")).total()).isEqualTo("47.50");
            assertThat(line(916)
                            .use(megabytes(1000).in("IT"), megabytes(3).in("CH"))
                            .total())
                    .isEqualTo("140.00");
            assertThat(line(912).use(call(MOBILE, 60)).total()).isEqualTo("8.49");
        }

        /** K911: €47.50, €140.00, the call of the 25th and March's late one at €0.44 each. K915 gets €20.00 back for March. */
        @Test
        @Order(7)
        void theNextBillRunGoesOnWithNumbersAndDifferences() {
            portal.clock.set("2025-05-02T09:00");
            portal.get(Rerating.class).catchUp();

            assertThat(portal.api()
                            .json("bill-runs", "{\"month\": \"2025-03\"}")
                            .json()
                            .get("issued")
                            .asInt())
                    .isZero();
            assertThat(portal.api()
                            .json("bill-runs", "{\"month\": \"2025-04\"}")
                            .json()
                            .get("issued")
                            .asInt())
                    .isEqualTo(4);
            assertThat(Stream.of("K911", "K912", "K913", "K914", "K915")
                            .map(customer -> invoices(customer).getLast()))
                    .containsExactly(
                            "14 2025-04 188.38",
                            "15 2025-04 8.49",
                            "16 2025-04 12.35",
                            "12 2025-03 10.12",
                            "17 2025-04 0.44");
            assertThat(invoice(13).total()).isEqualTo(Money.of("112.80"));
        }

        /** The versions that have billed a month are kept, so a cheaper one cannot reach back into it. */
        @Test
        @Order(8)
        void theBilledTariffVersionsStayInForce() throws IOException {
            for (var tariff : List.of(
                    Sheets.LIWEST + "@2024-10-21", Sheets.TELERING + "@2012-07-01", Sheets.UPC_10 + "@2017-06-15")) {
                var id = tariff.substring(0, tariff.indexOf('@'));
                portal.publishTariff(
                        id + "-cheaper.yaml",
                        "id: %s\nbased-on: %s\nvalid-from: 2025-03-01\nfees: {monthly: 1.00}\n".formatted(id, tariff));
            }

            assertThat(Stream.of(916, 912, 913).map(number -> line(number).total("2025-03")))
                    .containsExactly("82.89", "84.15", "76.35");
        }

        private void assertBills(boolean ratedAgain) {
            var bills = new String(YamlFile.resourceBytes("releases/1-full.bills.txt"), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"));
            for (var bill : bills.toList()) {
                var fields = bill.split(" ", 3);
                var versions = List.of(fields[2].split(" => ", -1));
                var json = portal.api()
                        .get("subscriptions/" + fields[0] + "/months/" + fields[1])
                        .json();

                assertThat(summary(json))
                        .as("%s in %s", fields[0], fields[1])
                        .isEqualTo(ratedAgain ? versions.getLast() : versions.getFirst());
            }
        }

        private static String summary(JsonNode bill) {
            Function<JsonNode, String> values =
                    object -> object.valueStream().map(JsonNode::asString).collect(Collectors.joining(" "));
            return bill.get("total").asString() + ": "
                    + bill.get("lines").valueStream().map(values).collect(Collectors.joining(", "))
                    + " | " + values.apply(bill.get("left"));
        }

        private void assertRecords(Function<Row, String> outcome) {
            var actual = keptRows()
                    .map(row -> Map.entry(row.subscriber(), YearMonth.from(row.start())))
                    .distinct()
                    .flatMap(month -> records(month.getKey(), month.getValue()));
            var expected = keptRows()
                    .map(row -> row.subscriber() + " " + row.start() + " " + row.id() + " " + outcome.apply(row))
                    .toList();

            assertThat(actual).containsExactlyElementsOf(expected);
            assertThat(portal.get(HeldRecords.class).count())
                    .isEqualTo(keptRows()
                            .map(outcome)
                            .filter(text -> text.startsWith("held") && !text.endsWith("discarded"))
                            .count());
            assertThat(statement(line(911), YearMonth.of(2024, 11)))
                    .as("erased")
                    .isEmpty();
        }

        /** A month without a subscription or a tariff has only held records. */
        private Stream<String> records(SubscriberNumber number, YearMonth month) {
            var unrated = portal.get(HeldRecords.class).page(Actor.SYSTEM, 0).items().stream()
                    .filter(group -> group.subscriber().equals(number)
                            && group.month().equals(month)
                            && (group.cause() == Held.UNKNOWN_SUBSCRIBER || group.cause() == Held.OUTSIDE_TARIFF))
                    .findFirst();
            if (unrated.isPresent()) {
                return unrated.get().records().stream()
                        .map(usage -> describe(number, usage, unrated.get().cause(), false));
            }
            var listed = statement(line(number), month).stream()
                    .collect(Collectors.toMap(shown -> shown.usage().id(), Statements.Line::charge));
            return portal.get(Months.class).snapshot(Actor.SYSTEM, number, month).entries().stream()
                    .map(entry -> {
                        var shown = listed.get(entry.usage().id());
                        assertThat(shown).isIn(null, entry.outcome());
                        return describe(number, entry.usage(), entry.outcome(), shown != null);
                    });
        }

        /** Derived ids are left out: that they stay is shown by sending the files again. */
        private static String describe(SubscriberNumber number, Usage usage, Outcome outcome, boolean listed) {
            return number + " " + LocalDateTime.ofInstant(usage.start(), BillingTime.ZONE) + " "
                    + (usage.id().contains("-") ? "" : usage.id()) + " " + ReleasedUsage.describe(outcome, listed);
        }

        private void assertDuplicates() {
            for (var file : ReleasedUsage.FILES) {
                int kept = (int) file.rows().stream().filter(Row::isKept).count();

                assertThat(portal.api().csv("usage", file.csv()).counts())
                        .containsExactly(0, kept, 0, file.rows().size() - kept);
            }
            var customers = new String(YamlFile.resourceBytes("releases/1-full.customers.csv"), UTF_8);
            assertThat(portal.api().csv("customers", customers).counts()).containsExactly(0, 6, 0, 0);
        }

        private static Stream<Row> keptRows() {
            return ReleasedUsage.FILES.stream()
                    .flatMap(file -> file.rows().stream())
                    .filter(Row::isKept)
                    .sorted(Comparator.comparing(Row::subscriber).thenComparing(Row::start));
        }

        private List<Statements.Line> statement(Line line, YearMonth month) {
            return portal.get(Statements.class).whole(line.owner(), line.id(), month);
        }

        private List<String> invoices(String customer) {
            return portal.api()
                    .get("customers/" + customer + "/invoices")
                    .json()
                    .valueStream()
                    .map(invoice -> Long.parseLong(invoice.get("number").asString()) + " "
                            + invoice.get("month").asString() + " "
                            + invoice.get("total").asString())
                    .toList();
        }

        private Invoice invoice(long number) {
            return portal.get(Invoices.class).get(Actor.SYSTEM, number);
        }

        private String pdf(long number) throws IOException {
            return Pdf.of(
                            "released-invoice-" + number,
                            portal.api().get("invoices/" + number + "/pdf").body())
                    .text();
        }

        private Optional<Role> roleOf(String login) {
            return portal.get(SignIn.class).attempt(login, TestPortal.PASSWORD, "here")
                            instanceof SignIn.Result.Granted granted
                    ? Optional.of(granted.session().actor().role())
                    : Optional.empty();
        }

        private Line line(int lastDigits) {
            return line(SubscriberNumber.parse("06770000" + lastDigits));
        }

        private Line line(SubscriberNumber number) {
            var subscription = portal.get(Subscriptions.class).get(Actor.SYSTEM, number);
            var customer = portal.get(Customers.class).get(Actor.SYSTEM, subscription.customerId());
            var contact = customer.contact();
            return new Line(
                    portal,
                    subscription.id(),
                    customer.id(),
                    new CustomerRow(
                            customer.number(),
                            contact.name(),
                            contact.email(),
                            "",
                            "",
                            "",
                            number,
                            "",
                            subscription.start(),
                            null));
        }
    }
}
