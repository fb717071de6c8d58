package at.tarifblick.rating.tariff;

import at.tarifblick.rating.money.Money;

/**
 * A pack of further units, valid from its booking to the month's end.
 *
 * @param units minutes, SMS or MB
 */
public record Refill(String id, Allowance allowance, long units, Money price) {
    /** A data pack raises the EU limit along with the national volume. */
    public long addsTo(Allowance target) {
        boolean adds = target == allowance || (target == Allowance.EU_DATA && allowance == Allowance.DATA);
        return adds ? units * target.unit() : 0;
    }
}
