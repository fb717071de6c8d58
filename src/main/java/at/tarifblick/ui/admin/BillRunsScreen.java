package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.BillingSchedule;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.control.Level;
import at.tarifblick.metering.Months;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.LongWork;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.time.YearMonth;

@Route(value = "admin/bill-runs", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class BillRunsScreen extends Screen {
    private static final int FAILURES_SHOWN = 100;

    private final BillRuns runs;
    private final BillingSchedule schedule;
    private final Invoices invoices;
    private final IndexAdjustments index;
    private final Months months;
    private final Div billed = Blocks.div("stack");

    BillRunsScreen(BillRuns runs, BillingSchedule schedule, Invoices invoices, IndexAdjustments index, Months months) {
        super(Page.BILL_RUNS);
        this.runs = runs;
        this.schedule = schedule;
        this.invoices = invoices;
        this.index = index;
        this.months = months;
    }

    @Override
    protected void draw() {
        var actor = Viewer.actor();
        var month = Fields.pastMonth(t("common.month"), months.running());
        var work = new LongWork();
        var preview = Blocks.primary(t("admin.bills.preview"), () -> {
            var chosen = month.getValue();
            work.start(
                    t("admin.bills.previewing"),
                    progress -> runs.preview(actor, chosen, progress),
                    result -> previewed(work, chosen, result));
        });
        var scheduled = schedule.afterDays()
                .map(days -> t("admin.bills.scheduled", days))
                .orElse(t("admin.bills.unscheduled"));
        add(
                Blocks.card(
                        t("admin.bills.close"), Blocks.quiet(scheduled), Blocks.div("filters", month, preview), work),
                billed,
                new IndexCard(index).draw());
        drawBilled();
    }

    private Component previewed(LongWork work, YearMonth month, BillRuns.Result result) {
        var view = result(
                result.invoices() == 0
                        ? t("admin.bills.nothing", month)
                        : t("admin.bills.would-issue", result.invoices(), Phrase.total(result.total()), month),
                result);
        if (result.invoices() > 0) {
            view.add(Blocks.div(
                    "actions",
                    Blocks.primary(
                            t("admin.bills.issue"),
                            () -> new Confirmation(
                                            t("admin.bills.issue"),
                                            Blocks.paragraph(t("admin.bills.issue-text", month)))
                                    .ask(
                                            t("admin.bills.issue"),
                                            actor -> work.start(
                                                    t("admin.bills.running"),
                                                    progress -> runs.run(actor, month, progress),
                                                    issued -> {
                                                        drawBilled();
                                                        return result(
                                                                t(
                                                                        "admin.bills.issued",
                                                                        issued.invoices(),
                                                                        Phrase.total(issued.total()),
                                                                        month),
                                                                issued);
                                                    }),
                                            () -> {}))));
        }
        return view;
    }

    private static Div result(String summary, BillRuns.Result result) {
        var view = Blocks.div("stack", Blocks.callout(Level.FINE, summary, ""));
        result.warnings().forEach(warning -> view.add(Blocks.callout(Level.NEAR, t(warning), "")));
        if (!result.failures().isEmpty()) {
            var table = new DataTable(t("invoice.customer"), t("admin.imports.cause"));
            result.failures().stream()
                    .limit(FAILURES_SHOWN)
                    .forEach(failure -> table.row(failure.customer(), failure.cause()));
            view.add(
                    Blocks.callout(
                            Level.REACHED,
                            t("admin.bills.failures", result.failures().size()),
                            ""),
                    table);
        }
        return view;
    }

    private void drawBilled() {
        var totals = invoices.monthTotals(Viewer.actor());
        var table = new DataTable(
                        t("common.month"),
                        t("nav.invoices"),
                        t("invoices.paid"),
                        t("bill.total"),
                        t("admin.bills.export"))
                .figuresFrom(1);
        totals.forEach(month -> table.row(
                month.month(),
                month.invoices(),
                month.paid(),
                Phrase.total(month.total()),
                Blocks.download("CSV", "admin/invoices/" + month.month())));
        Blocks.replace(
                billed,
                totals.isEmpty()
                        ? Blocks.empty(t("invoices.none"), t("admin.bills.none-text"))
                        : Blocks.card(t("admin.bills.billed"), table));
    }
}
