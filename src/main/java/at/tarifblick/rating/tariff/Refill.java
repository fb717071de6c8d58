package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;

/**
 * A pack of further units, valid from its booking to the month's end.
 *
 * @param units minutes, SMS or MB
 */
public record Refill(String id, Allowance allowance, long units, Money price) {
    /** A data pack adds to the EU limit too, under a tariff that {@link RefillTerms#raiseEuLimit says so}. */
    public long addsTo(Allowance target) {
        boolean adds = target == allowance || (target == Allowance.EU_DATA && allowance == Allowance.DATA);
        return adds ? units * target.unit() : 0;
    }
}
