package at.tarifblick.intake;

import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.wording.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What would become of the beginning of a file.
 *
 * @param examples its first readable rows as they were understood, in values that the reader's language has yet to word
 * @param changed records that would be replaced, or lines that would be corrected
 * @param rejected the faulty rows and the conflicts, in the order of the file
 * @param whole whether the counts cover the whole file
 */
public record Preview(
        List<Example> examples,
        long accepted,
        long changed,
        long duplicates,
        long held,
        long conflicts,
        long skipped,
        List<Rejection> rejected,
        List<String> ignoredColumns,
        boolean whole,
        @Nullable UnreadableFile stoppedBy) {
    public record Example(List<Object> cells, Phrase outcome) {}

    /** A cell that names a tariff, which need not exist. */
    public record TariffId(String id) {}

    public long rows() {
        return accepted + changed + duplicates + held + skipped + rejected.size();
    }
}
