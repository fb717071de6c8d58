package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.arrears.Dunning;
import at.tarifblick.contract.Subscription;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.PlanSentences;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Row;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;

/** What the overview says of a customer's invoices. */
@SpringComponent
public class InvoiceSummaries {
    /** Its row has the last invoice, or all that is overdue. It is absent before the first invoice. */
    public record Summary(Optional<Component> row, Optional<Arrears> arrears) {
        private static final Summary NONE = new Summary(Optional.empty(), Optional.empty());
    }

    private final Receivables receivables;
    private final PaymentPlans plans;
    private final Dunning dunning;
    private final Clock clock;

    InvoiceSummaries(Receivables receivables, PaymentPlans plans, Dunning dunning, Clock clock) {
        this.receivables = receivables;
        this.plans = plans;
        this.dunning = dunning;
        this.clock = clock;
    }

    /** A line's own user is told nothing. */
    public Summary of(Subscription line) {
        if (!Viewer.decides()) {
            return Summary.NONE;
        }
        var claims = receivables.of(Viewer.actor(), line.customerId()).claims();
        var last = claims.stream()
                .filter(Claim::stands)
                .max(Comparator.comparing(Claim::month).thenComparingLong(Claim::invoice));
        if (last.isEmpty()) {
            return Summary.NONE;
        }
        var plan = claims.stream().anyMatch(Claim::isOpen)
                ? Optional.of(plans.of(Viewer.actor(), line.customerId()))
                : Optional.<PaymentPlan>empty();
        var arrears = plan.flatMap(open -> arrearsOf(line.customerId(), open));
        var row = arrears.map(owed -> overdueRow(owed, line.id()))
                .orElseGet(() -> lastRow(last.get(), InvoiceState.of(last.get(), plan, today()), line.id()));
        return new Summary(Optional.of(row), arrears);
    }

    Optional<Arrears> arrearsOf(long customerId, PaymentPlan plan) {
        return plans.sentences(plan).transfers().stream()
                .filter(PlanSentences.Transfer::overdue)
                .findFirst()
                .map(overdue -> new Arrears(
                        overdue.amount(),
                        overdue.items().size(),
                        overdue.day(),
                        dunning.lastStep(Viewer.actor(), customerId).isPresent(),
                        dunning.coming(Viewer.actor(), customerId)));
    }

    LocalDate today() {
        return BillingTime.day(clock.instant());
    }

    private static Component overdueRow(Arrears owed, long lineId) {
        var row = Row.of(Viewer.texts().count("invoices.overdue-count", owed.invoices()))
                .note(
                        owed.coming().isEmpty()
                                ? t("invoices.due-since", Viewer.formats().day(owed.since()))
                                : owed.consequence())
                .figure(Viewer.formats().money(owed.amount()))
                .leadingTo(Page.INVOICES.path(lineId));
        row.addClassNames("near", "toned");
        return row;
    }

    private static Component lastRow(Claim claim, InvoiceState state, long lineId) {
        return Row.of(t("invoices.of-month", Viewer.formats().monthName(claim.month())))
                .note(state.note().isEmpty() ? state.badge() : state.note())
                .figure(t(Phrase.total(claim.total())))
                .leadingTo(Page.invoice(lineId, claim.invoice()));
    }
}
