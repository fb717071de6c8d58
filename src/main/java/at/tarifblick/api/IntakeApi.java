package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillingStart;
import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.intake.Intake;
import at.tarifblick.intake.Previews;
import at.tarifblick.intake.Unbilled;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.UnreadableFile;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class IntakeApi {
    private static final int MOST_LISTED = 10_000;
    private static final String CSV = "text/csv";
    private static final String GZIP = "application/gzip";
    private static final String ZIP = "application/zip";
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String ANY = MediaType.APPLICATION_OCTET_STREAM_VALUE;

    @Schema(anyOf = {Counts.class, TrialAnswer.class, PreviewAnswer.class})
    sealed interface Answer permits Counts, TrialAnswer, PreviewAnswer {}

    /** The list of rejected rows is cut off; their count is not, and the import's page has them all. */
    record Counts(
            @JsonProperty("import") long id,
            long accepted,
            long duplicates,
            long held,
            long skipped,
            long replaced,
            long updated,
            @JsonProperty("rejected_count") long rejectedCount,
            List<RejectedRow> rejected,
            @JsonProperty("ignored_columns") String ignoredColumns,
            List<String> warnings)
            implements Answer {}

    record RejectedRow(long line, String column, String reason) {
        static RejectedRow of(Rejection row) {
            return new RejectedRow(row.line(), row.column(), row.reason());
        }
    }

    private final Intake intake;
    private final Previews previews;
    private final ImportLog log;
    private final BillingStart start;

    IntakeApi(Intake intake, Previews previews, ImportLog log, BillingStart start) {
        this.previews = previews;
        this.start = start;
        this.intake = intake;
        this.log = log;
    }

    @Operation(
            summary = "Stores and rates usage records",
            description =
                    "Scope usage. Answers once the records are durable. The body may be a workbook, zipped or gzipped. With preview, the first 1,000 rows are tried and nothing is stored."
                            + " With replace, a known id with other content replaces its record.",
            requestBody =
                    @RequestBody(
                            content = {
                                @Content(mediaType = CSV, schema = @Schema(type = "string")),
                                @Content(mediaType = MediaType.APPLICATION_JSON_VALUE)
                            }))
    @PostMapping(
            path = "/usage",
            consumes = {CSV, GZIP, ZIP, WORKBOOK, ANY, MediaType.TEXT_PLAIN_VALUE, MediaType.APPLICATION_JSON_VALUE})
    Answer usage(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(defaultValue = UsageFormats.STANDARD) String format,
            @RequestParam(defaultValue = "HTTP") String name,
            @RequestParam(defaultValue = "false") boolean replace,
            @RequestParam(name = "time_zone", required = false) @Nullable String zone,
            @RequestParam(defaultValue = "false") boolean preview,
            HttpServletRequest request)
            throws IOException {
        boolean json = MediaType.APPLICATION_JSON.isCompatibleWith(MediaType.parseMediaType(request.getContentType()));
        var delivery = new Delivery(FileKind.USAGE, name, json ? Delivery.JSON : format)
                .correcting(replace)
                .in(zone == null ? null : Arguments.zone(zone));
        if (!preview) {
            return take(actor, delivery, request);
        }
        var tried = previews.of(actor, delivery, content(request));
        return unlessStopped(tried.stoppedBy(), PreviewAnswer.of(tried));
    }

    @Operation(
            summary = "Imports a customer file",
            description =
                    "Scope customers. Importing a file again changes nothing. With update, a row that differs corrects what is stored."
                            + " With preview, nothing is stored, and the answer lists the changes and their effect in euros.",
            requestBody = @RequestBody(content = @Content(mediaType = CSV, schema = @Schema(type = "string"))))
    @PostMapping(
            path = "/customers",
            consumes = {CSV, GZIP, ZIP, WORKBOOK, ANY, MediaType.TEXT_PLAIN_VALUE})
    Answer customers(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(defaultValue = UsageFormats.STANDARD) String format,
            @RequestParam(defaultValue = "HTTP") String name,
            @RequestParam(defaultValue = "false") boolean update,
            @RequestParam(defaultValue = "false") boolean preview,
            HttpServletRequest request)
            throws IOException {
        var delivery = new Delivery(FileKind.CUSTOMERS, name, format).correcting(update);
        if (!preview) {
            return take(actor, delivery, request);
        }
        var trial = intake.tryOut(actor, delivery, content(request));
        return unlessStopped(trial.stoppedBy(), TrialAnswer.of(trial, warnings(trial.unbilled())));
    }

    private static Answer unlessStopped(@Nullable UnreadableFile stoppedBy, Answer answer) {
        if (stoppedBy == null) {
            return answer;
        }
        var stopped = problem(
                stoppedBy instanceof UnreadableFile.TooLarge ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST,
                String.valueOf(stoppedBy.getMessage()));
        stopped.getBody().setProperty("before_it", answer);
        throw stopped;
    }

    private List<String> warnings(@Nullable Unbilled unbilled) {
        return Optional.ofNullable(unbilled)
                .flatMap(months -> months.from(start.firstMonth()))
                .map(months -> months.warning().label().english())
                .stream()
                .toList();
    }

    private InputStream content(HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() > intake.limits().bytes()) {
            throw problem(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "the file is larger than the limit of " + intake.limits().bytes() + " bytes; split it");
        }
        return request.getInputStream();
    }

    private Counts take(Actor actor, Delivery delivery, HttpServletRequest request) throws IOException {
        var run = intake.take(actor, delivery, content(request));
        var rejected = log.rejections(actor, run.id())
                .limit(MOST_LISTED)
                .map(RejectedRow::of)
                .toList();
        var counts = new Counts(
                run.id(),
                run.accepted(),
                run.duplicates(),
                run.held(),
                run.skipped(),
                delivery.kind() == FileKind.USAGE ? run.changed() : 0,
                delivery.kind() == FileKind.USAGE ? 0 : run.changed(),
                run.rejected(),
                rejected,
                run.ignoredColumns(),
                warnings(run.unbilled().orElse(null)));
        if (run.failure().isPresent()) {
            var stopped = problem(
                    switch (run.stop()) {
                        case UNREADABLE -> HttpStatus.BAD_REQUEST;
                        case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
                        case STALLED -> HttpStatus.REQUEST_TIMEOUT;
                    },
                    run.failure().get());
            stopped.getBody().setProperty("before_it", counts);
            throw stopped;
        }
        return counts;
    }

    private static ErrorResponseException problem(HttpStatus status, String detail) {
        return new ErrorResponseException(status, ProblemDetail.forStatusAndDetail(status, detail), null);
    }
}
