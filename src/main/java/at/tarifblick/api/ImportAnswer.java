package at.tarifblick.api;

import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.ImportRun;
import at.tarifblick.intake.LiveIntake;
import at.tarifblick.intake.Preview;
import at.tarifblick.intake.Trial;
import at.tarifblick.records.table.Rejection;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What became of a file's rows, or would. The list of rejected rows is cut off; their count is not, and the import's page has them all. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record ImportAnswer(
        @Schema(description = "Absent in a preview") @JsonProperty("import") @Nullable
        Long id,

        long accepted,
        long duplicates,
        long held,
        long skipped,
        long replaced,
        long updated,
        @JsonProperty("rejected_count") long rejectedCount,
        List<RejectedRow> rejected,
        @JsonProperty("ignored_columns") String ignoredColumns,
        List<String> warnings,

        @Schema(description = "In a preview of usage: those of the rejected rows whose id is taken") @Nullable
        Long conflicts,

        @Schema(description = "In a preview of usage: whether it covers the whole file") @Nullable
        Boolean whole,

        @Schema(description = "In a preview of customers: on all bills together") @Nullable
        String effect,

        @Schema(description = "In a preview of customers") @Nullable
        List<RowChange> changes) {
    private static final int MOST_LISTED = 10_000;

    record RejectedRow(long line, String column, String reason) {}

    record RowChange(
            long line,
            String customer,
            String number,
            @JsonProperty("new") boolean isNew,
            String effect,
            List<CellChange> cells) {
        static RowChange of(Trial.Change change) {
            return new RowChange(
                    change.line(),
                    change.customer(),
                    change.number().toString(),
                    change.isNew(),
                    change.effect().toString(),
                    change.differences().stream()
                            .map(cell -> new CellChange(cell.column().header(), cell.from(), cell.to()))
                            .toList());
        }
    }

    record CellChange(String column, String from, String to) {}

    static ImportAnswer of(ImportRun run, Stream<Rejection> rejected, List<String> warnings) {
        boolean usage = run.kind() == FileKind.USAGE;
        return new ImportAnswer(
                run.id(),
                run.accepted(),
                run.duplicates(),
                run.held(),
                run.skipped(),
                usage ? run.changed() : 0,
                usage ? 0 : run.changed(),
                run.rejected(),
                listed(rejected),
                run.ignoredColumns(),
                warnings,
                null,
                null,
                null,
                null);
    }

    static ImportAnswer of(LiveIntake.Receipt receipt) {
        return new ImportAnswer(
                receipt.importId(),
                receipt.accepted(),
                receipt.duplicates(),
                receipt.held(),
                receipt.skipped(),
                0,
                0,
                receipt.rejected().size(),
                listed(receipt.rejected().stream()),
                String.join(", ", receipt.ignoredColumns()),
                List.of(),
                null,
                null,
                null,
                null);
    }

    static ImportAnswer of(Preview preview) {
        return new ImportAnswer(
                null,
                preview.accepted(),
                preview.duplicates(),
                preview.held(),
                preview.skipped(),
                preview.changed(),
                0,
                preview.rejected().size(),
                listed(preview.rejected().stream()),
                String.join(", ", preview.ignoredColumns()),
                List.of(),
                preview.conflicts(),
                preview.whole(),
                null,
                null);
    }

    static ImportAnswer of(Trial trial, List<String> warnings) {
        return new ImportAnswer(
                null,
                trial.accepted(),
                trial.duplicates(),
                0,
                0,
                0,
                trial.updated(),
                trial.rejectedCount(),
                listed(trial.rejected().stream()),
                String.join(", ", trial.ignoredColumns()),
                warnings,
                null,
                null,
                trial.effect().toString(),
                trial.changes().stream().map(RowChange::of).toList());
    }

    private static List<RejectedRow> listed(Stream<Rejection> rows) {
        return rows.limit(MOST_LISTED)
                .map(row -> new RejectedRow(row.line(), row.column(), row.reason()))
                .toList();
    }
}
