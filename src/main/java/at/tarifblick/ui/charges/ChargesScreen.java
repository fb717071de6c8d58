package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Objections;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.ChargeRow;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.StatementLinks;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.invoices.ObjectionDialog;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.ChargeKind;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

@Route(value = "line/:id/charges", layout = Shell.class)
@PermitAll
public class ChargesScreen extends LineScreen {
    private static final String ALL = "";

    private final Statements statements;
    private final Objections objections;
    private final Corrections corrections;
    private final Div results = Blocks.div("stack");
    /** Somebody's number, so it stays out of the URL. */
    private NumberSearch search = new NumberSearch("");

    ChargesScreen(Lines lines, Statements statements, Objections objections, Corrections corrections) {
        super(Page.CHARGES, lines);
        this.corrections = corrections;
        this.statements = statements;
        this.objections = objections;
    }

    /** A list that moves would close the row that is being read. */
    @Override
    protected boolean isLive() {
        return false;
    }

    @Override
    protected void drawHead(Div head) {
        head.add(monthSwitch());
    }

    @Override
    protected void draw() {
        var status = status();
        if (status.sums().erased()) {
            add(Blocks.empty(t("charges.erased"), t("charges.erased-text")));
            return;
        }

        add(filters(status), results, StatementLinks.of(subscription().id(), status.month()));
        add(Blocks.quiet(t("charges.rules")), freshness(status));
        drawResults(status);
    }

    private Statements.Filter filter() {
        return new Statements.Filter(
                parameter("service", Service.class).orElse(null),
                parameter("place", Statements.Place.class).orElse(Statements.Place.ANYWHERE),
                parameter("extra").isPresent());
    }

    private Component filters(MonthStatus status) {
        var filter = filter();
        var services = Stream.concat(
                        Stream.of(ALL),
                        status.tariff().services().stream().sorted().map(Keywords::of))
                .toList();
        var service = Fields.select(
                t("charges.service"), services, key -> t(key.equals(ALL) ? "charges.all" : "usage.services." + key));
        service.setValue(parameter("service").filter(services::contains).orElse(ALL));
        service.addValueChangeListener(change -> change("service", change.getValue()));
        var place = Fields.select(
                t("charges.place"), List.of(Statements.Place.values()), choice -> t("charges.place", choice));
        place.setValue(filter.place());
        place.addValueChangeListener(change -> change("place", Keywords.of(change.getValue())));
        var extra = new Checkbox(t("charges.only-extra"), filter.onlyExtra());
        extra.addValueChangeListener(change -> change("extra", change.getValue() ? "true" : ""));
        var filters = Blocks.div("filters", service, place);
        var number = Fields.text(t("charges.find"), 40);
        number.setValue(search.typed());
        number.setClearButtonVisible(true);
        number.setClassName("find");
        number.setValueChangeMode(ValueChangeMode.LAZY);
        number.addValueChangeListener(change -> {
            search = new NumberSearch(change.getValue());
            change("page", "");
        });
        filters.add(number, extra);
        return filters;
    }

    private void change(String name, String value) {
        remember(Page.CHARGES.path(subscription().id()), name, value);
        drawResults(status());
    }

    private void drawResults(MonthStatus status) {
        var actor = Viewer.actor();
        long id = subscription().id();
        var kind = parameter("kind");
        var found = statements.matching(actor, id, status.month(), filter()).reversed().stream()
                .filter(search)
                .filter(line ->
                        kind.map(ChargeKind.of(line.usage()).key()::equals).orElse(true))
                .toList();
        results.removeAll();
        if (kind.isPresent()) {
            results.add(Blocks.div(
                    "actions",
                    new Span(
                            found.isEmpty()
                                    ? ""
                                    : t(ChargeKind.of(found.getFirst().usage()))),
                    Blocks.link(t("charges.show-all"), Page.charges(id, status.month()))));
        }
        var rows = DataDay.rowsOf(found);
        var page = rows.stream()
                .skip((long) pageNumber() * Statements.PAGE)
                .limit(Statements.PAGE)
                .toList();
        if (page.isEmpty()) {
            boolean unfiltered = filter().equals(Statements.Filter.ALL)
                    && kind.isEmpty()
                    && search.typed().isBlank();
            results.add(
                    Blocks.empty(t("charges.empty"), t(unfiltered ? "charges.empty-month" : "charges.empty-filter")));
            return;
        }
        var words = Viewer.words(status.tariff());
        var invoice = objections.contestable(actor, id, status.month());
        var list = Blocks.div("card charges");
        LocalDate day = null;
        for (var row : page) {
            var start = row.getFirst().usage().start();
            if (!BillingTime.day(start).equals(day)) {
                day = BillingTime.day(start);
                list.add(new H2(Viewer.formats().weekday(day)));
            }
            list.add(
                    row.size() == 1
                            ? row(row.getFirst(), words, invoice)
                            : new DataDay(row, words, line -> row(line, words, invoice)));
        }
        var sums = Statements.Sums.of(found);
        results.add(sums(sums, words));
        CountedNote.of(status, sums).ifPresent(results::add);
        results.add(list, pager(Page.CHARGES.path(id), rows.size() > (pageNumber() + 1) * Statements.PAGE));
    }

    private Component row(Statements.Line line, TariffWords words, Optional<Invoice> contestable) {
        long id = subscription().id();
        var usage = line.usage();
        var row = Subject.mark(
                new ChargeRow(line, words),
                Phrase.of("usage.service", usage.service()).then(texts -> texts.show(usage.start())));
        contestable
                .filter(open -> !line.charge().amount().isZero())
                .ifPresent(open -> row.offer(Blocks.button(
                        t("invoices.object-charge"),
                        () -> ObjectionDialog.open(this, objections, open, id, usage.id()))));
        if (Viewer.actor().isStaff()) {
            row.offer(Blocks.button(
                    t("correction.record"),
                    () -> CorrectionDialog.open(
                            corrections, id, t("correction.record"), RecordChoices.of(usage), this::finish)));
        }
        return row;
    }

    private static Component sums(Statements.Sums sums, TariffWords words) {
        var formats = Viewer.formats();
        var strip = Blocks.div(
                "sums",
                Blocks.fact(
                        t("charges.sum.charged"), formats.money(sums.charged().payable())),
                Blocks.fact(t("charges.sum.records"), formats.number(sums.records())));
        if (sums.seconds() > 0) {
            strip.add(Blocks.fact(t("charges.sum.time"), formats.clock(sums.seconds())));
        }
        if (sums.messages() > 0) {
            strip.add(Blocks.fact(t("charges.sum.messages"), formats.number(sums.messages())));
        }
        if (sums.bytes() > 0) {
            strip.add(Blocks.fact(t("charges.sum.data"), words.usedVolume(sums.bytes() * Volume.BYTE)));
        }
        strip.getElement().setAttribute("role", "status");
        return strip;
    }
}
