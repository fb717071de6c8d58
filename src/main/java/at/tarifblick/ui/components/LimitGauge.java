package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Limit;
import com.vaadin.flow.component.html.Div;
import java.util.Collections;
import java.util.List;

/** One cost limit: what is spent, and what is left. */
public final class LimitGauge {
    private LimitGauge() {}

    public static Div of(MonthStatus status, LimitStanding standing, boolean named) {
        var name = t("usage.limit", standing.limit());
        var amount = standing.amount();
        var head = Blocks.div("gauge-head");
        var gauge = Blocks.div("gauge", head);
        if (named) {
            head.add(Blocks.span("name", name));
        }
        var kbit = status.tariff().included().throttledKbit();
        if (standing.limit() == Limit.DATA_HOME && !status.tariff().chargesForHomeData()) {
            gauge.add(Blocks.quiet(kbit == null ? t("control.home-free") : t("control.home-throttles", kbit)));
        } else if (amount == null) {
            gauge.add(Blocks.quiet(t("control.no-limit", standing.spent().payable())));
        } else {
            var inWords = t(
                    "control.spent",
                    standing.spent().payable(),
                    amount,
                    amount.minus(
                            Collections.min(List.of(amount, standing.spent().payable()))));
            if (standing.level() != Level.FINE) {
                head.add(Blocks.badge(standing.level(), t("control.limit-level", standing.level())));
            }
            gauge.add(
                    new Meter(
                            name,
                            amount.precise().micros() - standing.spent().micros(),
                            amount.precise().micros(),
                            standing.level(),
                            inWords),
                    Blocks.quiet(inWords));
        }
        return gauge;
    }
}
