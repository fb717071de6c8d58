package at.tarifblick.simulation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The steps of a year. The seed leaves some kinds of action out and makes others frequent, as rare meetings are then likelier. */
final class Plan {
    static final YearMonth FIRST_MONTH = YearMonth.of(2026, 3);
    static final int MONTHS = 12;
    static final int HOUSEHOLDS = 12;
    private static final int MOST_STEPS_A_DAY = 16;

    private final Random dice;
    private final List<Kind> urn = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    /** A few households have most steps, so that their actions meet. The last two have the tariff with everything. */
    private final int[] busy;

    private Plan(long seed) {
        dice = new Random(new SplittableRandom(seed).nextLong());
        busy = IntStream.concat(dice.ints(3, 0, HOUSEHOLDS), IntStream.of(HOUSEHOLDS - 2, HOUSEHOLDS - 1))
                .toArray();
        for (var kind : Kind.ALL) {
            int factor = List.of(0, 1, 1, 3).get(dice.nextInt(4));
            // Without usage there would be little to check.
            boolean isUsage = kind.method().getDeclaringClass() == UsageActions.class;
            urn.addAll(Collections.nCopies(kind.weight() * (isUsage ? Math.max(1, factor) : factor), kind));
        }
    }

    static List<Step> of(long seed) {
        var plan = new Plan(seed);
        IntStream.range(0, HOUSEHOLDS)
                .forEach(household -> plan.add(FIRST_MONTH.atDay(1), Kind.named("joins"), household));
        IntStream.range(0, MONTHS).forEach(index -> plan.addMonth(FIRST_MONTH.plusMonths(index)));
        plan.add(FIRST_MONTH.plusMonths(MONTHS).atDay(1), Kind.named("closesTheYear"), 0);
        if (plan.dice.nextInt(5) == 0) {
            int position = plan.dice.nextInt(plan.steps.size() - 1);
            plan.steps.add(position + 1, new Step(plan.steps.get(position).time(), Kind.named("restarts"), 0, 0));
        }
        return List.copyOf(plan.steps);
    }

    /** Its first day, its last, and three between them. One of those has the bill run. */
    private void addMonth(YearMonth month) {
        var days = List.of(
                1,
                2 + dice.nextInt(5),
                10 + dice.nextInt(7),
                19 + dice.nextInt(7),
                month.lengthOfMonth() - dice.nextInt(2));
        int billedOn = dice.nextInt(2);
        for (int index = 0; index < days.size(); index++) {
            var day = month.atDay(days.get(index));
            if (index == billedOn) {
                add(day, Kind.named("billsTheLastMonth"), 0);
            } else if (index == 2) {
                add(day, Kind.named("collectsTheMoney"), 0);
            } else if (index == 3) {
                add(day, Kind.named("catchesUpWithTheBank"), 0);
            }

            for (int count = dice.nextInt(MOST_STEPS_A_DAY); count >= 0; count--) {
                add(
                        day,
                        urn.get(dice.nextInt(urn.size())),
                        dice.nextInt(6) == 0 ? dice.nextInt(HOUSEHOLDS) : busy[dice.nextInt(busy.length)]);
            }
        }
    }

    /** After the morning's jobs, and ten minutes after the step before. */
    private void add(LocalDate day, Kind kind, int household) {
        var time = steps.isEmpty() || steps.getLast().time().toLocalDate().isBefore(day)
                ? day.atTime(10, 0)
                : steps.getLast().time().plusMinutes(10);
        steps.add(new Step(time, kind, household, dice.nextLong()));
    }
}
