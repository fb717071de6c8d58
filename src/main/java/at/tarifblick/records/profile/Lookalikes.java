package at.tarifblick.records.profile;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.Sample;
import at.tarifblick.records.table.UnreadableFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds an unread column that holds what a missing one should: with "Land" unread, a call in New York would be free. */
public final class Lookalikes {
    /** A column that may hold a field. */
    public record Suspect(String column, String field) {}

    private static final int FEW = 3;

    private final FieldSet kind;
    private final Sample sample;
    private final Predicate<String> harmless;
    private final List<Suspect> found = new ArrayList<>();

    /** Those whose columns have said little yet, with what they have said. */
    private final Map<Suspect, Set<String>> watched = new LinkedHashMap<>();

    public Lookalikes(FieldSet kind, Sample sample, Guess guess) {
        this(kind, sample, Mapping.of(guess.sources()), guess.unread(), kind.missed(guess.sources()), cell -> false);
    }

    /** A harmless cell counts like an empty one. */
    public Lookalikes(
            FieldSet kind,
            Sample sample,
            Mapping mapping,
            List<String> unread,
            List<String> missed,
            Predicate<String> harmless) {
        this.harmless = harmless;
        this.kind = kind;
        this.sample = sample;
        for (var column : unread) {
            var telling = sample.rows().stream()
                    .filter(row -> tells(row.text(column)))
                    .toList();
            var seen = telling.stream().map(row -> row.text(column)).collect(Collectors.toSet());
            for (var field : missed) {
                var suspect = new Suspect(column, field);
                var alike = telling.stream()
                        .filter(row -> kind.looksLike(
                                field, column, row.text(column), Sample.lenient(mapping.fieldsOf(row, Known.NOTHING))))
                        .map(row -> row.text(column))
                        .toList();
                // Among many figures, some are bound to be a country's code. Among words, most rows may say "at home"
                // in a way of their own.
                boolean figures = alike.stream().allMatch(Lookalikes::isFigure);
                if (!alike.isEmpty()
                        && (figures
                                ? alike.size() * 10 >= telling.size() * 9
                                : alike.size() * 2 >= telling.size()
                                        || Set.copyOf(alike).size() * 2 >= seen.size())) {
                    found.add(suspect);
                } else if (seen.size() <= FEW && seen.stream().noneMatch(Lookalikes::isFigure)) {
                    watched.put(suspect, new HashSet<>(seen));
                }
            }
        }
    }

    public List<Suspect> found() {
        return List.copyOf(found);
    }

    /** Throws {@link UnreadableFile.Unplaced} where the first rows show one. */
    public Lookalikes unlessFound() {
        if (!found.isEmpty()) {
            throw new UnreadableFile.Unplaced(sample.line(), cause(found.getFirst()));
        }
        return this;
    }

    public boolean isWatching() {
        return !watched.isEmpty();
    }

    /** Throws {@link BadCell} for a later row in which a column turns out to be one. */
    public void check(Cells row, Cells fields) {
        watched.entrySet().removeIf(watch -> {
            var suspect = watch.getKey();
            var cell = Sample.lenient(row).text(suspect.column());
            if (!tells(cell) || watch.getValue().contains(cell)) {
                return false;
            }
            if (kind.looksLike(suspect.field(), suspect.column(), cell, Sample.lenient(fields))) {
                throw new BadCell(suspect.column(), cause(suspect));
            }
            return isFigure(cell)
                    || (watch.getValue().add(cell) && watch.getValue().size() > FEW);
        });
    }

    private Label cause(Suspect suspect) {
        return kind.fields().contains(suspect.field())
                ? Causes.of("file.column-lookalike", suspect.column(), kind.nameOf(suspect.field()))
                : Causes.of("file.column-counts", suspect.column());
    }

    private static boolean isFigure(String cell) {
        return cell.matches("[\\d.,]+");
    }

    private boolean tells(String cell) {
        return !harmless.test(cell) && !cell.isEmpty() && !cell.matches("-|0+([.,]0+)?");
    }
}
