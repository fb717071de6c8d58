package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecasts;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.Restriction;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.selfservice.Leaving;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.contract.WithdrawalRow;
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.refills.RefillOffers;
import at.tarifblick.ui.refills.RefillsScreen;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Tariff place: the tariff, and a row for each thing under it that is open to the viewer. */
@Route(value = "line/:id/tariff", layout = Shell.class)
@PermitAll
public class TariffScreen extends LineScreen {
    private final TariffChanges changes;
    private final Leaving leaving;
    private final Forecasts forecasts;
    private final RefillOffers refills;
    private final PackOffers packs;
    private final WithdrawalRow withdrawal;

    TariffScreen(
            Lines lines,
            TariffChanges changes,
            Leaving leaving,
            Forecasts forecasts,
            RefillOffers refills,
            PackOffers packs,
            WithdrawalRow withdrawal) {
        super(Page.TARIFF, lines);
        this.changes = changes;
        this.leaving = leaving;
        this.forecasts = forecasts;
        this.refills = refills;
        this.packs = packs;
        this.withdrawal = withdrawal;
    }

    @Override
    protected void draw() {
        var status = status();
        var own = Blocks.div("stack", card(status));
        var more = Blocks.div("stack");
        if (status.isActive() && Page.REFILLS.isOpenTo(Viewer.actor()) && RefillsScreen.hasContent(status)) {
            own.add(Row.group(t("tariff.book"), offers(status)));
        }
        if (isInService()) {
            more.add(Row.group(
                    t("tariff.settings"),
                    Stream.of(
                            link(Page.COST_CONTROL, restrictions(activeStatus())),
                            link(Page.ROAMING, t("tariff.abroad-note")))));
        }
        if (Page.CONTRACT.isOpenTo(Viewer.actor())) {
            more.add(Row.group(t("nav.contract"), contract(status)));
        }
        add(Blocks.div("pair", own, more));
    }

    private Component card(MonthStatus status) {
        var head = Blocks.div("card-head", new H2(status.tariff().name()));
        var card = Blocks.div(
                "card tariff-card",
                Blocks.quiet(subscription().number().national()),
                head,
                Blocks.quiet(PackageFacts.inOneLine(status.tariff())));
        if (Viewer.decides()) {
            head.add(Blocks.span("amount", Viewer.formats().money(status.terms().monthlyFee())));
            status.discount()
                    .ifPresent(discount -> card.add(Blocks.quiet(t("bill.line.discount", discount.name()) + ": "
                            + Viewer.words(status.tariff()).discount(discount))));
            PackageFacts.laterFee(status.terms()).map(Blocks::quiet).ifPresent(card::add);
        }
        return card;
    }

    private Stream<Component> offers(MonthStatus status) {
        var forecast = forecasts.of(status, lines.months().records(status));
        var advised = refills.advisedRow(this, status, forecast).or(() -> packs.advisedRow(this, status, forecast));
        var all = Row.of(t("tariff.all-packs"))
                .icon("refills")
                .note(status.tariff().refills().packs().isEmpty() ? "" : t("tariff.also-automatic"))
                .leadingTo(Page.REFILLS.path(status));
        return Stream.concat(advised.stream(), Stream.of(all));
    }

    private static String restrictions(MonthStatus status) {
        return Restriction.inForce(status).stream()
                .map(restriction -> t(restriction.inWords(status)))
                .collect(Collectors.joining(", "));
    }

    private Component link(Page page, String note) {
        return Row.of(t("nav", page))
                .icon(Keywords.of(page))
                .note(note)
                .leadingTo(page.path(subscription().id()));
    }

    private Stream<Component> contract(MonthStatus status) {
        var line = subscription();
        var rows = Stream.<Component>builder();
        rows.add(Row.of(t("nav.prices")).icon("prices").leadingTo(Page.PRICES.path(status)));
        if (isInService()) {
            rows.add(Row.of(t("tariff.change"))
                    .icon("tariff")
                    .note(changes.ordered(line)
                            .map(next -> t(
                                    "tariff.ordered",
                                    next.name(),
                                    lines.months().running().plusMonths(1).atDay(1)))
                            .orElse(""))
                    .leadingTo(Page.TARIFF.path(line.id()) + "/compare"));
        }
        var end = line.numbers().end();
        var term = end != null
                ? t("contract.ends", end)
                : leaving.canCancel(line)
                        ? t("contract.cancellable", leaving.termsFor(line).lastDay())
                        : "";
        rows.add(Row.of(t("tariff.contract")).icon("contract").note(term).leadingTo(Page.CONTRACT.path(line.id())));
        withdrawal.withIcon(this).ifPresent(rows);
        return rows.build();
    }
}
