package at.tarifblick.contract;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Fees;
import at.tarifblick.rating.tariff.Tariff;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * What a change to another tariff of the brand would mean, by the terms in the tariff files.
 *
 * @param fees charged on the month of the order
 * @param yearlyFee billed again in the first month of the new tariff
 * @param possible false for a downgrade too early in the minimum term
 */
public record TariffChange(Tariff target, YearMonth from, List<Fees.OneOff> fees, Money yearlyFee, boolean possible) {
    static TariffChange of(Subscription subscription, Tariff current, Tariff target, YearMonth from) {
        var terms = current.contract();
        boolean downgrade = target.fees().monthly().compareTo(current.fees().monthly()) < 0;
        var termEnd = subscription.since().plusMonths(terms.minimumMonths());
        long monthsLeft = Math.max(0, ChronoUnit.MONTHS.between(from.atDay(1), termEnd));
        var early = terms.earlyDowngrade();
        var feeId = downgrade && terms.lowerFeeChangeFee() != null ? terms.lowerFeeChangeFee() : terms.changeFee();
        if (downgrade && early != null && monthsLeft >= early.fromMonthsLeft()) {
            feeId = early.fee();
        }
        return new TariffChange(
                target,
                from,
                Optional.ofNullable(feeId)
                        .flatMap(current.fees()::oneOff)
                        .filter(fee -> !fee.amount().isZero())
                        .stream()
                        .toList(),
                target.contract().yearlyFeeOnChange() ? target.fees().yearly() : Money.ZERO,
                !downgrade || early == null || monthsLeft <= early.toMonthsLeft());
    }

    public Money cost() {
        return fees.stream().map(Fees.OneOff::amount).reduce(yearlyFee, Money::plus);
    }
}
