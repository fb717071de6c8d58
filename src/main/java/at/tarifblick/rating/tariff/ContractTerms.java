package at.tarifblick.rating.tariff;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The rules for holding a contract and for changing its tariff.
 *
 * @param maxContracts how many contracts of the brand one customer may hold
 * @param changeFee the id of the one-off fee for any change
 * @param lowerFeeChangeFee the id of the one-off fee for a change to a lower monthly fee
 * @param yearlyFeeOnChange whether a change brings the yearly fee again
 * @param indexBandPercent the band of the index clause, where the monthly fee follows consumer prices
 */
public record ContractTerms(
        int minimumMonths,
        @Nullable Integer maxContracts,
        @Nullable String changeFee,
        @Nullable String lowerFeeChangeFee,
        boolean yearlyFeeOnChange,
        @Nullable EarlyDowngrade earlyDowngrade,
        @Nullable BigDecimal indexBandPercent) {

    public static final ContractTerms NONE = new ContractTerms(0, null, null, null, false, null, null);

    /** A downgrade with this many months of the minimum term left costs the fee; with more it is refused. */
    public record EarlyDowngrade(int fromMonthsLeft, int toMonthsLeft, String fee) {}
}
