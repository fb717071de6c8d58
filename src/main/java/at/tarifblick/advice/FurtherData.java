package at.tarifblick.advice;

import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import java.util.List;
import java.util.Optional;

/**
 * What going on past a data limit would buy.
 *
 * @param money from this stop to the next or, where there is none, the limit's amount once more
 * @param country at home, or where data abroad last cost something
 */
public record FurtherData(Money money, Country country, long volume) {

    /** Absent for the personal limit, and where no data abroad has cost anything yet. */
    public static Optional<FurtherData> past(LimitStanding standing, MonthStatus status, RatedMonth soFar) {
        var amount = standing.amount();
        if (amount == null || amount.isZero() || standing.limit() == Limit.PERSONAL) {
            return Optional.empty();
        }
        var next = standing.afterContinuing(status.tariff());
        var money = next == null ? amount : next.minus(amount);
        var country = standing.limit() == Limit.DATA_HOME ? Optional.of(Country.HOME) : lastPaidAbroad(soFar);
        return country.flatMap(where -> Bisection.lastBefore(
                        Trip.TERABYTE,
                        bytes -> Quote.priceOf(status.tryOut(Use.data(where, bytes)))
                                .exceeds(money.precise()))
                .stream()
                .mapToObj(bytes -> new FurtherData(money, where, bytes * Volume.BYTE))
                .findAny());
    }

    /** How that volume and one more byte would be charged. */
    public List<Part> parts(MonthStatus status) {
        return status.tryOut(Use.data(country, volume / Volume.BYTE + 1)) instanceof Charge charge
                ? charge.parts()
                : List.of();
    }

    private static Optional<Country> lastPaidAbroad(RatedMonth month) {
        return month.entries().reversed().stream()
                .filter(entry -> entry.usage().service() == Service.DATA
                        && !Quote.priceOf(entry.outcome()).isZero())
                .map(entry -> entry.usage().country())
                .filter(country -> !country.isHome())
                .findFirst();
    }
}
