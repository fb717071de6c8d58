package at.tarifblick.corrections;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.Cancellations;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.InvoiceDocument;
import at.tarifblick.billing.Invoices;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.Withdrawals;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.metering.RecordCorrections;
import at.tarifblick.metering.TrialRating;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Splits the corrections that reach many customers into steps. One that was cut off goes on when it is asked for again. */
@Component
class WideSteps {
    /** What is done after the last step is not tried in a preview. */
    record Plan(List<Step> steps, Runnable afterwards) {}

    private final ManualEntries entries;
    private final ImportLog imports;
    private final RecordCorrections records;
    private final Invoices invoices;
    private final Cancellations cancellations;
    private final Subscriptions subscriptions;
    private final Withdrawals withdrawals;
    private final Tariffs tariffs;
    private final TrialRating trial;
    private final Audit audit;

    WideSteps(
            ImportLog imports,
            RecordCorrections records,
            Invoices invoices,
            Cancellations cancellations,
            Subscriptions subscriptions,
            Withdrawals withdrawals,
            Tariffs tariffs,
            TrialRating trial,
            Audit audit,
            ManualEntries entries) {
        this.trial = trial;
        this.entries = entries;
        this.imports = imports;
        this.records = records;
        this.invoices = invoices;
        this.cancellations = cancellations;
        this.subscriptions = subscriptions;
        this.withdrawals = withdrawals;
        this.tariffs = tariffs;
        this.audit = audit;
    }

    Plan of(Actor actor, Correction.Wide correction) {
        return switch (correction) {
            case Correction.ReverseImport it -> reverse(actor, it.importId());
            case Correction.CancelInvoice it -> cancel(actor, invoices.get(actor, it.invoice()));
            case Correction.CancelRun it ->
                new Plan(
                        cancel(actor, invoices.ofMonth(actor, it.month())),
                        () -> cancellations.releaseIfUnbilled(actor, it.month()));
            case Correction.UnmarkPayment it ->
                new Plan(
                        List.of(new Step(
                                List.of(), null, () -> Effect.of(entries.markUnpaid(actor, it.invoice()) ? 1 : 0))),
                        () -> {});
            case Correction.MendTariff it -> mend(actor, it);
            case Correction.WithdrawIndexChange it -> withdrawIndexChange(actor, it.from());
        };
    }

    private Plan reverse(Actor actor, long id) {
        var run = imports.get(actor, id);
        if (!run.canBeTakenBack()) {
            throw new Refused(run.kind() == FileKind.USAGE ? "import-untracked" : "import-of-customers");
        }
        var ids = imports.idsOf(actor, id);
        var steps = records.subscribersOf(actor, ids).stream()
                .map(number -> new Step(
                        List.of(number),
                        Phrase.of("correction.said.reverse-import"),
                        () -> Effect.of(records.takeBack(actor, ids, number))))
                .toList();
        return new Plan(steps, () -> {
            if (!steps.isEmpty()) {
                audit.change(actor, Phrase.of("audit.import-reversed", Long.toString(id)));
            }
            imports.markReversed(actor, id);
        });
    }

    private Plan cancel(Actor actor, Invoice invoice) {
        actor.requireAdministrator();
        if (!invoice.stands()) {
            throw new Refused("invoice-cancelled", invoice.printedNumber());
        }
        return new Plan(
                cancel(actor, Stream.of(invoice)), () -> cancellations.releaseIfUnbilled(actor, invoice.month()));
    }

    private List<Step> cancel(Actor actor, Stream<Invoice> all) {
        return all.filter(Invoice::stands)
                .map(invoice -> cancel(actor, invoice.number(), Money::negated))
                .toList();
    }

    /** The change in what the customer pays is worked out from the invoice's total. */
    private Step cancel(Actor actor, long number, UnaryOperator<Money> change) {
        return new Step(
                List.of(),
                null,
                () -> cancellations
                        .cancel(actor, number)
                        .map(total -> new Effect(1, change.apply(total), false))
                        .orElse(Effect.NONE));
    }

    List<Phrase> edits(Actor actor, Correction.MendTariff version) {
        actor.requireAdministrator();
        return tariffs.editsOf(version.tariff(), version.validFrom()).stream()
                .map(edit -> Phrase.of("correction.edit", edit.key(), orDash(edit.before()), orDash(edit.after())))
                .toList();
    }

    private static String orDash(String value) {
        return value.isEmpty() ? "–" : value;
    }

    /** Its effect is that of the edit, as the cancelled months are billed again: 10.00 less for a fee mended from 29.90 to 19.90. */
    private Plan mend(Actor actor, Correction.MendTariff version) {
        actor.requireAdministrator();
        tariffs.reload();
        var months = tariffs.billedBy(version.tariff(), version.validFrom());
        if (months.isEmpty()) {
            throw new Refused("version-unbilled", version.tariff(), version.validFrom());
        }
        if (!tariffs.isMended(version.tariff(), version.validFrom())) {
            throw new Refused("version-unchanged", version.tariff(), version.validFrom());
        }
        var mended = tariffs.withMended(version.tariff(), version.validFrom());
        var steps = months.stream()
                .flatMap(month -> invoices.ofMonth(actor, month))
                .filter(Invoice::stands)
                .flatMap(invoice -> billAgain(actor, invoice, version, mended).stream())
                .toList();
        return new Plan(steps, () -> {
            months.forEach(month -> tariffs.release(month, version.tariff()::equals));
            audit.change(actor, Phrase.of("audit.tariff-mended", version.tariff(), version.validFrom()));
        });
    }

    /** Absent where none of the invoice's lines had the tariff. */
    private Optional<Step> billAgain(Actor actor, Invoice invoice, Correction.MendTariff version, Catalog mended) {
        var month = invoice.month();
        var ids = invoice.document().sections().stream()
                .map(InvoiceDocument.Section::subscriptionId)
                .filter(id -> subscriptions
                        .get(actor, id)
                        .contract()
                        .tariffIdIn(month)
                        .equals(version.tariff()))
                .toList();
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        if (invoice.erased()) {
            throw new Refused("month-erased", month);
        }
        return Optional.of(cancel(
                actor,
                invoice.number(),
                total -> ids.stream()
                        .map(id -> subscriptions.get(actor, id))
                        .filter(line -> line.billable().allows(month))
                        .map(line -> trial.change(line, month, mended, YearMonth.from(version.validFrom())))
                        .reduce(Money.ZERO, Money::plus)));
    }

    private Plan withdrawIndexChange(Actor actor, YearMonth from) {
        Predicate<ContractEvent> isChange = event -> event instanceof ContractEvent.MonthlyFeeSet
                && BillingTime.month(event.at()).equals(from);
        var steps = subscriptions
                .all(actor)
                .filter(line -> line.contract().events().stream().anyMatch(isChange)
                        && line.numbers().in(from).subscriptionId() == line.id()
                        && subscriptions.history(actor, line.id()).stream().anyMatch(own -> isChange.test(own.event())))
                .map(line -> new Step(
                        List.of(line.number()), Phrase.of("correction.said.withdraw-index-change", from), () -> {
                            subscriptions.history(actor, line.id()).stream()
                                    .filter(recorded -> isChange.test(recorded.event()))
                                    .forEach(recorded -> withdrawals.withdraw(actor, line.id(), recorded.id()));
                            return Effect.of(1);
                        }))
                .toList();
        return new Plan(steps, () -> {});
    }
}
