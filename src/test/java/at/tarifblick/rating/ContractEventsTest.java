package at.tarifblick.rating;

import static at.tarifblick.OwnTariff.MARCH;
import static at.tarifblick.OwnTariff.OWN;
import static at.tarifblick.OwnTariff.PLAIN;
import static at.tarifblick.OwnTariff.billLines;
import static at.tarifblick.OwnTariff.day;
import static at.tarifblick.OwnTariff.rate;
import static at.tarifblick.OwnTariff.terms;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the dates and events of a contract do to a bill without usage. */
class ContractEventsTest {
    private static final String YEARLY = PLAIN.replace("monthly: 10", "monthly: 31, yearly: 20");

    @Test
    void feesAndCreditsAreLinesOfTheirOwnMonth() {
        var contract = OWN.with(new ContractEvent.FeeCharged(day(5), "reminder", Money.of("7"), false))
                .with(new ContractEvent.CreditGranted(day(6), Money.of("4")))
                .with(new ContractEvent.CreditGranted(day(32), Money.of("1")));
        var balance = rate(PLAIN, contract).balance();

        assertThat(billLines(balance))
                .containsExactly("MONTHLY_FEE 10.00", "ONE_OFF_FEE 7.00", "GOODWILL_CREDIT -4.00");
        assertThat(balance.bill().lines())
                .extracting(line -> line.kind().isCredit())
                .containsExactly(false, false, true);
        assertThat(balance.bill().vat()).as("a sixth of the taxable 6.00").isEqualTo(Money.of("1"));
    }

    @Test
    void noYearBeginsForAContractThatEndsBeforeItsAnniversary() {
        var start = LocalDate.of(2025, 3, 15);

        assertThat(Stream.of(14, 15))
                .extracting(last -> billLines(rate(YEARLY, new Contract("own", start, MARCH.atDay(last), List.of()))
                        .balance()))
                .containsExactly(List.of("MONTHLY_FEE 14.00"), List.of("MONTHLY_FEE 15.00", "YEARLY_FEE 20.00"));
    }

    @Test
    void aChangeOfTariffBringsTheYearlyFeeOnlyWhereTheTariffSaysSo() {
        var changed = new Contract(
                "own", LocalDate.of(2025, 7, 1), null, List.of(new ContractEvent.TariffChanged(day(1), "own")));

        assertThat(Stream.of("", "contract: {yearly-fee-on-change: true}"))
                .extracting(key -> rate(YEARLY + key, changed).balance().bill().total())
                .containsExactly(Money.of("31"), Money.of("51"));
    }

    @Test
    void anIndexedFeeHoldsFromItsMonthUntilTheTariffChanges() {
        var indexed = OWN.with(new ContractEvent.MonthlyFeeSet(day(1), "own", Money.of("10.30")))
                .with(new ContractEvent.TariffChanged(day(32), "own"));

        assertThat(Stream.of(-1, 0, 1))
                .extracting(later -> terms(PLAIN, indexed, MARCH.plusMonths(later))
                        .monthlyFee()
                        .toString())
                .containsExactly("10.00", "10.30", "10.00");
        assertThat(terms(PLAIN, OWN.with(new ContractEvent.MonthlyFeeSet(day(1), "other", Money.of("5"))), MARCH)
                        .monthlyFee())
                .hasToString("10.00");
    }

    @Test
    void unitsExpireOnTheLastDayOfTheMonthOrOfTheContract() {
        var ending = new Contract("own", null, MARCH.atDay(14), List.of());

        assertThat(terms(PLAIN, ending, MARCH).lastDay()).isEqualTo(MARCH.atDay(14));
        assertThat(terms(PLAIN, ending, MARCH.plusMonths(1)).lastDay()).isEqualTo(LocalDate.of(2026, 4, 30));
    }

    @Test
    void aBarHoldsFromItsInstantUntilItIsLifted() {
        var contract = OWN.with(new ContractEvent.BarSet(day(2), Bar.SIM, true))
                .with(new ContractEvent.BarSet(day(3), Bar.ROAMING, true))
                .with(new ContractEvent.BarSet(day(4), Bar.SIM, false));

        assertThat(Stream.of(1, 2, 3, 4))
                .extracting(each -> contract.barsAt(day(each)))
                .containsExactly(Set.of(), Set.of(Bar.SIM), Set.of(Bar.SIM, Bar.ROAMING), Set.of(Bar.ROAMING));
    }
}
