package at.tarifblick.records.profile;

import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.table.Cells;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a guess needs to know about the files of one kind. */
public interface FieldSet {
    /** In the order of the standard file. */
    List<String> fields();

    List<String> required();

    /** Those whose misspelt headings make a file unreadable, where the column itself is missing. */
    List<String> guarded();

    Vocabulary vocabulary();

    /** What a cell would mean in that field. Throws an {@link IllegalArgumentException} where it cannot be read so. */
    Object meaning(String field, String cell);

    default Optional<Object> meaningOf(String field, String cell) {
        try {
            return cell.isEmpty() ? Optional.empty() : Optional.of(meaning(field, cell));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /** Whether a column that is a part of that field, such as a time of day, adds anything to the cell that it would join. */
    boolean completes(String field, String cell, String part);

    /** The fields that change a price and are missing, when these are placed. */
    List<String> missed(Map<String, FieldSource> placed);

    /** Whether an unread cell looks like that field's value for this row. */
    boolean looksLike(String field, String heading, String cell, Cells row);

    /** As a heading, in both languages. */
    default Label nameOf(String field) {
        return new Label(vocabulary().germanFor(field), field);
    }

    /** Of the fields that a heading may mean, those that the other columns leave. */
    default List<String> settle(List<String> candidates, Set<String> placed) {
        return candidates;
    }
}
