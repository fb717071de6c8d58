package at.tarifblick.intake;

import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.HandOvers;
import at.tarifblick.control.Bars;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.Particulars;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Language;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A customer file that corrects what is stored. */
class CustomerUpdateTest extends CustomerFileFixture {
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
}
