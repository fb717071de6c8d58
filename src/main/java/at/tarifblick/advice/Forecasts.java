package at.tarifblick.advice;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.BillingTime;
import java.util.ArrayList;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Makes forecasts from a subscription's stored records. */
@Component
public class Forecasts {
    private final Months months;

    Forecasts(Months months) {
        this.months = months;
    }

    /** Only for the running month of a running contract, and only with enough history. */
    public Optional<Forecast> of(MonthStatus status, RatedMonth soFar) {
        if (!status.isActive()) {
            return Optional.empty();
        }
        var remembered = BillingTime.startOf(status.today().minusDays(Habits.DAYS_REMEMBERED));
        var history = new ArrayList<>(
                months.ratedBetween(status.subscription(), remembered, BillingTime.startOf(status.month())));
        history.addAll(soFar.records());
        return Habits.of(history, status.present())
                .map(habits ->
                        Forecast.of(status, habits.expectedUntil(status.terms().lastDay())));
    }
}
