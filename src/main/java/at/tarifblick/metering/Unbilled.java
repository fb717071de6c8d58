package at.tarifblick.metering;

import at.tarifblick.contract.Subscription;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The months from a first to a last one that some new lines have run in, and that only a run on request will bill. */
public record Unbilled(long lines, YearMonth first, YearMonth last) {
    private static final int NAMED = 12;

    public static Optional<Unbilled> of(Subscription line) {
        var first = YearMonth.from(line.start());
        return line.billable().from() != null || line.billable().isOurs(first)
                ? Optional.empty()
                : Optional.of(new Unbilled(
                        1,
                        first,
                        line.nearestMonth(line.billable().unaskedFrom().minusMonths(1))));
    }

    public Unbilled plus(@Nullable Unbilled other) {
        return other == null
                ? this
                : new Unbilled(
                        lines + other.lines,
                        Collections.min(List.of(first, other.first)),
                        Collections.max(List.of(last, other.last)));
    }

    /** Without the months that no run here may bill. */
    public Optional<Unbilled> from(Optional<YearMonth> firstBillable) {
        var from = firstBillable.filter(first::isBefore).orElse(first);
        return from.isAfter(last) ? Optional.empty() : Optional.of(new Unbilled(lines, from, last));
    }

    /** Names the last twelve months one by one, and earlier ones as a span. */
    public Phrase warning() {
        var firstNamed = first.isBefore(last.minusMonths(NAMED)) ? last.minusMonths(NAMED - 1) : first;
        var named = Stream.iterate(firstNamed, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .map(YearMonth::toString)
                .collect(Collectors.joining(", "));
        return Phrase.of(
                "admin.imports.unbilled-text",
                lines,
                firstNamed.equals(first) ? named : first + " … " + firstNamed.minusMonths(1) + ", " + named);
    }
}
