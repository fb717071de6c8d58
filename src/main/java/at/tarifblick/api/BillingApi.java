package at.tarifblick.api;

import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Review;
import at.tarifblick.contract.Customers;
import at.tarifblick.documents.Documents;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Progress;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@RestController
@RequestMapping("/api/v1")
class BillingApi {
    record RunRequest(
            String month,
            @Nullable Boolean preview,
            @Nullable Shown shown) {}

    record RunAnswer(long issued, String total, List<Failed> failed, List<String> warnings, List<Found> findings) {}

    record Found(@Spelt(Review.Kind.class) String kind, String customer, String total) {}

    record Failed(String customer, String reason) {}

    /** An invoice or a credit note, so that the totals of a list add up to what was billed. */
    record Listed(
            String number,
            String month,
            String total,
            String pdf,
            String issued,
            boolean paid,
            boolean cancelled,
            @Nullable String cancels,
            @Nullable String reference) {
        static Listed of(Invoice invoice) {
            return new Listed(
                    invoice.printedNumber(),
                    invoice.month().toString(),
                    invoice.total().toString(),
                    "/api/v1/invoices/" + invoice.printedNumber() + "/pdf",
                    invoice.issuedOn().toString(),
                    invoice.paidOn() != null,
                    !invoice.stands(),
                    null,
                    invoice.reference());
        }

        static Listed of(Invoice invoice, Invoice.CreditNote note) {
            return new Listed(
                    note.printedNumber(),
                    invoice.month().toString(),
                    invoice.total().negated().toString(),
                    "/api/v1/credit-notes/" + note.number() + "/pdf",
                    note.issuedOn().toString(),
                    false,
                    false,
                    invoice.printedNumber(),
                    null);
        }
    }

    private final ManualEntries entries;
    private final BillRuns runs;
    private final Invoices invoices;
    private final Customers customers;
    private final Documents documents;

    BillingApi(BillRuns runs, Invoices invoices, Customers customers, Documents documents, ManualEntries entries) {
        this.entries = entries;
        this.runs = runs;
        this.invoices = invoices;
        this.customers = customers;
        this.documents = documents;
    }

    @Operation(
            summary = "Issues a past month's invoices",
            description =
                    "Scope billing. Running it again issues only those that are missing. With preview, it issues none."
                            + " With shown, which takes a preview's issued and total, it is refused if they have changed.")
    @PostMapping("/bill-runs")
    RunAnswer run(@AuthenticationPrincipal Actor actor, @RequestBody RunRequest request) {
        var month = Arguments.month(request.month());
        var result = Boolean.TRUE.equals(request.preview())
                ? runs.preview(actor, month, new Progress())
                : runs.run(actor, month, BillRuns.Manner.WARNING, Shown.totalsOf(request.shown()), new Progress());
        return new RunAnswer(
                result.invoices(),
                result.total().toString(),
                result.failures().stream()
                        .map(failure ->
                                new Failed(failure.customer(), failure.cause().english()))
                        .toList(),
                result.warnings().stream().map(Label::english).toList(),
                result.findings().stream()
                        .map(found -> new Found(
                                Keywords.of(found.kind()),
                                found.customer(),
                                found.total().toString()))
                        .toList());
    }

    @Operation(summary = "A customer's invoices and credit notes, oldest first", description = "Scope read.")
    @GetMapping("/customers/{customer}/invoices")
    List<Listed> invoices(@AuthenticationPrincipal Actor actor, @PathVariable String customer) {
        return invoices.ofCustomer(actor, customers.get(actor, customer).id()).reversed().stream()
                .flatMap(invoice -> Stream.concat(
                        Stream.of(Listed.of(invoice)),
                        Stream.ofNullable(invoice.creditNote()).map(note -> Listed.of(invoice, note))))
                .toList();
    }

    @Operation(summary = "An invoice as PDF", description = "Scope read.")
    @Sends(MediaType.APPLICATION_PDF_VALUE)
    @GetMapping("/invoices/{number}/pdf")
    void pdf(@AuthenticationPrincipal Actor actor, @PathVariable long number, HttpServletResponse response)
            throws IOException {
        Attachments.send(documents.invoice(actor, number), response);
    }

    @Operation(summary = "A credit note as PDF", description = "Scope read.")
    @Sends(MediaType.APPLICATION_PDF_VALUE)
    @GetMapping("/credit-notes/{number}/pdf")
    void creditNote(@AuthenticationPrincipal Actor actor, @PathVariable long number, HttpServletResponse response)
            throws IOException {
        Attachments.send(documents.creditNote(actor, number), response);
    }

    @Operation(
            summary = "Marks an invoice as paid today",
            description = "Scope billing. Marking it again changes nothing.")
    @PostMapping("/invoices/{number}/payment")
    Listed paid(@AuthenticationPrincipal Actor actor, @PathVariable long number) {
        entries.markPaid(actor, number);
        return Listed.of(invoices.get(actor, number));
    }
}
