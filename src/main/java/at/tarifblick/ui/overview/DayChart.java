package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.BarChart;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.Component;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The month's data day by day, with the forecast for the days to come. */
final class DayChart {
    private record Day(long volume, long seconds, Amount charged) {
        static final Day NOTHING = new Day(0, 0, Amount.ZERO);

        Day plus(Day other) {
            return new Day(volume + other.volume, seconds + other.seconds, charged.plus(other.charged));
        }
    }

    private DayChart() {}

    static Component of(RatedMonth month, Optional<Forecast> forecast) {
        var terms = month.balance().terms();
        var actual = byDay(month);
        if (actual.isEmpty()) {
            return Blocks.empty(t("common.no-usage"), t("overview.chart.empty"));
        }
        var expected = forecast.map(Forecast::rest).map(DayChart::byDay).orElse(Map.of());
        long gigabyte = terms.tariff().megabytesPerGigabyte() * Volume.MB;
        long unit = actual.values().stream().anyMatch(day -> day.volume() >= gigabyte) ? gigabyte : Volume.MB;
        var words = Viewer.words(terms.tariff());
        var bars = terms.month()
                .atDay(1)
                .datesUntil(terms.month().plusMonths(1).atDay(1))
                .map(date -> {
                    var day = actual.getOrDefault(date, Day.NOTHING);
                    long more = expected.getOrDefault(date, Day.NOTHING).volume();
                    return new BarChart.Bar(
                            Integer.toString(date.getDayOfMonth()),
                            Viewer.formats().weekday(date),
                            (double) day.volume() / unit,
                            (double) more / unit,
                            describe(day, more, words));
                })
                .toList();
        var card = Blocks.card(
                t("overview.chart"), new BarChart(t("overview.chart"), unit == gigabyte ? "GB" : "MB", bars));
        if (forecast.isPresent()) {
            card.addComponentAtIndex(
                    1,
                    Blocks.div(
                            "legend",
                            Blocks.span("actual", t("overview.chart.actual")),
                            Blocks.span("expected", t("overview.chart.expected"))));
        }
        return card;
    }

    private static String describe(Day day, long expected, TariffWords words) {
        return Stream.of(
                        day.volume() > 0 ? words.usedVolume(day.volume()) : "",
                        day.seconds() >= 60 ? words.rough(Measure.TIME, day.seconds()) : "",
                        day.charged().payable().isZero()
                                ? ""
                                : t("overview.chart.extra", day.charged().payable()),
                        expected > 0 ? t("overview.chart.about", words.rough(Measure.VOLUME, expected)) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static Map<LocalDate, Day> byDay(RatedMonth month) {
        var days = new HashMap<LocalDate, Day>();
        for (var entry : month.entries()) {
            if (entry.outcome() instanceof Charge charge) {
                var usage = entry.usage();
                // Only what the statement lists, so that no emergency call shows here.
                var day = new Day(
                        usage.service() == Service.DATA ? usage.quantity() : 0,
                        usage.service().measure() == Measure.TIME ? charge.included() : 0,
                        charge.amount());
                days.merge(BillingTime.day(usage.start()), day, Day::plus);
            }
        }
        return days;
    }
}
