package at.tarifblick.control;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Where a cost limit stands.
 *
 * @param amount absent where there is no limit now
 * @param nextMonth what it returns to when the month ends
 */
public record LimitStanding(
        Limit limit,
        @Nullable Money amount,
        Amount spent,
        Level level,
        @Nullable Money nextMonth) {
    public static LimitStanding of(MonthStatus status, Limit limit) {
        var terms = status.terms();
        var amount = terms.limit(limit, status.present());
        var spent = status.balance().tally().spent(limit);
        var level = amount == null
                ? Level.FINE
                : Level.of(spent.micros(), amount.precise().micros());
        // What is left may be less than one block of data costs, and then nothing more can be used.
        boolean mostlySpent = amount != null && spent.plus(spent).exceeds(amount.precise());
        if (mostlySpent
                && limit == Limit.DATA_HOME
                && Gate.byPrice(status, Use.data(Country.HOME, 1)) == Verdict.DATA_LIMIT_AT_HOME) {
            level = Level.REACHED;
        }
        if (mostlySpent
                && limit == Limit.DATA_ABROAD
                && Gate.dataAbroad(status.tariff(), false)
                        .anyMatch(use -> Gate.byPrice(status, use) == Verdict.DATA_LIMIT_ABROAD)) {
            level = Level.REACHED;
        }
        var next =
                new MonthTerms(terms.tariff(), terms.contract(), terms.month().plusMonths(1));
        return new LimitStanding(limit, amount, spent, level, next.limit(limit, BillingTime.startOf(next.month())));
    }

    /** Whether it stops anything now. At home, a refill lets data flow although the limit stays reached. */
    public boolean stops(MonthStatus status) {
        return level == Level.REACHED
                && (limit != Limit.DATA_HOME
                        || Gate.byPrice(status, Use.data(Country.HOME, 1)).isLimit());
    }

    /** A statutory limit can be passed for the rest of the month, once it is near. */
    public boolean canContinue() {
        return limit != Limit.PERSONAL && amount != null && level != Level.FINE;
    }

    /** Where charges stop after continuing: abroad, the default has a second stop. Absent where they no longer do. */
    public @Nullable Money afterContinuing(Tariff tariff) {
        return limit == Limit.DATA_ABROAD && tariff.limits().abroad().equals(amount)
                ? tariff.limits().abroadSecondStop()
                : null;
    }

    /** What a further unit of data costs, which a stop must say. */
    public Phrase furtherUse(MonthStatus status) {
        var tariff = status.tariff();
        return Phrase.under(tariff, words -> {
            if (limit != Limit.DATA_ABROAD) {
                var price = tariff.home().of(Item.DATA);
                return price == null ? "" : words.price(price);
            }
            var prices = new ArrayList<String>();
            for (var zone : tariff.roaming().dataZones().all()) {
                var price = zone.homeTerms()
                        ? status.terms().euSurcharge()
                        : zone.prices().of(Item.DATA);
                if (price != null
                        && tariff.roaming().dataZones().anyCountryOf(zone).isPresent()) {
                    prices.add(words.texts()
                            .get(
                                    zone.homeTerms() ? "control.zone-surcharge" : "control.zone-price",
                                    words.zone(zone),
                                    words.rate(price.rate())));
                }
            }
            return String.join("; ", prices);
        });
    }
}
