package at.tarifblick.records.profile;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.Sample;
import at.tarifblick.records.table.UnreadableFile;
import java.util.ArrayList;
import java.util.List;

/** Finds an unread column that holds what a missing one should: with "Land" unread, a call in New York would be free. */
public final class Lookalikes {
    /** A column that may hold a field. */
    public record Suspect(String column, String field) {
        Label cause() {
            return Causes.of("file.column-lookalike", column, field, field);
        }
    }

    private final FieldSet kind;
    private final Sample sample;
    private final List<Suspect> found = new ArrayList<>();

    /** Those whose columns have said nothing yet. */
    private final List<Suspect> watched = new ArrayList<>();

    public Lookalikes(FieldSet kind, Sample sample, Guess guess) {
        this.kind = kind;
        this.sample = sample;
        var mapping = Mapping.of(guess.sources());
        for (var column : guess.unread()) {
            var telling = sample.rows().stream()
                    .filter(row -> tells(row.text(column)))
                    .toList();
            for (var field : kind.missed(guess.sources())) {
                var alike = telling.stream()
                        .filter(row -> kind.looksLike(field, row.text(column), mapping.fieldsOf(row, Known.NOTHING)))
                        .toList();
                // Among many figures, some are bound to be a country's code.
                boolean figures =
                        alike.stream().allMatch(row -> row.text(column).matches("[\\d.,]+"));
                if (telling.isEmpty()) {
                    watched.add(new Suspect(column, field));
                } else if (figures ? alike.size() * 10 >= telling.size() * 9 : alike.size() * 2 >= telling.size()) {
                    found.add(new Suspect(column, field));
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
            throw new UnreadableFile.Unplaced(sample.line(), found.getFirst().cause());
        }
        return this;
    }

    /** Throws {@link BadCell} for a later row in which a column that was empty so far turns out to be one. */
    public void check(Cells row, Cells fields) {
        for (int i = watched.size() - 1; i >= 0; i--) {
            var suspect = watched.get(i);
            var cell = Sample.lenient(row).text(suspect.column());
            if (tells(cell)) {
                if (kind.looksLike(suspect.field(), cell, fields)) {
                    throw new BadCell(suspect.column(), suspect.cause());
                }
                watched.remove(i);
            }
        }
    }

    private static boolean tells(String cell) {
        return !cell.isEmpty() && !cell.matches("-|0+([.,]0+)?");
    }
}
