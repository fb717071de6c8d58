package at.tarifblick.demo;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.support.TestClock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoriesTest {
    private static final Catalog CATALOG = TariffFiles.catalog(TariffFiles.withSamples(TariffFiles.shipped()));

    static Stream<Instant> moments() {
        return Stream.concat(
                Stream.of("2027-02-01T00:00:30", "2026-10-25T02:30").map(TestClock::at),
                IntStream.rangeClosed(1, 31).mapToObj(day -> TestClock.at(LocalDate.of(2026, 12, day) + "T14:00")));
    }

    @ParameterizedTest
    @MethodSource("moments")
    void theSameStoriesHoldOnAnyDay(Instant now) {
        var nearly = balance(Story.NEARLY_USED_UP, now);
        assertThat(percentUsed(nearly, Allowance.DATA)).isEqualTo(85);
        assertThat(percentUsed(nearly, Allowance.EU_DATA)).isBetween(85L, 95L);
        assertThat(balance(Story.STOPPED_ABROAD, now).tally().dataAbroad()).isEqualTo(Amount.of("60"));
        assertThat(balance(Story.EARNING_CREDIT, now).bill().lines())
                .extracting(Bill.Line::kind)
                .contains(Bill.Kind.UNUSED_MINUTES_CREDIT);
        assertThat(balance(Story.THROTTLED, now).left(Allowance.DATA)).isZero();
        assertThat(balance(Story.CARRYING_OVER, now).left(Allowance.DATA))
                .as("more than the month's own volume")
                .isZero();
        assertThat(balance(Story.BETTER_OFF_ELSEWHERE, now).bill().total())
                .as("dearer than Muster Rollover")
                .isGreaterThan(Money.of("14.90"));
        assertThat(Story.FIRST_OF_TWO.email()).isEqualTo(Story.SECOND_OF_TWO.email());
    }

    private static long percentUsed(Balance balance, Allowance allowance) {
        return balance.tally().used(allowance) * 100 / balance.terms().own(allowance);
    }

    private static Balance balance(Story story, Instant now) {
        var month = BillingTime.month(now);
        var records = story.records(month, now).stream().map(UsageRecord::usage).toList();
        assertThat(records)
                .allMatch(usage -> !usage.start().isAfter(now))
                .isEqualTo(story.records(month, now).stream()
                        .map(UsageRecord::usage)
                        .toList());
        return RatedMonth.of(CATALOG.terms(Contract.on(story.tariff()), month).orElseThrow(), records)
                .balance();
    }
}
