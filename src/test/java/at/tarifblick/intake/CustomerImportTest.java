package at.tarifblick.intake;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.audit.AuditEntry;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.HandOvers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.Bars;
import at.tarifblick.metering.Months;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.Particulars;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Language;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** It is 20 March 2025. LIWEST's tariff costs €20 a month. */
class CustomerImportTest {
    private static final String UPDATE = "customers?update=true&name=right.csv";

    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();
    private final SubscriberNumber number = TestPortal.newNumber();
    private final String imsi = "232" + number.digits();

    @Test
    void aLineMovesInWithAllThatItHadAndOnlyTheNetworkHearsOfIt() {
        var file = file(
                "billed_from=2025-02",
                "end=2025-12-31",
                "imsi=" + imsi,
                "vat_id=ATU12345678",
                "language=en",
                "bars=sim premium-numbers",
                "data_limit_at_home=waived",
                "data_limit_abroad=100",
                "personal_limit=25",
                "monthly_fee=21.40");

        var answer = api.csv("customers", file);

        assertThat(answer.counts()).containsExactly(1, 0, 0, 0);
        assertThat(answer.json().get("warnings")).isEmpty();
        var line = line(number);
        assertThat(line.subscription().billable().from()).isEqualTo(YearMonth.of(2025, 2));
        assertThat(line.subscription().contract().end()).isEqualTo("2025-12-31");
        assertThat(line.subscription().imsi()).isEqualTo(imsi);
        assertThat(customer().vatId()).isEqualTo("ATU12345678");
        assertThat(customer().language()).isEqualTo(Language.ENGLISH);
        assertThat(limits(line)).containsExactly("none", "100.00", "25.00");
        assertThat(line.total("2025-02")).isEqualTo("21.40");
        assertThat(line.subscription().contract().all(ContractEvent.MonthlyFeeSet.class))
                .extracting(ContractEvent::at)
                .containsExactly(TestClock.at("2024-04-01T00:00"));
        assertThat(line.orders()).containsExactly("bar premium-numbers true", "bar sim true");
        assertThat(line.notices()).isEmpty();
        assertThat(history())
                .singleElement()
                .extracting(entry -> entry.text().english())
                .asString()
                .contains("Limit for data in Austria: waived");
        assertThat(api.csv("customers", file).counts()).containsExactly(0, 1, 0, 0);
        assertThat(api.csv(UPDATE, file).counts()).containsExactly(0, 1, 0, 0);
    }

    @Test
    void anEndedContractIsBlockedWithoutANotice() {
        api.csv("customers", file("end=2025-01-31"));

        assertThat(line(number).orders()).containsExactly("block all");
        assertThat(line(number).notices()).isEmpty();
    }

    @Test
    void anEndedContractSharesItsNumberAndImsiWithALaterOneButNoLiveOneDoes() {
        var file = file("start=2025-01-01", "end=", "imsi=" + imsi)
                + row("customer=Old" + number.digits(), "end=2024-12-15", "imsi=" + imsi)
                + row("customer=Other" + number.digits(), "start=2024-12-20", "end=2024-12-31", "imsi=")
                + row("number=" + TestPortal.newNumber(), "end=", "imsi=" + imsi);

        var answer = api.csv("customers", file);

        assertThat(answer.counts()).containsExactly(2, 0, 0, 2);
        assertThat(answer.json().get("rejected").findValuesAsString("column")).containsExactly("number", "imsi");
        assertThat(portal.get(Subscriptions.class)
                        .get(Actor.SYSTEM, number, YearMonth.of(2024, 12))
                        .start())
                .isEqualTo("2023-07-01");
        assertThat(line(number).subscription().start()).isEqualTo("2025-01-01");
        assertThat(line(number).orders()).contains("unblock all").doesNotContain("block all");
        assertThat(api.csv("customers", file).counts()).containsExactly(0, 2, 0, 2);
    }

    @Test
    void theLimitAtHomeIsTheTariffsOrWaived() {
        assertThat(api.csv("customers", file("data_limit_at_home=30"))
                        .json()
                        .at("/rejected/0/reason")
                        .asString())
                .contains("60.00", "waived");
        assertThat(api.csv("customers", file("data_limit_at_home=60")).counts()).containsExactly(1, 0, 0, 0);
    }

    @Test
    void theReportNamesTheMonthsThatAreNotBilledUnasked() {
        var file = file("start=2020-01-10", "end=2020-03-05");

        assertThat(api.csv("customers?preview=true", file)
                        .json()
                        .at("/warnings/0")
                        .asString())
                .contains(": 2020-01, 2020-02, 2020-03.");
        assertThat(api.csv("customers", file).json().at("/warnings/0").asString())
                .contains(": 2020-01, 2020-02, 2020-03.");
        assertThat(api.csv("customers", file("number=" + TestPortal.newNumber(), "start=2020-01-01"))
                        .json()
                        .at("/warnings/0")
                        .asString())
                .contains("2020-01 … 2024-02, 2024-03, ", "2025-02.");
        assertThat(api.csv("customers", file("number=" + TestPortal.newNumber(), "start=2025-03-01"))
                        .json()
                        .get("warnings"))
                .isEmpty();
    }

    @Test
    void aWrongFeeIsRejectedThenPreviewedThenCorrectedAndTold() {
        api.csv("customers", file("billed_from=2025-01", "monthly_fee=24.10"));
        var right = file("billed_from=2025-01", "monthly_fee=21.40");
        var line = line(number);

        assertThat(api.csv("customers", right).json().at("/rejected/0/reason").asString())
                .contains("monthly_fee", "update");
        var preview = api.csv(UPDATE + "&preview=true", right).json();
        assertThat(preview.get("updated").asInt()).isOne();
        assertThat(preview.get("effect").asString()).as("three months of €2.70").isEqualTo("-8.10");
        assertThat(preview.at("/changes/0/cells").toString())
                .isEqualTo("[{\"column\":\"monthly_fee\",\"from\":\"24.10\",\"to\":\"21.40\"}]");
        assertThat(line.total()).isEqualTo("24.10");
        assertThat(line.notices()).isEmpty();

        assertThat(updated(right)).isOne();
        assertThat(line.total("2025-01")).isEqualTo("21.40");
        assertThat(line.notices()).containsExactly("Corrected: you pay €8.10 less");
        assertThat(history().getFirst().reason()).endsWith("right.csv");
        assertThat(updated(right)).isZero();
        assertThat(updated(file("monthly_fee=-"))).isOne();
        assertThat(line.total()).isEqualTo("20.00");
    }

    @Test
    void anUpdateLiftsNoSimLock() {
        api.csv("customers", file("bars=sim"));

        assertThat(updated(file("bars=premium-numbers"))).isOne();
        assertThat(updated(file("bars=premium-numbers"))).isZero();
        assertThat(line(number).orders()).containsExactly("bar sim true", "bar premium-numbers true");
    }

    @Test
    void anUpdateCorrectsEveryColumnAndTheFirstFilePutsItBack() {
        var first = file(
                "email=-",
                "vat_id=-",
                "language=de",
                "end=",
                "billed_from=-",
                "imsi=-",
                "discount=-",
                "bars=-",
                "data_limit_at_home=-",
                "data_limit_abroad=-",
                "personal_limit=-",
                "monthly_fee=-");
        api.csv("customers", first);
        var line = line(number);

        assertThat(updated(file(
                        "name=Sample Renamed",
                        "tariff=" + Sheets.TELERING,
                        "start=2023-08-01",
                        "email=a@example.org",
                        "vat_id=ATU12345678",
                        "language=en",
                        "end=2025-06-30",
                        "billed_from=2025-02",
                        "imsi=" + imsi,
                        "bars=roaming",
                        "data_limit_at_home=waived",
                        "data_limit_abroad=waived",
                        "personal_limit=30",
                        "monthly_fee=11")))
                .isOne();

        var contract = line.subscription().contract();
        assertThat(List.of(
                        contract.firstTariffId(),
                        contract.start() + " " + contract.end(),
                        line.subscription().imsi()))
                .containsExactly(Sheets.TELERING, "2023-08-01 2025-06-30", imsi);
        assertThat(customer().contact()).hasToString("Sample Renamed, a@example.org");
        assertThat(customer().language()).isEqualTo(Language.ENGLISH);
        assertThat(limits(line)).containsExactly("none", "none", "30.00");
        assertThat(line.status().terms().monthlyFee()).hasToString("11.00");

        assertThat(updated(first)).isOne();
        assertThat(api.csv(UPDATE, first).counts()).containsExactly(0, 1, 0, 0);
        assertThat(customer().contact()).hasToString("Sample Customer");
        assertThat(customer().vatId()).isEmpty();
        assertThat(line.subscription().contract().end()).isNull();
        assertThat(line.subscription().billable().from()).isNull();
        assertThat(limits(line)).containsExactly("60.00", "60.00", "none");
        assertThat(line.total()).isEqualTo("20.00");
        assertThat(line.orders()).containsExactly("bar roaming true", "bar roaming false");
    }

    @Test
    void aMissingColumnOrAnEmptyCellChangesNothingButAnEmptyEndReopens() {
        api.csv("customers", file("email=a@example.org", "bars=sim", "end=2025-06-30"));

        assertThat(updated(file("email=", "bars="))).isZero();
        assertThat(api.csv("customers", file("end=")).counts()).containsExactly(0, 1, 0, 0);
        assertThat(updated(file("end="))).isOne();
        assertThat(line(number).subscription().contract().end()).isNull();
    }

    @Test
    void whatALineHasMovedOnFromIsNoDifference() {
        var file = file("bars=roaming", "end=");
        api.csv("customers", file);
        var line = line(number);
        portal.get(Amendments.class).tariff(Actor.SYSTEM, line.id(), Sheets.TELERING, YearMonth.of(2025, 2));
        portal.get(Bars.class).set(line.owner(), line.id(), Bar.ROAMING, false);
        portal.get(HandOvers.class)
                .handOver(Actor.SYSTEM, line.id(), YearMonth.of(2025, 4), TestPortal.newNumber(), null);

        assertThat(api.csv("customers", file).counts()).containsExactly(0, 1, 0, 0);
        assertThat(api.csv(UPDATE, file("end=") + row("tariff=" + Sheets.TELERING, "end="))
                        .counts())
                .containsExactly(0, 2, 0, 0);
    }

    @Test
    void aRowThatIsRefusedHalfWayChangesNothingAndTakesNoOtherWithIt() {
        api.csv("customers", file());
        var line = line(number).useAt("2025-01-10T10:00", megabytes(1));
        portal.get(Transactions.class)
                .run(() -> portal.get(Months.class).erase(line.subscription(), YearMonth.of(2025, 1)));

        var answer = api.csv(
                UPDATE,
                file("name=Sample Renamed", "tariff=" + Sheets.TELERING)
                        + row("customer=New" + number.digits(), "number=" + TestPortal.newNumber()));

        assertThat(answer.counts()).containsExactly(1, 0, 0, 1);
        assertThat(answer.json().at("/rejected/0/column").asString()).isEqualTo("tariff");
        assertThat(answer.json().at("/rejected/0/reason").asString()).contains("erased");
        assertThat(customer().contact().name()).isEqualTo("Sample Customer");
    }

    @Test
    void twoRowsThatDisagreeAboutACustomerDoNotCorrectEachOther() {
        var file = file() + row("name=Sample Other", "number=" + TestPortal.newNumber());

        assertThat(api.csv(UPDATE, file).counts()).containsExactly(1, 0, 0, 1);
        assertThat(api.csv(UPDATE, file).counts()).containsExactly(0, 1, 0, 1);
    }

    @Test
    void oneFileEndsAContractAndGivesItsNumberToTheNextCustomer() {
        api.csv("customers", file());

        var answer = api.csv(
                UPDATE, file("end=2025-03-31") + row("customer=New" + number.digits(), "start=2025-04-01", "end="));

        assertThat(answer.counts()).containsExactly(1, 0, 0, 0);
        assertThat(answer.json().get("updated").asInt()).isOne();
    }

    @Test
    void anAgentCannotMoveTheFirstBilledMonth() {
        var row = new CustomerRow(
                "K" + number.digits(),
                "Sample",
                "",
                "",
                "",
                "",
                number,
                Sheets.LIWEST,
                LocalDate.of(2025, 3, 1),
                null,
                new Particulars(Map.of(CustomerColumn.BILLED_FROM, "2026-01"), false));
        var agent = portal.staff(Role.AGENT).actor();

        assertThatThrownBy(() -> portal.get(Enrolment.class).enrol(agent, row)).isInstanceOf(Unavailable.class);
    }

    private int updated(String file) {
        var answer = api.csv(UPDATE, file);
        assertThat(answer.counts().getLast()).as(answer::text).isZero();
        return answer.json().get("updated").asInt();
    }

    private String file(String... cells) {
        return String.join(",", cells(cells).keySet()) + "\n" + row(cells);
    }

    private String row(String... cells) {
        return String.join(",", cells(cells).values()) + "\n";
    }

    private Map<String, String> cells(String... given) {
        var cells = new TreeMap<>(Map.of(
                "customer",
                "K" + number.digits(),
                "name",
                "Sample Customer",
                "number",
                number.toString(),
                "tariff",
                Sheets.LIWEST,
                "start",
                "2023-07-01"));
        Stream.of(given).map(cell -> cell.split("=", -1)).forEach(cell -> cells.put(cell[0], cell[1]));
        return cells;
    }

    private Line line(SubscriberNumber of) {
        var stored = portal.get(Subscriptions.class).get(Actor.SYSTEM, of);
        return new Line(
                portal,
                stored.id(),
                stored.customerId(),
                new CustomerRow("", "Sample", "", "", "", "", of, "", stored.start(), null));
    }

    private Customer customer() {
        return portal.get(Customers.class).get(Actor.SYSTEM, "K" + number.digits());
    }

    private List<AuditEntry> history() {
        return portal.get(Audit.class).history(Actor.SYSTEM, customer().id(), 50);
    }

    private static List<String> limits(Line line) {
        var status = line.status();
        return Stream.of(Limit.values())
                .map(limit -> Objects.toString(status.terms().limit(limit, status.present()), "none"))
                .toList();
    }
}
