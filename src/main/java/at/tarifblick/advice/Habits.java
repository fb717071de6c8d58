package at.tarifblick.advice;

import at.tarifblick.metering.Use;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Guesses the rest of a month's records from the last four weeks. A day to come is like the past days of its sort:
 * weekday, weekend, or travel. A trip does not recur, but one under way is taken to last a week.
 */
public final class Habits {
    static final int DAYS_REMEMBERED = 28;
    private static final int LEAST_DAYS = 5;
    private static final int LEAST_RECORDS = 10;
    private static final int DAYS_OF_A_TRIP = 7;

    private enum Sort {
        WEEKDAY,
        WEEKEND,
        TRAVEL
    }

    private final Map<Sort, List<List<Usage>>> pastDays = new EnumMap<>(Sort.class);
    private final Instant now;
    private LocalDate tripEnds = LocalDate.MIN;

    private Habits(Instant now) {
        this.now = now;
    }

    /** Takes records in order of time. Absent while there is too little to go on. */
    public static Optional<Habits> of(List<Usage> history, Instant now) {
        var today = BillingTime.day(now);
        var byDay = history.stream()
                .filter(usage -> !usage.start().isAfter(now))
                .collect(Collectors.groupingBy(
                        usage -> BillingTime.day(usage.start()), TreeMap::new, Collectors.toList()));
        var first =
                byDay.isEmpty() ? today : Collections.max(List.of(byDay.firstKey(), today.minusDays(DAYS_REMEMBERED)));
        var days = first.datesUntil(today).toList();
        if (days.size() < LEAST_DAYS
                || byDay.tailMap(first).values().stream().mapToInt(List::size).sum() < LEAST_RECORDS) {
            return Optional.empty();
        }
        var habits = new Habits(now);
        long travelDays = days.stream()
                .filter(day -> isTravel(byDay.getOrDefault(day, List.of())))
                .count();
        boolean livesAbroad = travelDays > DAYS_OF_A_TRIP * 2 || travelDays == days.size();
        int tripSoFar = 0;
        for (var day : days) {
            var records = byDay.getOrDefault(day, List.of());
            boolean travel = !livesAbroad && isTravel(records);
            tripSoFar = travel ? tripSoFar + 1 : 0;
            habits.pastDays
                    .computeIfAbsent(travel ? Sort.TRAVEL : sortOf(day), sort -> new ArrayList<>())
                    .add(records);
        }
        if (tripSoFar > 0 && !byDay.lastEntry().getValue().getLast().country().isHome()) {
            habits.tripEnds = today.plusDays(Math.max(0, DAYS_OF_A_TRIP - tripSoFar - 1));
        }
        return Optional.of(habits);
    }

    /** From now to the end of the given day. */
    public List<Usage> expectedUntil(LocalDate lastDay) {
        var expected = new ArrayList<Usage>();
        var turns = new EnumMap<Sort, Integer>(Sort.class);
        for (var day = BillingTime.day(now); !day.isAfter(lastDay); day = day.plusDays(1)) {
            var sort = day.isAfter(tripEnds) ? sortOf(day) : Sort.TRAVEL;
            var models = pastDays.getOrDefault(
                    sort,
                    pastDays.getOrDefault(sort == Sort.WEEKEND ? Sort.WEEKDAY : Sort.WEEKEND, List.of(List.of())));
            int turn = turns.merge(sort, 1, Integer::sum);
            addCallsAndMessages(models.get(Math.floorMod(-turn, models.size())), day, expected);
            addData(models, day, expected);
        }
        return expected;
    }

    /** Their prices depend on each one's number and length, so whole past days are repeated in turn. */
    private void addCallsAndMessages(List<Usage> model, LocalDate day, List<Usage> expected) {
        for (var usage : model) {
            var start = day.atTime(LocalTime.ofInstant(usage.start(), BillingTime.ZONE))
                    .atZone(BillingTime.ZONE)
                    .toInstant();
            if (usage.service() != Service.DATA && start.isAfter(now)) {
                expected.add(usage.as("expected-" + expected.size(), start));
            }
        }
    }

    /** Data is the average of all such days, as one session in each country. */
    private void addData(List<List<Usage>> models, LocalDate day, List<Usage> expected) {
        var from = day.equals(BillingTime.day(now)) ? LocalTime.ofInstant(now, BillingTime.ZONE) : LocalTime.MIN;
        models.stream()
                .flatMap(List::stream)
                .filter(usage -> usage.service() == Service.DATA
                        && !LocalTime.ofInstant(usage.start(), BillingTime.ZONE).isBefore(from))
                .collect(Collectors.groupingBy(
                        Usage::country,
                        LinkedHashMap::new,
                        Collectors.summingLong(usage -> usage.bytesUp() + usage.bytesDown())))
                .forEach((country, bytes) -> expected.add(Use.data(country, bytes / models.size())
                        .at(BillingTime.startOf(day.plusDays(1)).minusMillis(1), "expected-" + expected.size())));
    }

    private static boolean isTravel(List<Usage> day) {
        return day.stream().anyMatch(usage -> !usage.country().isHome());
    }

    private static Sort sortOf(LocalDate day) {
        return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? Sort.WEEKEND : Sort.WEEKDAY;
    }
}
