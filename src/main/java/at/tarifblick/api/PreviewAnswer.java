package at.tarifblick.api;

import at.tarifblick.intake.Preview;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** What would become of the beginning of a usage file, under the names that the import answers with. The rejected rows include the conflicts. */
record PreviewAnswer(
        long accepted,
        long duplicates,
        long held,
        long skipped,
        long replaced,
        long conflicts,
        @JsonProperty("rejected_count") long rejectedCount,
        List<IntakeApi.RejectedRow> rejected,
        @JsonProperty("ignored_columns") String ignoredColumns,
        boolean whole)
        implements IntakeApi.Answer {
    static PreviewAnswer of(Preview preview) {
        return new PreviewAnswer(
                preview.accepted(),
                preview.duplicates(),
                preview.held(),
                preview.skipped(),
                preview.changed(),
                preview.conflicts(),
                preview.rejected().size(),
                preview.rejected().stream().map(IntakeApi.RejectedRow::of).toList(),
                String.join(", ", preview.ignoredColumns()),
                preview.whole());
    }
}
