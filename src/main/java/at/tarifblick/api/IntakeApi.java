package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillingStart;
import at.tarifblick.intake.Delivery;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.intake.Intake;
import at.tarifblick.intake.LiveIntake;
import at.tarifblick.intake.Previews;
import at.tarifblick.intake.Received;
import at.tarifblick.metering.Unbilled;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.wording.Phrase;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

@Tag(name = "Files")
@RestController
@RequestMapping("/api/v1")
class IntakeApi {
    private static final String UNNAMED = "HTTP";
    private static final String CSV = "text/csv";
    private static final String GZIP = "application/gzip";
    private static final String ZIP = "application/zip";
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String ANY = MediaType.APPLICATION_OCTET_STREAM_VALUE;

    private final Intake intake;
    private final LiveIntake live;
    private final Previews previews;
    private final ImportLog log;
    private final BillingStart start;

    IntakeApi(Intake intake, LiveIntake live, Previews previews, ImportLog log, BillingStart start) {
        this.live = live;
        this.previews = previews;
        this.start = start;
        this.intake = intake;
        this.log = log;
    }

    @Operation(
            summary = "Stores and rates usage records",
            description =
                    "Scope usage. Answers once the records are durable. The body may be a workbook, zipped or gzipped. With preview, the first 1,000 rows are tried and nothing is stored."
                            + " With replace, a known id with other content replaces its record.")
    @PostMapping(
            path = "/usage",
            consumes = {CSV, GZIP, ZIP, WORKBOOK, ANY, MediaType.TEXT_PLAIN_VALUE, MediaType.APPLICATION_JSON_VALUE})
    ImportAnswer usage(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(defaultValue = UsageFormats.STANDARD) String format,
            @RequestParam(defaultValue = UNNAMED) String name,
            @RequestParam(defaultValue = "false") boolean replace,
            @RequestParam(name = "time_zone", required = false) @Nullable String zone,
            @RequestParam(defaultValue = "false") boolean preview,
            HttpServletRequest request)
            throws IOException {
        boolean json = request.getContentType() != null
                && MediaType.APPLICATION_JSON.isCompatibleWith(MediaType.parseMediaType(request.getContentType()));
        var delivery = new Delivery(FileKind.USAGE, name, json ? Delivery.JSON : format)
                .correcting(replace)
                .in(zone == null ? null : Arguments.zone(zone));
        if (preview) {
            var tried = previews.of(actor, delivery, content(request));
            return unlessStopped(tried.stoppedBy(), ImportAnswer.of(tried));
        }
        var received = Received.beginningOf(content(request));
        return (replace || !name.equals(UNNAMED)
                        ? Optional.<LiveIntake.Receipt>empty()
                        : live.take(actor, delivery, received))
                .map(ImportAnswer::of)
                .orElseGet(() -> take(actor, delivery, received));
    }

    @Operation(
            summary = "Imports a customer file",
            description =
                    "Scope customers. Importing a file again changes nothing. With update, a row that differs corrects what is stored."
                            + " With preview, nothing is stored, and the answer lists the changes and their effect in euros.")
    @PostMapping(
            path = "/customers",
            consumes = {CSV, GZIP, ZIP, WORKBOOK, ANY, MediaType.TEXT_PLAIN_VALUE})
    ImportAnswer customers(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(defaultValue = UsageFormats.STANDARD) String format,
            @RequestParam(defaultValue = UNNAMED) String name,
            @RequestParam(defaultValue = "false") boolean update,
            @RequestParam(defaultValue = "false") boolean preview,
            HttpServletRequest request)
            throws IOException {
        var delivery = new Delivery(FileKind.CUSTOMERS, name, format).correcting(update);
        if (!preview) {
            return take(actor, delivery, content(request));
        }
        var trial = intake.tryOut(actor, delivery, content(request));
        return unlessStopped(
                trial.stoppedBy(), ImportAnswer.of(trial, warnings(trial.unbilled(), trial.unknownCarryOver())));
    }

    private static ImportAnswer unlessStopped(@Nullable UnreadableFile stoppedBy, ImportAnswer answer) {
        if (stoppedBy == null) {
            return answer;
        }
        var stopped = problem(
                stoppedBy instanceof UnreadableFile.TooLarge ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST,
                String.valueOf(stoppedBy.getMessage()));
        stopped.getBody().setProperty("before_it", answer);
        throw stopped;
    }

    private List<String> warnings(@Nullable Unbilled unbilled, long unknownCarryOver) {
        var months = Optional.ofNullable(unbilled)
                .flatMap(all -> all.from(start.firstMonth()))
                .map(Unbilled::warning);
        var data = Optional.of(unknownCarryOver)
                .filter(lines -> lines > 0)
                .map(lines -> Phrase.of("admin.imports.carry-over-text", lines));
        return Stream.concat(months.stream(), data.stream())
                .map(warning -> warning.label().english())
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

    private ImportAnswer take(Actor actor, Delivery delivery, InputStream content) {
        var run = intake.take(actor, delivery, content);
        var counts = ImportAnswer.of(
                run, log.rejections(actor, run.id()), warnings(run.unbilled().orElse(null), run.unknownCarryOver()));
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
