package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Comparisons;
import at.tarifblick.advice.Forecasts;
import at.tarifblick.advice.Surprises;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.billing.Invoices;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.LimitGauge;
import at.tarifblick.ui.components.WhyHigher;
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.refills.RefillOffers;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@Route(value = "line/:id", layout = Shell.class)
@PermitAll
public class OverviewScreen extends LineScreen {
    private final Dunning dunning;
    private final Forecasts forecasts;
    private final Advice advice;
    private final Surprises surprises;
    private final Invoices invoices;
    private final NetworkStates network;
    private final Set<String> opened = new HashSet<>();

    OverviewScreen(
            Lines lines,
            Forecasts forecasts,
            RefillOffers offers,
            PackOffers packs,
            Comparisons comparisons,
            Surprises surprises,
            Invoices invoices,
            NetworkStates network,
            Dunning dunning) {
        super(Page.OVERVIEW, lines);
        this.dunning = dunning;
        this.forecasts = forecasts;
        advice = new Advice(this, offers, packs, comparisons);
        this.surprises = surprises;
        this.invoices = invoices;
        this.network = network;
    }

    @Override
    protected void drawHead(Div head) {
        head.add(monthSwitch());
    }

    @Override
    protected void draw() {
        var status = status();
        var month = lines.months().records(status);
        var forecast = forecasts.of(status, month);
        var alerts = new ArrayList<>(Alerts.of(status, network));
        if (Viewer.decides() && status.current() && !subscription().suspended()) {
            dunning.lastStep(Viewer.actor(), subscription().customerId())
                    .ifPresent(step -> alerts.add(new Alerts.Alert(
                            Level.NEAR,
                            t("payments.overdue"),
                            "",
                            Blocks.linkButton(t("nav.invoices"), Page.INVOICES.path(status)))));
        }
        add(Glance.of(status, forecast, opened), advice.of(status, forecast, alerts));
        Siblings.of(lines, status).ifPresent(this::add);
        add(Blocks.div("pair", costs(status), limits(status)));
        add(
                status.sums().erased()
                        ? Blocks.empty(t("charges.erased"), t("charges.erased-text"))
                        : DayChart.of(month, forecast));
    }

    private Component costs(MonthStatus status) {
        var words = Viewer.words(status.tariff());
        var formats = Viewer.formats();
        var bill = status.balance().bill();
        var card = Blocks.card(Headline.nameOfTotal(status));
        var facts = Blocks.div(
                "facts",
                bill.lines().stream()
                        .map(line -> Blocks.fact(words.line(line, status.terms()), formats.money(line.amount()))));
        var total = Blocks.fact(t("bill.total"), t(Phrase.total(bill.total())));
        total.addClassName("total");
        facts.add(total);
        card.add(
                facts,
                Blocks.quiet(
                        t("overview.vat", bill.vat().cents() < 0 ? bill.vat().negated() : bill.vat())));
        differingInvoice(status).ifPresent(card::add);
        var credit = status.tariff().included().credit();
        if (credit != null && !status.over()) {
            card.add(Blocks.quiet(t("overview.credit", credit.minutes(), credit.amount())));
        }
        if (!status.balance().tally().waived().isZero()) {
            card.add(Blocks.quiet(
                    t("bill.waived", status.balance().tally().waived().payable())));
        }
        if (bill.lines().size() > 1 && !Viewer.actor().isStaff()) {
            card.add(WhyHigher.onTap(() -> WhyHigher.of(status, surprises.of(status))));
        }
        long id = status.subscription().id();
        card.add(
                status.balance().tally().charged().isZero()
                        ? Blocks.link(t("overview.to-charges"), Page.charges(id, status.month()))
                        : Blocks.link(t("overview.to-extra"), Page.extraCharges(id, status.month())));
        return card;
    }

    /** Late usage makes a month differ from its own invoice, and the next month from that one's. */
    private Optional<Component> differingInvoice(MonthStatus status) {
        if (status.current() || !Viewer.decides()) {
            return Optional.empty();
        }
        return invoices.ofCustomer(Viewer.actor(), subscription().customerId()).stream()
                .filter(invoice -> invoice.stands() && invoice.month().equals(status.month()))
                .flatMap(invoice -> invoice.document().sections().stream()
                        .filter(section ->
                                section.subscriptionId() == subscription().id()
                                        && !section.total()
                                                .equals(status.balance().bill().total()))
                        .map(section -> t("overview.invoiced", invoice.printedNumber(), Phrase.total(section.total()))))
                .findFirst()
                .map(Blocks::quiet);
    }

    private static Component limits(MonthStatus status) {
        var card = Blocks.card(t("overview.limits"));
        Stream.of(Limit.values())
                .forEach(limit -> card.add(LimitGauge.of(status, LimitStanding.of(status, limit), true)));
        card.add(Blocks.link(
                t("overview.to-limits"),
                Page.COST_CONTROL.path(status.subscription().id())));
        return card;
    }
}
