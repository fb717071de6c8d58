package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.BarChart;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.ChargeRow;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.Component;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A month's use day by day: of data, with the forecast for the days to come, or of whatever a list shows. */
public final class DayChart {
    /** What the height of the bars stands for. */
    enum Height {
        DATA,
        MINUTES,
        MESSAGES,
        EUROS
    }

    private DayChart() {}

    public static Component of(RatedMonth month, Optional<Forecast> forecast) {
        return of(
                month.balance().terms(),
                Height.DATA,
                linesOf(month),
                forecast.map(expected -> linesOf(expected.rest())).orElse(List.of()));
    }

    static Component of(MonthTerms terms, Height height, List<Statements.Line> lines, List<Statements.Line> expected) {
        var actual = byDay(lines);
        var coming = byDay(expected);
        var words = Viewer.words(terms.tariff());
        long gigabyte = terms.tariff().megabytesPerGigabyte() * Volume.MB;
        boolean inGigabytes = actual.values().stream().anyMatch(day -> volumeOf(day) >= gigabyte);
        ToDoubleFunction<Statements.Sums> size = day -> switch (height) {
            case DATA -> (double) volumeOf(day) / (inGigabytes ? gigabyte : Volume.MB);
            case MINUTES -> day.seconds() / 60.0;
            case MESSAGES -> (double) day.messages();
            case EUROS -> day.charged().euros().doubleValue();
        };
        var nothing = Statements.Sums.of(List.of());
        var bars = terms.month()
                .atDay(1)
                .datesUntil(terms.month().plusMonths(1).atDay(1))
                .map(date -> {
                    var day = actual.getOrDefault(date, nothing);
                    var more = coming.getOrDefault(date, nothing);
                    var about = more.bytes() == 0
                            ? ""
                            : t("overview.chart.about", words.rough(Measure.VOLUME, volumeOf(more)));
                    return new BarChart.Bar(
                            Integer.toString(date.getDayOfMonth()),
                            Viewer.formats().weekday(date),
                            size.applyAsDouble(day),
                            size.applyAsDouble(more),
                            (describe(day, words) + " " + about).strip());
                })
                .toList();
        var unit = switch (height) {
            case DATA -> inGigabytes ? "GB" : "MB";
            case MINUTES -> t("charges.minutes-short");
            case MESSAGES -> "";
            case EUROS -> "€";
        };
        var chart = new BarChart(t("charges.chart", height), unit, bars);
        if (!expected.isEmpty()) {
            chart.addComponentAsFirst(Blocks.div(
                    "legend",
                    Blocks.span("actual", t("overview.chart.actual")),
                    Blocks.span("expected", t("overview.chart.expected"))));
        }
        return chart;
    }

    /** "51.1 GB · 3 h 10 min · 21 messages · €0.86 extra". */
    static String describe(Statements.Sums sums, TariffWords words) {
        return Stream.of(
                        sums.bytes() > 0 ? words.usedVolume(volumeOf(sums)) : "",
                        sums.seconds() > 0 ? Viewer.formats().duration(sums.seconds()) : "",
                        sums.messages() > 0 ? Viewer.texts().count("charges.messages", sums.messages()) : "",
                        sums.charged().isZero() ? "" : t("charges.extra", ChargeRow.inCents(sums.charged())))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static long volumeOf(Statements.Sums sums) {
        return sums.bytes() * Volume.BYTE;
    }

    /** Only data, so that no emergency call shows here which the statement leaves out. */
    private static List<Statements.Line> linesOf(RatedMonth month) {
        return month.entries().stream()
                .filter(entry -> entry.usage().service() == Service.DATA)
                .flatMap(entry -> entry.outcome() instanceof Charge charge
                        ? Stream.of(new Statements.Line(entry.usage(), charge))
                        : Stream.empty())
                .toList();
    }

    private static Map<LocalDate, Statements.Sums> byDay(List<Statements.Line> lines) {
        return lines.stream()
                .collect(Collectors.groupingBy(
                        line -> BillingTime.day(line.usage().start()),
                        Collectors.collectingAndThen(Collectors.toList(), Statements.Sums::of)));
    }
}
