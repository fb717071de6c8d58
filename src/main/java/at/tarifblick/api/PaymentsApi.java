package at.tarifblick.api;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.BankStatements;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.contract.Customers;
import at.tarifblick.documents.Books;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.CreditorReference;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.tariff.Label;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Payments")
@RestController
@RequestMapping("/api/v1")
class PaymentsApi {
    private static final String FILES = "/api/v1/direct-debits/";

    record DrawRequest(@Nullable Boolean preview, @Nullable Shown shown) {}

    record DrawAnswer(long count, String total, @Nullable String file, long lapsed, long incomplete) {}

    record ListedFile(
            String file,
            String created,
            long count,
            String total,
            @JsonProperty("taken_back") boolean takenBack) {}

    record FileReversal(@Nullable String reason) {}

    record StatementAnswer(
            long matched,
            long returned,
            long rejected,
            long unmatched,
            long duplicates,
            long skipped,
            List<String> warnings) {}

    record StatementBalances(
            String account,
            String id,
            String date,
            String opening,
            String closing,
            @Nullable String fault) {}

    record BankAccounts(
            List<StatementBalances> statements,
            String assigned,
            String waiting,
            @JsonProperty("set_aside") String setAside,
            String charges) {}

    /** Something that is still to be paid. */
    record Asked(
            String invoice, @Spelt(PaymentPlan.Way.class) String way, String amount, String date, String reference) {}

    record DebitUnderWay(String invoice, String amount, String date) {}

    record OpenInvoice(String number, String open, String due) {}

    record AccountEntry(
            String date,
            @Spelt(MoneyEntry.Kind.class) String kind,
            String amount,
            @Nullable String invoice) {}

    record AccountBalance(
            String open,
            List<OpenInvoice> invoices,
            List<AccountEntry> entries,
            List<Asked> asked,
            @JsonProperty("under_way") List<DebitUnderWay> underWay) {}

    private final DirectDebits debits;
    private final BankStatements statements;
    private final Receivables receivables;
    private final PaymentPlans plans;
    private final Customers customers;
    private final Books books;

    PaymentsApi(
            DirectDebits debits,
            BankStatements statements,
            Receivables receivables,
            PaymentPlans plans,
            Customers customers,
            Books books) {
        this.plans = plans;
        this.debits = debits;
        this.statements = statements;
        this.receivables = receivables;
        this.customers = customers;
        this.books = books;
    }

    @Operation(
            summary = "Draws every open invoice that has a mandate and is in no earlier file",
            description = "Scope payments. Without any, there is no file. With preview, it draws none."
                    + " With shown, it refuses if the count or the sum is another.")
    @PostMapping("/direct-debits")
    DrawAnswer draw(@AuthenticationPrincipal Actor actor, @RequestBody DrawRequest request) {
        var drawn = Boolean.TRUE.equals(request.preview())
                ? debits.preview(actor)
                : debits.draw(actor, Shown.totalsOf(request.shown()));
        return new DrawAnswer(
                drawn.count(),
                drawn.total().toString(),
                drawn.file() == 0 ? null : FILES + drawn.file(),
                drawn.lapsed(),
                drawn.incomplete());
    }

    @Operation(
            summary = "The newest direct debit files",
            description = "Scope payments. A file whose answer was lost is here.")
    @GetMapping("/direct-debits")
    List<ListedFile> debitFiles(@AuthenticationPrincipal Actor actor) {
        return debits.newestFiles(actor).stream()
                .map(file -> new ListedFile(
                        FILES + file.id(),
                        file.created().toString(),
                        file.count(),
                        file.total().toString(),
                        file.takenBack()))
                .toList();
    }

    @Operation(summary = "A direct debit file, as pain.008.001.08", description = "Scope payments.")
    @Sends(MediaType.APPLICATION_XML_VALUE)
    @GetMapping("/direct-debits/{file}")
    void debitFile(@AuthenticationPrincipal Actor actor, @PathVariable long file, HttpServletResponse response)
            throws IOException {
        Attachments.send(books.debitFile(actor, file), response);
    }

    @Operation(
            summary = "Takes back a file that the bank has refused",
            description = "Scope payments. Its invoices go into the next file.")
    @PostMapping("/direct-debits/{file}/reversal")
    List<ListedFile> takeBackFile(
            @AuthenticationPrincipal Actor actor, @PathVariable long file, @RequestBody FileReversal reversal) {
        debits.takeBack(actor.because(requireNonNullElse(reversal.reason(), "")), file);
        return debitFiles(actor);
    }

    @Operation(
            summary = "Books a camt.052, camt.053, camt.054 or pain.002 file, or a zip of such files",
            description = "Scope payments. Sending it again books nothing twice.")
    @PostMapping(
            path = "/bank-statements",
            consumes = {
                MediaType.APPLICATION_XML_VALUE,
                MediaType.TEXT_XML_VALUE,
                "application/zip",
                "application/x-zip-compressed",
                // So that MT940 and CSV are refused by name.
                MediaType.TEXT_PLAIN_VALUE,
                "text/csv",
                MediaType.APPLICATION_OCTET_STREAM_VALUE
            })
    StatementAnswer statement(@AuthenticationPrincipal Actor actor, HttpServletRequest request) throws IOException {
        var result = statements.take(actor, request.getInputStream());
        return new StatementAnswer(
                result.matched(),
                result.returned(),
                result.rejected(),
                result.unmatched(),
                result.duplicates(),
                result.skipped(),
                result.warnings().stream().map(Label::english).toList());
    }

    @Operation(
            summary = "The statements with their balances, newest first, and where the money of all entries is",
            description = "Scope payments.")
    @GetMapping("/bank-statements")
    BankAccounts statements(@AuthenticationPrincipal Actor actor) {
        var money = statements.reconciliation(actor);
        return new BankAccounts(
                statements.all(actor).stream()
                        .map(checked -> new StatementBalances(
                                checked.statement().account(),
                                checked.statement().title(),
                                checked.statement().lastDay().toString(),
                                checked.statement().opening().toString(),
                                checked.statement().closing().toString(),
                                checked.fault().map(Label::english).orElse(null)))
                        .toList(),
                money.assigned().toString(),
                money.waiting().toString(),
                money.setAside().toString(),
                money.charges().toString());
    }

    @Operation(
            summary = "What a customer owes: invoiced less paid, and negative for a credit",
            description = "Scope read.")
    @GetMapping("/customers/{customer}/balance")
    AccountBalance balance(@AuthenticationPrincipal Actor actor, @PathVariable String customer) {
        long id = customers.get(actor, customer).id();
        var account = receivables.of(actor, id);
        var plan = plans.of(actor, id);
        return new AccountBalance(
                account.balance().toString(),
                account.open().stream()
                        .map(claim -> new OpenInvoice(
                                claim.printedNumber(),
                                claim.open().toString(),
                                claim.dueOn().toString()))
                        .toList(),
                account.entries().stream()
                        .map(entry -> new AccountEntry(
                                entry.day().toString(),
                                Keywords.of(entry.kind()),
                                entry.amount().toString(),
                                entry.invoice() == 0 ? null : Claim.printed(entry.invoice())))
                        .toList(),
                plan.items().stream()
                        .filter(item -> !item.amount().isZero())
                        .map(item -> new Asked(
                                item.claim().printedNumber(),
                                Keywords.of(item.way()),
                                item.amount().toString(),
                                item.day().toString(),
                                CreditorReference.of(item.claim().invoice())))
                        .toList(),
                plan.debits().underWay().stream()
                        .map(debit -> new DebitUnderWay(
                                Claim.printed(debit.invoice()),
                                debit.amount().toString(),
                                debit.day().toString()))
                        .toList());
    }
}
