package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Totals;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.BillingSchedule;
import at.tarifblick.billing.BillingStart;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Obstacles;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.contract.Customers;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.money.Money;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.LongWork;
import at.tarifblick.ui.payments.DebitFileOffer;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

@Route(value = "admin/bill-runs", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class BillRunsScreen extends Screen {
    private static final int FAILURES_SHOWN = 100;

    private final BillRuns runs;
    private final BillingSchedule schedule;
    private final Invoices invoices;
    private final IndexAdjustments index;
    private final Months months;
    private final BillingStart start;
    private final Obstacles obstacles;
    private final Customers customers;
    private final Corrections corrections;
    private final DebitFileOffer debitFiles;

    BillRunsScreen(
            BillRuns runs,
            BillingSchedule schedule,
            Invoices invoices,
            IndexAdjustments index,
            Months months,
            BillingStart start,
            Obstacles obstacles,
            Customers customers,
            Corrections corrections,
            DebitFileOffer debitFiles) {
        super(Page.BILL_RUNS);
        this.debitFiles = debitFiles;
        this.start = start;
        this.obstacles = obstacles;
        this.customers = customers;
        this.corrections = corrections;
        this.runs = runs;
        this.schedule = schedule;
        this.invoices = invoices;
        this.index = index;
        this.months = months;
    }

    @Override
    protected void draw() {
        var actor = Viewer.actor();
        if (start.firstMonth().isEmpty() && invoices.monthTotals(actor).isEmpty()) {
            add(
                    Blocks.card(
                            t("admin.bills.first-month"),
                            Blocks.paragraph(t("admin.bills.first-month-text")),
                            Blocks.div(
                                    "actions", Blocks.primary(t("admin.bills.set-first-month"), this::askFirstMonth))),
                    billed(),
                    new IndexCard(index, corrections, this).draw());
            return;
        }
        var month = Fields.pastMonth(t("common.month"), months.running());
        var work = new LongWork();
        month.addValueChangeListener(change -> work.forget());
        var preview = Blocks.primary(t("admin.bills.preview"), () -> preview(work, month.getValue()));
        var scheduled = schedule.afterDays()
                .map(days -> t("admin.bills.scheduled", days))
                .orElse(t("admin.bills.unscheduled"));
        add(
                Blocks.card(
                        t("admin.bills.close"), Blocks.quiet(scheduled), Blocks.div("filters", month, preview), work),
                billed(),
                Blocks.card(
                        t("admin.bills.first-month"),
                        Blocks.paragraph(start.firstMonth()
                                .map(first -> t("admin.bills.first-month-is", first))
                                .orElse(t("admin.bills.first-month-text"))),
                        start.isConfigured()
                                ? Blocks.quiet(t("admin.bills.first-month-configured"))
                                : Blocks.div(
                                        "actions",
                                        Blocks.button(t("admin.bills.set-first-month"), this::askFirstMonth))),
                new IndexCard(index, corrections, this).draw());
    }

    private void askFirstMonth() {
        var running = months.running();
        var month = Fields.month(
                t("common.month"),
                running.minusYears(2),
                running.plusYears(1),
                start.firstMonth().orElse(running));
        new Confirmation(t("admin.bills.first-month"), Blocks.paragraph(t("admin.bills.first-month-text")), month)
                .ask(t("common.save"), actor -> start.set(actor, month.getValue()), done(t("common.saved")));
    }

    private void preview(LongWork work, YearMonth month) {
        var actor = Viewer.actor();
        work.start(
                t("admin.bills.previewing"),
                progress -> runs.preview(actor, month, BillRuns.Manner.STRICT, progress),
                result -> previewed(work, month, result));
    }

    private Component previewed(LongWork work, YearMonth month, BillRuns.Result result) {
        var view = result(
                result.invoices() == 0
                        ? t("admin.bills.nothing", month)
                        : said("admin.bills.would-issue", month, result.totals()),
                result);
        if (result.invoices() > 0) {
            view.add(new RunReview(customers, runs, month).draw(result.findings()));
        }
        if (!obstacles.ofOperator().isEmpty()) {
            view.add(Blocks.alert(Level.REACHED, t("admin.bills.stopped"), t("admin.bills.stopped-text")));
        } else if (result.invoices() > 0) {
            view.add(Blocks.div(
                    "actions", Blocks.primary(t("admin.bills.issue"), () -> issue(work, month, result.totals()))));
        }
        return view;
    }

    private void issue(LongWork work, YearMonth month, Totals shown) {
        new Confirmation(
                        t("admin.bills.issue"),
                        Blocks.paragraph(said("admin.bills.would-issue", month, shown)),
                        Blocks.paragraph(t("admin.bills.issue-text", month)))
                .ask(
                        t("admin.bills.issue"),
                        actor -> work.act(
                                t("admin.bills.running"),
                                progress -> runs.run(actor, month, BillRuns.Manner.STRICT, shown, progress),
                                issued -> LongWork.report(
                                        result(said("admin.bills.issued", month, issued.totals()), issued)),
                                () -> preview(work, month)),
                        () -> {});
    }

    private static String said(String key, YearMonth month, Totals totals) {
        return t(key, totals.count(), Phrase.total(totals.sum()), month);
    }

    private static Div result(String summary, BillRuns.Result result) {
        var view = Blocks.div("stack", Blocks.alert(Level.FINE, summary, ""));
        result.warnings().forEach(warning -> view.add(Blocks.alert(Level.NEAR, t(warning), "")));
        if (!result.failures().isEmpty()) {
            var table = new DataTable(t("invoice.customer"), t("admin.imports.cause"));
            result.failures().stream()
                    .limit(FAILURES_SHOWN)
                    .forEach(failure -> table.row(failure.customer(), failure.cause()));
            view.add(
                    Blocks.alert(
                            Level.REACHED,
                            t("admin.bills.failures", result.failures().size()),
                            ""),
                    table);
        }
        return view;
    }

    private Component billed() {
        var totals = new TreeMap<YearMonth, Invoices.MonthTotal>(Comparator.reverseOrder());
        invoices.monthsWithCreditNotes(Viewer.actor())
                .forEach(month -> totals.put(month, new Invoices.MonthTotal(month, 0, Money.ZERO, 0)));
        var standing = invoices.monthTotals(Viewer.actor());
        standing.forEach(total -> totals.put(total.month(), total));
        var table = new DataTable(
                        t("common.month"),
                        t("nav.invoices"),
                        t("invoices.paid"),
                        t("bill.total"),
                        t("admin.bills.export"))
                .figuresFrom(1);
        totals.values()
                .forEach(month -> table.row(
                        month.month(),
                        month.invoices(),
                        month.paid(),
                        Phrase.total(month.total()),
                        Blocks.download("CSV", "admin/invoices/" + month.month())));
        return totals.isEmpty()
                ? Blocks.empty(t("invoices.none"), t("admin.bills.none-text"))
                : Blocks.card(
                        t("admin.bills.billed"),
                        table,
                        Blocks.div(
                                "actions",
                                Stream.of(Blocks.button(t("correction.cancel-run"), () -> cancel(standing)))
                                        .filter(button -> !standing.isEmpty())));
    }

    private void cancel(List<Invoices.MonthTotal> standing) {
        var month = Fields.select(
                t("common.month"),
                standing.stream().map(Invoices.MonthTotal::month).toList(),
                Viewer.formats()::month);
        var offer = Blocks.div("stack", debitFiles.aboutMonths(List.of(month.getValue())));
        month.addValueChangeListener(
                change -> Blocks.replace(offer, debitFiles.aboutMonths(List.of(change.getValue()))));
        CorrectionDialog.open(
                corrections,
                0,
                t("correction.cancel-run"),
                List.of(CorrectionDialog.Choice.of(
                        "cancel-run", () -> new Correction.CancelRun(month.getValue()), month, offer)),
                this::finish);
    }
}
