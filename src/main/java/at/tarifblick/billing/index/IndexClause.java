package at.tarifblick.billing.index;

import static java.util.Objects.requireNonNull;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Month;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What the index clause allows or demands for one contract. */
public final class IndexClause {
    /** An increase that may be made, or a decrease that must be, and has not been yet. */
    public record Adjustment(PriceIndex.Step step, Money before, Money after) {
        /** What the index alone adds to the fee; below zero where it has fallen. */
        Money byIndex() {
            return step.applyTo(before).minus(before);
        }

        /** The lapsed increases that are set against a decrease. */
        Money setOff() {
            return change().minus(byIndex());
        }

        Money change() {
            return after.minus(before);
        }
    }

    private IndexClause() {}

    /** An increase that was not made lapses with its year, but is set against later decreases. */
    public static Optional<Adjustment> openIn(int year, Contract contract, Catalog catalog, PriceIndex index) {
        return openFrom(YearMonth.of(year, Month.APRIL), contract, catalog, index);
    }

    /** It changes the fee that the month would have without it, which a later version of the tariff may have set. */
    public static Optional<Adjustment> openFrom(YearMonth from, Contract contract, Catalog catalog, PriceIndex index) {
        int year = from.getYear();
        var december = YearMonth.of(year, 12);
        var band = catalog.find(contract.tariffIdIn(december), december)
                .map(tariff -> tariff.contract().indexBandPercent())
                .orElse(null);
        if (band == null) {
            return Optional.empty();
        }
        var agreed = contract.latest(ContractEvent.TariffChanged.class, BillingTime.startOf(december))
                .map(change -> BillingTime.day(change.at()))
                .orElse(contract.start());
        var unused = Money.ZERO;
        for (var step : index.steps(requireNonNull(agreed).getYear(), band)) {
            var before = catalog.terms(
                            contract,
                            step.adjustmentYear() == year ? from : YearMonth.of(step.adjustmentYear(), Month.MARCH))
                    .map(MonthTerms::regularFee)
                    .orElse(Money.ZERO);
            var after = step.applyTo(before);
            boolean made = contract.all(ContractEvent.MonthlyFeeSet.class).stream()
                    .anyMatch(set -> BillingTime.day(set.at()).getYear() == step.adjustmentYear());
            if (!step.isIncrease()) {
                var setOff = Collections.min(List.of(unused, before.minus(after)));
                unused = unused.minus(setOff);
                after = after.plus(setOff);
            } else if (!made) {
                unused = unused.plus(after.minus(before));
            }
            if (step.adjustmentYear() == year) {
                return made || after.equals(before)
                        ? Optional.empty()
                        : Optional.of(new Adjustment(step, before, after));
            }
        }
        return Optional.empty();
    }

    /** The step behind a fee that was set for a month, for announcing it. */
    public static Optional<PriceIndex.Step> stepBehind(
            YearMonth month, Contract contract, Catalog catalog, PriceIndex index) {
        return behind(month, contract, catalog, index).map(Adjustment::step);
    }

    /** The adjustment that was open before a fee was set for a month. */
    static Optional<Adjustment> behind(YearMonth month, Contract contract, Catalog catalog, PriceIndex index) {
        var earlier = contract.events().stream()
                .filter(event -> !(event instanceof ContractEvent.MonthlyFeeSet)
                        || BillingTime.month(event.at()).isBefore(month))
                .toList();
        return openFrom(
                month,
                new Contract(contract.firstTariffId(), contract.start(), contract.end(), earlier),
                catalog,
                index);
    }
}
