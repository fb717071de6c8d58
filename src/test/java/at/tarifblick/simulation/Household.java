package at.tarifblick.simulation;

import at.tarifblick.support.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Twin customers, their lines, and the mistakes that are not corrected yet. */
final class Household {
    /** A mistake of the unlucky twin's. The correction is made by the given day at the latest. */
    record Mistake(String kind, LocalDate due, Runnable correction) {}

    final int index;
    final String name;
    final List<Twins<Phone>> lines = new ArrayList<>();
    final List<Mistake> mistakes = new ArrayList<>();
    Twins<Line> customers;

    /** Whether the twins' facts differ for good, because something was decided on wrong facts and no correction undoes that. */
    boolean parted;

    Household(int index) {
        this.index = index;
        name = Character.toString('A' + index);
    }

    /** Such a household lives in Italy, and so comes to pay the fair-use surcharge. */
    boolean livesAbroad() {
        return index % 10 == 0;
    }

    /** Such a household lets its invoices lie for months. */
    boolean paysLate() {
        return index % 4 == 1;
    }

    boolean hasMistake(String kind) {
        return mistakes.stream().anyMatch(mistake -> mistake.kind().equals(kind));
    }

    /** Whether the portal should know the same of both twins now. */
    boolean isAlike() {
        return mistakes.isEmpty() && !parted;
    }

    void correct(Predicate<Mistake> chosen) {
        for (var mistake : List.copyOf(mistakes).reversed()) {
            if (chosen.test(mistake)) {
                mistake.correction().run();
                mistakes.remove(mistake);
            }
        }
    }
}
