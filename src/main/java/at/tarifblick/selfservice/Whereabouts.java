package at.tarifblick.selfservice;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.usage.Country;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Where a phone probably is. */
@Component
public class Whereabouts {
    private final Months months;

    Whereabouts(Months months) {
        this.months = months;
    }

    /** The country of the line's newest record of this month or the last, and otherwise home. A record that is held counts too. */
    public Country of(MonthStatus status) {
        return newestIn(status)
                .or(() -> months.findOfLine(
                                status.subscription(), status.month().minusMonths(1))
                        .flatMap(this::newestIn))
                .orElse(Country.HOME);
    }

    private Optional<Country> newestIn(MonthStatus status) {
        return months.records(status).entries().reversed().stream()
                .filter(entry -> entry.outcome() != Held.DISCARDED)
                .map(entry -> entry.usage().country())
                .findFirst();
    }
}
