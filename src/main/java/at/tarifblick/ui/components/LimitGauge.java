package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Limit;
import com.vaadin.flow.component.html.Div;

/** One cost limit: what is spent, and what is left. */
public final class LimitGauge {
    private LimitGauge() {}

    public static Div of(MonthStatus status, LimitStanding standing, boolean named) {
        var name = t("usage.limit", standing.limit());
        var amount = standing.amount();
        var inWords = inWords(status, standing);
        var gauge = Blocks.div("gauge");
        if (named) {
            gauge.add(Blocks.span("name", name));
        }
        if (amount != null && applies(status, standing)) {
            long whole = amount.precise().micros();
            gauge.add(new Meter(name, whole - standing.spent().micros(), whole, standing.level(), inWords));
        }
        gauge.add(Blocks.quiet(inWords));
        return gauge;
    }

    /** The limit at home has nothing to count where data never costs extra. */
    public static boolean applies(MonthStatus status, LimitStanding standing) {
        return standing.limit() != Limit.DATA_HOME || status.tariff().chargesForHomeData();
    }

    public static String inWords(MonthStatus status, LimitStanding standing) {
        if (!applies(status, standing)) {
            var kbit = status.tariff().included().throttledKbit();
            return kbit == null ? t("control.home-free") : t("control.home-throttles", kbit);
        }
        var amount = standing.amount();
        var spent = standing.spent().payable();
        if (amount == null) {
            return t("control.no-limit", spent);
        }
        return spent.compareTo(amount) < 0
                ? t("control.spent", spent, amount, amount.minus(spent))
                : t("control.spent-all", spent, amount);
    }
}
