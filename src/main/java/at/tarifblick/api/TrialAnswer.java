package at.tarifblick.api;

import at.tarifblick.intake.Trial;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** What importing a customer file would do, under the names that the import answers with. */
record TrialAnswer(
        long accepted,
        long duplicates,
        long held,
        long updated,
        @JsonProperty("rejected_count") long rejectedCount,
        List<IntakeApi.RejectedRow> rejected,
        @JsonProperty("ignored_columns") String ignoredColumns,
        List<String> warnings,
        String effect,
        List<Row> changes)
        implements IntakeApi.Answer {

    record Row(
            long line,
            String customer,
            String number,
            @JsonProperty("new") boolean isNew,
            String effect,
            List<Cell> cells) {}

    record Cell(String column, String from, String to) {}

    static TrialAnswer of(Trial trial, List<String> warnings) {
        return new TrialAnswer(
                trial.accepted(),
                trial.duplicates(),
                0,
                trial.updated(),
                trial.rejectedCount(),
                trial.rejected().stream().map(IntakeApi.RejectedRow::of).toList(),
                String.join(", ", trial.ignoredColumns()),
                warnings,
                trial.effect().toString(),
                trial.changes().stream().map(TrialAnswer::row).toList());
    }

    private static Row row(Trial.Change change) {
        return new Row(
                change.line(),
                change.customer(),
                change.number().toString(),
                change.isNew(),
                change.effect().toString(),
                change.differences().stream()
                        .map(cell -> new Cell(cell.column().header(), cell.from(), cell.to()))
                        .toList());
    }
}
