package at.tarifblick.wording;

import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.BillItem;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes quantities for an invoice, so that a reader can check each with a pocket calculator. */
public record QuantityWords(TariffWords words) {
    private static final int LEAST_DECIMALS = 3;

    /** "1 × €20.00", "12/31 × €20.00", "12/31 × −15% × €20.00", or "4 × 10 minutes at −€0.20". */
    public String product(BillItem item) {
        var texts = words.texts();
        var credit = words.tariff().included().credit();
        if (item.line().kind() == Bill.Kind.UNUSED_MINUTES_CREDIT && credit != null) {
            return texts.get(
                    "invoice.blocks-at", item.quantity(), texts.count("unit.minutes", credit.minutes()), item.price());
        }
        var quantity = item.quantity() % item.per() == 0
                ? texts.show(item.quantity() / item.per())
                : item.quantity() + "/" + item.per();
        var percent = item.percentOff();
        return texts.get(
                "invoice.product",
                quantity,
                percent == null
                        ? item.price()
                        : texts.get(
                                "invoice.product",
                                texts.get("unit.percent-off", texts.formats().number(percent, 0, 6)),
                                item.price()));
    }

    /**
     * "2 × €0.072", "31 s at €0.348 per minute", "5.2 MB at €15.36 per MB", or "5 × 1 GB at €3.90". The price is the tariff's own, as one
     * converted to another unit may have been rounded.
     *
     * @param wholeUnits whether each started unit of the rate was paid
     */
    public String product(long quantity, Rate rate, boolean wholeUnits) {
        var texts = words.texts();
        return switch (rate.measure()) {
            case COUNT -> texts.get("invoice.product", quantity, rate.amount());
            case TIME -> texts.get("why.at", words.exact(Measure.TIME, quantity), words.rate(rate));
            case VOLUME -> {
                var figure = units(quantity, rate);
                var units = texts.formats().number(figure, 0, figure.scale());
                var symbol = rate.per() == words.gigabyte() ? "GB" : rate.per() == Volume.MB ? "MB" : "";
                yield wholeUnits || symbol.isEmpty()
                        ? texts.get("invoice.blocks-at", units, words.exact(Measure.VOLUME, rate.per()), rate.amount())
                        : texts.get("why.at", units + "\u00a0" + symbol, texts.get("unit.per", rate.amount(), symbol));
            }
        };
    }

    /** In units of the rate, rounded up, and with as many decimals as the product needs to reach the right cent. */
    private static BigDecimal units(long quantity, Rate rate) {
        var cost = rate.payableFor(quantity).euros();
        for (int decimals = LEAST_DECIMALS; ; decimals++) {
            var units = BigDecimal.valueOf(quantity).divide(BigDecimal.valueOf(rate.per()), decimals, RoundingMode.UP);
            if (units.multiply(rate.amount().euros())
                            .setScale(2, RoundingMode.HALF_UP)
                            .compareTo(cost)
                    == 0) {
                return units;
            }
        }
    }

    /**
     * One side of "1.5 GB of 60 GB". Both sides are rounded up, in a unit that suits the whole: 3,000 MB are no even number of GB, so
     * using them all reads "3,000 MB of 3,000 MB".
     */
    public String volumeWithin(long volume, long whole) {
        return whole > Quota.UNLIMITED / 2 || whole * 10 % words.gigabyte() == 0
                ? words.usedVolume(volume)
                : words.texts().get("unit.megabytes", Math.ceilDiv(volume, Volume.MB));
    }
}
