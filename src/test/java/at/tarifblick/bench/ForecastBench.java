package at.tarifblick.bench;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.advice.Habits;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The forecast's mean error on generated months, against a straight line through the month so far. */
final class ForecastBench {
    private static final int MONTHS = 300;
    private static final MonthTerms TERMS =
            Sheets.opening(Contract.on(Sheets.LIWEST)).terms();

    enum Habit {
        STEADY,
        /** Four times the data on Saturdays and Sundays. */
        WEEKENDS,
        /** Four to ten days in Italy with three times the data, or in Switzerland with calls and no data. */
        ONE_HOLIDAY
    }

    private ForecastBench() {}

    static void run() {
        for (var habit : Habit.values()) {
            var random = new Random(habit.name().hashCode());
            var errors = Stream.generate(DoubleSummaryStatistics::new).limit(4).toList();
            for (int i = 0; i < MONTHS; i++) {
                var history = twoMonths(habit, random);
                var march = history.stream()
                        .filter(usage -> usage.month().equals(Sheets.MARCH))
                        .toList();
                double volume = volume(march);
                double cost = cost(march);
                for (int daysGone : new int[] {5, 10, 15, 20, 25}) {
                    var now = BillingTime.startOf(Sheets.MARCH.atDay(daysGone + 1));
                    var soFar = march.stream()
                            .filter(usage -> usage.start().isBefore(now))
                            .toList();
                    var expected = Stream.concat(
                                    soFar.stream(),
                                    Habits.of(history, now)
                                            .orElseThrow()
                                            .expectedUntil(Sheets.MARCH.atEndOfMonth())
                                            .stream())
                            .toList();
                    errors.get(0).accept(100 * Math.abs(volume(expected) / volume - 1));
                    errors.get(1).accept(100 * Math.abs(volume(soFar) * 31 / daysGone / volume - 1));
                    errors.get(2).accept(Math.abs(cost(expected) - cost));
                    errors.get(3).accept(Math.abs(20 + (cost(soFar) - 20) * 31 / daysGone - cost));
                }
            }
            Bench.report(
                    "%-11s data %.1f %% (straight line %.1f %%), cost €%.2f (straight line €%.2f)",
                    habit,
                    errors.get(0).getAverage(),
                    errors.get(1).getAverage(),
                    errors.get(2).getAverage(),
                    errors.get(3).getAverage());
        }
    }

    private static List<Usage> twoMonths(Habit habit, Random random) {
        var records = new ArrayList<Usage>();
        double megabytesADay = random.nextDouble(500, 2200) / (habit == Habit.WEEKENDS ? 1.9 : 1);
        var leaving = Sheets.MARCH.atDay(random.nextInt(1, 23));
        var back = habit == Habit.ONE_HOLIDAY ? leaving.plusDays(random.nextInt(4, 11)) : leaving;
        var destination = random.nextBoolean() ? "IT" : "CH";
        LocalDate.of(2025, 2, 1).datesUntil(LocalDate.of(2025, 4, 1)).forEach(day -> {
            var country = !day.isBefore(leaving) && day.isBefore(back) ? destination : "AT";
            boolean weekend = habit == Habit.WEEKENDS && day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
            double factor = country.equals("CH") ? 0 : country.equals("IT") ? 3 : weekend ? 4 : 1;
            for (int hour = 9; hour < 21; hour += 3) {
                var start = BillingTime.startOf(day).plus(Duration.ofHours(hour));
                records.add(Uses.megabytes(Math.round(megabytesADay / 4 * factor * random.nextExponential()))
                        .in(country)
                        .at(start, "d" + records.size()));
                if (random.nextBoolean()) {
                    records.add(Uses.call(
                                    random.nextInt(20) == 0 ? "+4930123456" : Uses.MOBILE,
                                    1 + Math.round(150 * random.nextExponential()))
                            .in(country)
                            .at(start.plusSeconds(1), "c" + records.size()));
                }
            }
        });
        return records;
    }

    private static double volume(List<Usage> records) {
        return records.stream().mapToDouble(usage -> (double) usage.bytesDown()).sum();
    }

    private static double cost(List<Usage> records) {
        return RatedMonth.of(TERMS, records).balance().bill().total().euros().doubleValue();
    }
}
