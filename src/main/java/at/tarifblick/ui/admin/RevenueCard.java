package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.attention.Revenue;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.BarChart;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import java.util.List;

/** The running month so far beside the last that was billed, and a year of them as bars. */
final class RevenueCard {
    private RevenueCard() {}

    static Component of(List<Revenue.OfMonth> months) {
        var running = months.getLast();
        var sums = Blocks.div("sums", Blocks.fact(t("home.revenue.so-far", running.month()), text(running)));
        months.reversed().stream()
                .filter(month -> !month.estimated() && !month.amount().isZero())
                .findFirst()
                .ifPresent(billed -> sums.add(Blocks.fact(t("home.revenue.billed-in", billed.month()), text(billed))));
        return Blocks.card(
                t("home.revenue.title"),
                sums,
                Blocks.div(
                        "legend",
                        Blocks.span("actual", t("home.revenue.billed")),
                        Blocks.span("expected", t("home.revenue.estimated"))),
                new BarChart(
                        t("home.revenue.title"),
                        "€",
                        months.stream().map(RevenueCard::bar).toList()),
                Blocks.quiet(t("home.revenue.note")));
    }

    private static BarChart.Bar bar(Revenue.OfMonth month) {
        double euros = month.amount().euros().doubleValue();
        var formats = Viewer.formats();
        return new BarChart.Bar(
                formats.shortMonth(month.month()),
                formats.month(month.month()),
                month.estimated() ? 0 : euros,
                month.estimated() ? euros : 0,
                text(month));
    }

    private static String text(Revenue.OfMonth month) {
        return month.estimated()
                ? t("home.revenue.about", month.amount())
                : Viewer.formats().money(month.amount());
    }
}
