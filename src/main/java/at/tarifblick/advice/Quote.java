package at.tarifblick.advice;

import at.tarifblick.control.Gate;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a use would cost now.
 *
 * @param afterAllowance what it costs once the included units are gone, if they cover it now
 */
public record Quote(
        Use use, Outcome outcome, Verdict verdict, @Nullable Amount afterAllowance) {
    public static Quote of(MonthStatus status, Use use) {
        var outcome = status.tryOut(use);
        Amount later = null;
        if (outcome instanceof Charge charge && charge.included() > 0) {
            var after = status.balance()
                    .usedUp(status.present())
                    .append(use.at(status.present()))
                    .outcome();
            later = priceOf(after);
        }
        return new Quote(use, outcome, Gate.check(status, use.beginning()), later);
    }

    /** A minute's call and an SMS, as far as the tariff has them. */
    public static List<Quote> toNumber(MonthStatus status, Destination number, Country from) {
        return all(status, Stream.of(minute(Direction.OUT, number, from), sms(number, from)));
    }

    static List<Quote> all(MonthStatus status, Stream<Use> uses) {
        return uses.filter(use -> status.tariff().services().contains(use.service()))
                .map(use -> of(status, use))
                .toList();
    }

    static Use minute(Direction direction, Destination number, Country from) {
        return new Use(Service.CALL, direction, number, from, 60, 0);
    }

    static Use sms(Destination number, Country from) {
        return new Use(Service.SMS, Direction.OUT, number, from, 0, 0);
    }

    /** Before any limit waives part of it. */
    public Amount price() {
        return priceOf(outcome);
    }

    static Amount priceOf(Outcome outcome) {
        return outcome instanceof Charge charge ? charge.amount().plus(charge.waived()) : Amount.ZERO;
    }
}
