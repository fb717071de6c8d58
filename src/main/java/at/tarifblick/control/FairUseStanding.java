package at.tarifblick.control;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.control.FairUseCase.Stage;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Price;
import at.tarifblick.rating.tariff.Prices;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a subscription stands with fair use.
 *
 * @param observedFrom the pattern covers the four months before the running one, and that one so far
 * @param longEnough whether there is usage from at least four months ago
 * @param since the day on which the stage began
 */
public record FairUseStanding(
        Stage stage, @Nullable LocalDate since, YearMonth observedFrom, boolean longEnough, TravelPattern pattern) {
    static final int MONTHS_OBSERVED = 4;
    private static final int DAYS_OF_GRACE = 14;

    public boolean isSurcharged() {
        return stage == Stage.SURCHARGED || stage == Stage.SET_BY_STAFF;
    }

    /** After a warning: the day of the warning and two full weeks pass before this one. */
    public LocalDate deadline() {
        return requireNonNull(since).plusDays(DAYS_OF_GRACE + 1);
    }

    /** The pattern since the warning is asked for only once its two weeks are over. */
    Stage nextStage(LocalDate today, Supplier<TravelPattern> sinceWarning) {
        return switch (stage) {
            case SET_BY_STAFF -> stage;
            case SURCHARGED -> pattern.isMostlyAbroad() ? stage : Stage.CLEARED;
            case WARNED -> {
                if (today.isBefore(deadline())) {
                    yield stage;
                }
                yield pattern.isMostlyAbroad() && sinceWarning.get().isMostlyAbroad()
                        ? Stage.SURCHARGED
                        : Stage.CLEARED;
            }
            case CLEARED ->
                longEnough
                                && pattern.isMostlyAbroad()
                                && (since == null || !today.isBefore(since.plusMonths(MONTHS_OBSERVED)))
                        ? Stage.WARNED
                        : stage;
        };
    }

    /** What the surcharges are, in one sentence. */
    public static Phrase surcharges(MonthStatus status) {
        return Phrase.under(status.tariff(), words -> {
            var prices = new EnumMap<Item, Price>(Item.class);
            prices.putAll(requireNonNullElse(status.tariff().roaming().fairUse(), Prices.NONE)
                    .byItem());
            Optional.ofNullable(status.terms().fairUseDataSurcharge()).ifPresent(price -> prices.put(Item.DATA, price));
            return prices.entrySet().stream()
                    .map(price -> words.texts().of("usage.item", price.getKey()) + " "
                            + words.rate(price.getValue().rate()))
                    .collect(Collectors.joining(", "));
        });
    }
}
