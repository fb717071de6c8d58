package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Subscription;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.invoices.InvoiceSummaries;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The overview of a customer with several lines: their total, and each line with any trouble marked. */
@Route(value = "line/:id/all", layout = Shell.class)
@PermitAll
public class AllLinesScreen extends LineScreen {
    private final Alerts alerts;
    private final InvoiceSummaries invoices;

    AllLinesScreen(Lines lines, Alerts alerts, InvoiceSummaries invoices) {
        super(Page.OVERVIEW, lines);
        this.alerts = alerts;
        this.invoices = invoices;
        addClassName("overview");
    }

    @Override
    protected boolean isAboutOneLine() {
        return false;
    }

    @Override
    protected void draw() {
        if (!Viewer.decides()) {
            throw new Unavailable();
        }
        var statuses = statusesBeside(lines, subscription());
        var summary = invoices.of(subscription());
        var urgent = new ArrayList<Alert>();
        var cards = Blocks.div("line-cards");
        for (var status : statuses) {
            var stop = alerts.stop(this, status, Optional.empty(), summary.arrears());
            var card = card(status, stop.isPresent());
            alerts.request(this, status).or(() -> stop).ifPresent(alert -> urgent.add(named(alert, status)));
            cards.add(card);
        }
        urgent.stream()
                .findFirst()
                .or(() ->
                        summary.arrears().map(owed -> owed.alert(subscription().id())))
                .ifPresent(alert -> add(Blocks.div("stack urgent", alert.draw())));
        add(total(lines.months().running(), statuses), cards);
        summary.row().map(Row::list).ifPresent(this::add);
    }

    /** The running month of each of the customer's running lines. */
    static List<MonthStatus> statusesBeside(Lines lines, Subscription line) {
        var running = lines.months().running();
        var all = lines.runningBeside(Viewer.actor(), line, running);
        var statuses = lines.months().findAll(all, running);
        return all.stream()
                .flatMap(each -> Stream.ofNullable(statuses.get(each.id())))
                .toList();
    }

    static Component total(YearMonth month, List<MonthStatus> statuses) {
        var sum =
                statuses.stream().map(status -> status.balance().bill().total()).reduce(Money.ZERO, Money::plus);
        return Blocks.div(
                "card lead",
                Blocks.quiet(t("overview.all-so-far", Viewer.formats().monthName(month))),
                Blocks.span("big", t(Phrase.total(sum))));
    }

    /** The alert and any sheet that it opens name the line, which is not this screen's own. */
    private static Alert named(Alert alert, MonthStatus status) {
        var line = status.subscription();
        var remedy = alert.remedy();
        if (remedy != null) {
            Subject.mark(remedy, texts -> line.number().national());
        }
        return line.suspended()
                ? alert
                : new Alert(alert.level(), line.name() + ": " + alert.title(), alert.text(), remedy);
    }

    private static Component card(MonthStatus status, boolean stopped) {
        var row = Row.of(status.subscription().name()).note(status.tariff().name());
        if (stopped) {
            row.badge(Level.REACHED, t("overview.stopped"));
        } else if (status.throttledKbit().isPresent()) {
            row.badge(Level.NEAR, t("overview.slowed"));
        }
        var card = Blocks.div(
                "card line-card",
                row.figure(t(Phrase.total(status.balance().bill().total()))).leadingTo(Page.OVERVIEW.path(status)));
        AllowanceStanding.main(status).ifPresent(main -> card.add(new MeterReading(status, main).gauge()));
        card.add(freshness(status));
        return card;
    }
}
