package at.tarifblick.intake;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import at.tarifblick.wording.Language;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

/** A customer file that brings lines in. */
class CustomerImportTest extends CustomerFileFixture {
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
}
