package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.billing.Invoices;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.Withdrawals;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.CorrectionJson;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.corrections.Effect;
import at.tarifblick.storage.Progress;
import at.tarifblick.wording.Phrase;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.node.ObjectNode;

/** Every request has a {@code reason}, unless it has {@code "preview": true} and so changes nothing. */
@Tag(name = "Corrections")
@RestController
@RequestMapping("/api/v1")
class CorrectionsApi {
    record Request(
            @Nullable String reason,
            @Nullable Boolean preview,
            @Nullable Shown shown) {
        static Request takenFrom(ObjectNode body) {
            var preview = body.path("preview");
            if (!preview.isMissingNode() && !preview.isBoolean()) {
                throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "preview must be true or false.");
            }
            var request = new Request(body.path("reason").asString(""), preview.asBoolean(false), Shown.in(body));
            body.remove(List.of("reason", "preview", "shown"));
            return request;
        }

        boolean isPreview() {
            return Boolean.TRUE.equals(preview);
        }

        Actor by(Actor actor) {
            return Arguments.acting(actor, reason);
        }
    }

    /** Only the preview of a mended tariff has edits, and only that of a line's correction has remarks. */
    record Made(
            long count,
            String effect,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            List<String> edits,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            List<String> remarks) {
        Made(Effect effect) {
            this(effect, List.of(), List.of());
        }

        Made(Corrections.Preview preview) {
            this(preview.effect(), List.of(), preview.remarks());
        }

        Made(Effect effect, List<Phrase> edits, List<Phrase> remarks) {
            this(effect.count(), effect.change().toString(), inEnglish(edits), inEnglish(remarks));
        }

        private static List<String> inEnglish(List<Phrase> phrases) {
            return phrases.stream().map(phrase -> phrase.label().english()).toList();
        }
    }

    record Reversed(long removed, String effect) {}

    /** A preview has no credit note. */
    record Cancelled(
            @Nullable String number, String total, @Nullable String pdf, String effect) {}

    record Event(long event, String at, String text) {}

    private final Corrections corrections;
    private final Subscriptions subscriptions;
    private final Invoices invoices;
    private final FirstAnswers answers;

    CorrectionsApi(Corrections corrections, Subscriptions subscriptions, Invoices invoices, FirstAnswers answers) {
        this.answers = answers;
        this.corrections = corrections;
        this.subscriptions = subscriptions;
        this.invoices = invoices;
    }

    @Operation(
            summary = "Takes back what a usage import stored",
            description = "Scope usage. Records that it replaced come back.")
    @PostMapping("/imports/{id}/reversal")
    Reversed reverse(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody Request request) {
        var effect = make(actor, request, new Correction.ReverseImport(id));
        return new Reversed(effect.count(), effect.change().toString());
    }

    @Operation(
            summary = "Cancels an invoice by a credit note",
            description = "Scope billing. The next run for its month bills the customer anew.")
    @PostMapping("/invoices/{number}/cancellation")
    Cancelled cancel(@AuthenticationPrincipal Actor actor, @PathVariable long number, @RequestBody Request request) {
        var change = make(actor, request, new Correction.CancelInvoice(number))
                .change()
                .toString();
        var invoice = invoices.get(actor, number);
        var note = invoice.creditNote() == null ? null : BillingApi.Listed.of(invoice, invoice.creditNote());
        return note == null
                ? new Cancelled(null, change, null, change)
                : new Cancelled(note.number(), note.total(), note.pdf(), change);
    }

    @Operation(
            summary = "Corrects a run, a payment, a tariff version or an index change",
            description = "Scope corrections. The body has kind, and that kind's fields.")
    @PostMapping("/corrections")
    Made correct(@AuthenticationPrincipal Actor actor, @Parameter(hidden = true) @RequestBody ObjectNode body) {
        var request = Request.takenFrom(body);
        var correction = CorrectionJson.read(Correction.Wide.class, body);
        var effect = make(actor, request, correction);
        var edits = request.isPreview() ? corrections.edits(actor, correction) : List.<Phrase>of();
        return new Made(effect, edits, List.of());
    }

    @Operation(
            summary = "Corrects a subscription or one of its records",
            description =
                    "Scope corrections. The body has kind, and that kind's fields. A month chooses an earlier holder of the number.")
    @Once
    @PostMapping("/subscriptions/{number}/corrections")
    Made correctLine(
            @AuthenticationPrincipal Actor actor,
            @PathVariable String number,
            @RequestParam(required = false) @Nullable String month,
            @Parameter(hidden = true) @RequestBody ObjectNode body) {
        var request = Request.takenFrom(body);
        var correction = CorrectionJson.read(Correction.OfLine.class, body);
        long id = holder(actor, number, month);
        return request.isPreview()
                ? new Made(corrections.previewWithRemarks(actor, id, correction))
                : answers.once(
                        actor,
                        body,
                        Made.class,
                        () -> new Made(
                                corrections.apply(request.by(actor), id, correction, Shown.totalsOf(request.shown()))));
    }

    @Operation(summary = "What can be withdrawn from a subscription", description = "Scope corrections.")
    @GetMapping("/subscriptions/{number}/events")
    List<Event> events(
            @AuthenticationPrincipal Actor actor,
            @PathVariable String number,
            @RequestParam(required = false) @Nullable String month) {
        return subscriptions.history(actor, holder(actor, number, month)).stream()
                .flatMap(recorded -> Withdrawals.nameOf(recorded.event())
                        .map(name -> new Event(
                                recorded.id(),
                                recorded.event().at().toString(),
                                name.label().english()))
                        .stream())
                .toList();
    }

    private long holder(Actor actor, String number, @Nullable String month) {
        return (month == null
                        ? subscriptions.get(actor, Arguments.number(number))
                        : subscriptions.get(actor, Arguments.number(number), Arguments.month(month)))
                .id();
    }

    private Effect make(Actor actor, Request request, Correction.Wide correction) {
        return request.isPreview()
                ? corrections.preview(actor, correction, new Progress())
                : corrections.apply(request.by(actor), correction, Shown.totalsOf(request.shown()), new Progress());
    }
}
