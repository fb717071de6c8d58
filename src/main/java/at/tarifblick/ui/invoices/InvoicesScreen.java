package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.billing.Objection;
import at.tarifblick.billing.Objections;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What to do about money now, and then each invoice as a row. */
@Route(value = "line/:id/invoices", layout = Shell.class)
@PermitAll
public class InvoicesScreen extends LineScreen {
    private static final int PER_PAGE = 12;

    private final Receivables receivables;
    private final PaymentPlans plans;
    private final InvoiceSummaries summaries;
    private final NextPayment nextPayment;
    private final MandateRow mandate;
    private final AccountEntries entries;
    private final Objections objections;

    InvoicesScreen(
            Lines lines,
            Receivables receivables,
            PaymentPlans plans,
            InvoiceSummaries summaries,
            NextPayment nextPayment,
            MandateRow mandate,
            AccountEntries entries,
            Objections objections) {
        super(Page.INVOICES, lines);
        this.objections = objections;
        this.receivables = receivables;
        this.plans = plans;
        this.summaries = summaries;
        this.nextPayment = nextPayment;
        this.mandate = mandate;
        this.entries = entries;
    }

    @Override
    protected void draw() {
        var account = receivables.of(Viewer.actor(), subscription().customerId());
        var settings = Row.list(mandate.draw(this).stream());
        if (account.claims().isEmpty()) {
            add(Blocks.empty(t("invoices.none"), t("invoices.none-text")), settings);
            return;
        }
        var plan = plans.of(Viewer.actor(), subscription().customerId());
        settings.add(entries.row(this, account));
        var newestFirst = account.claims().stream()
                .sorted(Comparator.comparing(Claim::month)
                        .thenComparingLong(Claim::invoice)
                        .reversed())
                .toList();
        var raised = objections.ofCustomer(Viewer.actor(), subscription().customerId());
        var rows = newestFirst.stream()
                .skip((long) pageNumber() * PER_PAGE)
                .limit(PER_PAGE)
                .map(claim -> row(claim, plan, raised));
        var list = Blocks.div(
                "stack",
                Row.list(rows),
                pager(Page.INVOICES.path(subscription().id()), newestFirst.size() > (pageNumber() + 1) * PER_PAGE),
                settings);
        if (Viewer.actor().isStaff()) {
            list.add(entries.forStaff(this, account));
        }
        add(Blocks.div("pair", nextPayment.draw(subscription(), plan), list));
    }

    private Component row(Claim claim, PaymentPlan plan, List<Objection> newestFirst) {
        var objection = newestFirst.stream()
                .filter(each -> each.invoiceNumber() == claim.invoice())
                .findFirst()
                .map(last ->
                        t(last.answer().isPresent() ? "invoices.objection-answered" : "invoices.objection-pending"));
        var state = InvoiceState.of(claim, Optional.of(plan), summaries.today());
        return Row.of(Viewer.formats().month(claim.month()))
                .note(objection.orElse(""))
                .badge(state.level(), state.badge())
                .figure(t(Phrase.total(claim.total())))
                .leadingTo(Page.invoice(subscription().id(), claim.invoice()));
    }
}
