package at.tarifblick.records;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.profile.Mapping;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.Sample;
import at.tarifblick.records.table.UnreadableFile;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a file of which a profile skips everything, as it does where the columns stand in another order or use other words. A file
 * whose rows are plainly no records, such as unanswered calls, passes.
 */
final class SkippedRows<T> {
    private final Mapping mapping;
    private final Known known;
    private final Predicate<Cells> isUnused;
    private boolean anyRead;
    private long doubtful;
    private long others;
    private @Nullable Label firstDoubt;

    /** The test takes a row's fields. It throws {@link BadCell} for those that do not fit the profile at all. */
    SkippedRows(Mapping mapping, Known known, Predicate<Cells> isUnused) {
        this.mapping = mapping;
        this.known = known;
        this.isUnused = isUnused;
    }

    Function<Cells, Optional<T>> watching(Function<Cells, Optional<T>> conversion) {
        return row -> {
            // It counts before the conversion, which may reject it.
            others++;
            var value = conversion.apply(row);
            anyRead |= value.isPresent();
            var doubt = anyRead ? null : doubtAbout(Sample.lenient(row));
            if (doubt != null) {
                others--;
                doubtful++;
                firstDoubt = requireNonNullElse(firstDoubt, doubt);
            }
            return value;
        };
    }

    /** Ask at the file's end. */
    void refuseIfNothingWasRead() {
        if (!anyRead && doubtful > others) {
            throw new UnreadableFile.Unplaced(Causes.of("file.all-skipped", doubtful, requireNonNull(firstDoubt)));
        }
    }

    private @Nullable Label doubtAbout(Cells row) {
        var unmet = mapping.only().stream()
                .filter(condition -> !condition.holds(row, known))
                .findFirst()
                .map(condition -> Causes.of("file.skipped-for", condition.column(), row.text(condition.column())));
        var fields = mapping.fieldsOf(row, known);
        try {
            boolean meant =
                    isUnused.test(fields) || mapping.skip().stream().anyMatch(condition -> condition.holds(row, known));
            return meant ? null : unmet.orElse(null);
        } catch (BadCell misfit) {
            var located = fields.locate(misfit).column();
            return unmet.orElseGet(() -> Causes.of("file.skipped-for", located, fields.text(misfit.column())));
        }
    }
}
