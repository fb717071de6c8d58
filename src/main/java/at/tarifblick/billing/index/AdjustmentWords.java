package at.tarifblick.billing.index;

import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.Texts;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Shows a customer the whole sum behind a new fee: 10.00 − 0.55 for the index + 0.35 for a lapsed increase = 9.80. */
record AdjustmentWords(IndexClause.Adjustment adjustment) implements Phrase {
    @Override
    public String in(Texts texts) {
        var step = adjustment.step();
        var formats = texts.formats();
        return texts.get(
                        "invoice.index-reason",
                        formats.number(step.base(), 1, 6),
                        formats.number(step.value(), 1, 6),
                        percent(texts, step.base(), step.value()))
                + " "
                + texts.get(
                        adjustment.setOff().isZero() ? "invoice.index-sum" : "invoice.index-sum-set-off",
                        adjustment.before(),
                        sign(step.isIncrease()) + " "
                                + formats.money(
                                        Money.of(adjustment.byIndex().euros().abs())),
                        adjustment.after(),
                        percent(
                                texts,
                                adjustment.before().euros(),
                                adjustment.after().euros()),
                        adjustment.setOff());
    }

    private static String percent(Texts texts, BigDecimal from, BigDecimal to) {
        var size = to.subtract(from).abs().movePointRight(2).divide(from, 1, RoundingMode.HALF_UP);
        return sign(to.compareTo(from) > 0)
                + texts.get("common.percent", texts.formats().number(size, 1, 1));
    }

    private static String sign(boolean up) {
        return up ? "+" : "−";
    }
}
