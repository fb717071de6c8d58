package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.ChargeRow;
import at.tarifblick.ui.components.Chips;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.StatementLinks;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.ChargeKind;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A month's usage: a chart by day, chips to filter by, and each charge as a row that opens its explanation. */
@Route(value = "line/:id/charges", layout = Shell.class)
@PermitAll
public class ChargesScreen extends LineScreen {
    private final Statements statements;
    private final ChargeSheets sheets;
    private final Div figures = Blocks.div("month-figures");
    private final Div list = Blocks.div("stack charges");

    /** Somebody's number, so it stays out of the URL. */
    private NumberSearch search = new NumberSearch("");

    ChargesScreen(Lines lines, Statements statements, ChargeSheets sheets) {
        super(Page.CHARGES, lines);
        this.statements = statements;
        this.sheets = sheets;
    }

    /** A list that moves would take away the row that is being tapped. */
    @Override
    protected boolean isLive() {
        return false;
    }

    @Override
    protected void draw() {
        var status = status();
        var head = Blocks.div(
                "card-head",
                monthSwitch(),
                Blocks.link(t("charges.year"), YearScreen.address(subscription().id())));
        if (status.sums().erased()) {
            add(Blocks.div("card month-card", head), Blocks.empty(t("charges.erased"), t("charges.erased-text")));
            return;
        }
        var top = Blocks.div("stack", Blocks.div("card month-card", head, figures), chips(status));
        if (parameter("find").isPresent()) {
            top.add(searchField(status));
        } else {
            search = new NumberSearch("");
        }
        add(Blocks.div("pair usage", top, list));
        drawResults(status);
    }

    private Statements.Filter filter() {
        return new Statements.Filter(
                parameter("service", Service.class).orElse(null),
                parameter("place", Statements.Place.class).orElse(Statements.Place.ANYWHERE),
                parameter("extra").isPresent());
    }

    private Component chips(MonthStatus status) {
        var filter = filter();
        var all = Page.charges(subscription().id(), status.month());
        var chips = new Chips(t("charges.filter"));
        chips.add(
                t("charges.all"),
                all,
                filter.equals(Statements.Filter.ALL) && parameter("find").isEmpty());
        chips.add(t("charges.only-extra"), all + "&extra=true", filter.onlyExtra());
        chips.add(t("charges.place.abroad"), all + "&place=abroad", filter.place() == Statements.Place.ABROAD);
        if (filter.place() == Statements.Place.HOME) {
            chips.add(t("charges.place.home"), all + "&place=home", true);
        }
        status.tariff().services().stream()
                .filter(service -> service == filter.service()
                        || EnumSet.of(Service.CALL, Service.SMS, Service.DATA).contains(service))
                .sorted()
                .forEach(service -> chips.add(
                        t("usage.services", service),
                        all + "&service=" + Keywords.of(service),
                        service == filter.service()));
        chips.add(t("charges.find"), all + "&find=true", parameter("find").isPresent());
        return chips;
    }

    private Component searchField(MonthStatus status) {
        var number = Fields.text(t("common.number"), 40);
        number.setValue(search.typed());
        number.setClearButtonVisible(true);
        number.setValueChangeMode(ValueChangeMode.LAZY);
        number.addValueChangeListener(change -> {
            search = new NumberSearch(change.getValue());
            remember(Page.CHARGES.path(subscription().id()), "page", "");
            drawResults(status);
        });
        return number;
    }

    private void drawResults(MonthStatus status) {
        long id = subscription().id();
        var kind = parameter("kind");
        var found = statements.matching(Viewer.actor(), id, status.month(), filter()).reversed().stream()
                .filter(search)
                .filter(line ->
                        kind.map(ChargeKind.of(line.usage()).key()::equals).orElse(true))
                .toList();
        figures.removeAll();
        list.removeAll();
        var rows = DataDay.rowsOf(found);
        var page = rows.stream()
                .skip((long) pageNumber() * Statements.PAGE)
                .limit(Statements.PAGE)
                .toList();
        boolean unfiltered = filter().equals(Statements.Filter.ALL)
                && kind.isEmpty()
                && search.typed().isBlank();
        if (page.isEmpty()) {
            list.add(Blocks.empty(t("charges.empty"), t(unfiltered ? "charges.empty-month" : "charges.empty-filter")));
        } else {
            var sums = Statements.Sums.of(found);
            var summary = Blocks.quiet(
                    unfiltered ? ofTheMonth(status, sums) : DayChart.describe(sums, Viewer.words(status.tariff())));
            summary.getElement().setAttribute("role", "status");
            figures.add(DayChart.of(status.terms(), heightFor(sums), found, List.of()), summary);
            kind.ifPresent(any -> list.add(Blocks.quiet(
                    t("charges.only", t(ChargeKind.of(found.getFirst().usage()))))));
            drawDays(status, page);
            list.add(pager(Page.CHARGES.path(id), rows.size() > (pageNumber() + 1) * Statements.PAGE));
            CountedNote.of(status, sums).filter(note -> !unfiltered).ifPresent(list::add);
        }
        list.add(StatementLinks.of(id, status.month()), Blocks.quiet(t("charges.rules")), freshness(status));
    }

    /** The whole month has the overview's figures, so that one quantity is one figure. */
    private static String ofTheMonth(MonthStatus status, Statements.Sums sums) {
        var extra = sums.charged().isZero() ? "" : t("charges.extra", ChargeRow.inCents(sums.charged()));
        return Stream.of(CountedNote.used(status), extra)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private DayChart.Height heightFor(Statements.Sums sums) {
        if (filter().onlyExtra()) {
            return DayChart.Height.EUROS;
        }
        if (sums.bytes() > 0) {
            return DayChart.Height.DATA;
        }
        return sums.seconds() > 0 ? DayChart.Height.MINUTES : DayChart.Height.MESSAGES;
    }

    private void drawDays(MonthStatus status, List<List<Statements.Line>> rows) {
        Function<Statements.Line, Component> single = line -> sheets.row(this, status, line);
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> BillingTime.day(row.getFirst().usage().start()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((day, ofDay) -> list.add(Row.group(
                        Viewer.recentDay(day, status).orElse(Viewer.formats().weekday(day)),
                        ofDay.stream()
                                .map(row -> row.size() == 1
                                        ? single.apply(row.getFirst())
                                        : DataDay.row(row, Viewer.words(status.tariff()), single)))));
    }
}
