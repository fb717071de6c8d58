package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Subscription;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.BarChart;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Chips;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A line's last twelve months: what each cost, and how much was used. */
@Route(value = "line/:id/charges/year", layout = Shell.class)
@PermitAll
public class YearScreen extends LineScreen {
    private static final int MONTHS = 12;

    YearScreen(Lines lines) {
        super(Page.CHARGES, lines);
    }

    static String address(long subscriptionId) {
        return Page.CHARGES.path(subscriptionId) + "/year";
    }

    @Override
    public String getPageTitle() {
        return t("charges.year");
    }

    @Override
    protected Optional<String> parentAddress() {
        return Optional.of(Page.CHARGES.path(subscription().id()));
    }

    @Override
    protected String addressFor(Subscription other) {
        return address(other.id());
    }

    @Override
    protected void draw() {
        var last = lines.subscriptions()
                .sameLineIn(subscription(), lines.months().running())
                .nearestMonth(lines.months().running());
        var months = IntStream.range(0, MONTHS).mapToObj(last::minusMonths).toList();
        var statuses = months.stream()
                .flatMap(month -> lines.months().findOfLine(subscription(), month).stream())
                .filter(status -> status.subscription().runsIn(status.month())
                        && (status.sums().rated() > 0 || status.subscription().isOursIn(status.month())))
                .toList();
        boolean ofData = parameter("show").filter("data"::equals).isPresent();
        var chips = new Chips(t("charges.filter"));
        chips.add(t("overview.costs"), address(subscription().id()), !ofData);
        chips.add(t("usage.services.data"), address(subscription().id()) + "?show=data", ofData);
        var byMonth = statuses.stream().collect(Collectors.toMap(MonthStatus::month, status -> status));
        var bars = months.reversed().stream()
                .map(month -> bar(month, Optional.ofNullable(byMonth.get(month)), ofData))
                .toList();
        var title = t(ofData ? "charges.year-data" : "charges.year-costs");
        add(Blocks.div(
                "pair usage",
                Blocks.div("stack", Blocks.card(title, new BarChart(title, ofData ? "GB" : "€", bars)), chips),
                Row.list(statuses.stream().map(YearScreen::row))));
    }

    private static BarChart.Bar bar(YearMonth month, Optional<MonthStatus> status, boolean ofData) {
        double height = status.map(shown -> ofData
                        ? (double) shown.balance().tally().data()
                                / (shown.tariff().megabytesPerGigabyte() * Volume.MB)
                        : shown.balance().bill().total().euros().doubleValue())
                .orElse(0.0);
        return new BarChart.Bar(
                Viewer.formats().shortMonth(month),
                Viewer.formats().month(month),
                height,
                0,
                status.map(shown -> ofData ? CountedNote.used(shown) : total(shown))
                        .orElse(""));
    }

    private static Component row(MonthStatus status) {
        return Row.of(
                        status.current()
                                ? t("overview.so-far", Viewer.formats().monthName(status.month()))
                                : Viewer.formats().month(status.month()))
                .note(CountedNote.used(status))
                .figure(total(status))
                .leadingTo(Page.charges(status.subscription().id(), status.month()));
    }

    private static String total(MonthStatus status) {
        return t(Phrase.total(status.balance().bill().total()));
    }
}
