package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

@Route(value = "line/:id/tariff", layout = Shell.class)
@PermitAll
public class TariffScreen extends LineScreen {
    private final Contracts contracts;
    private final TariffChanges changes;

    TariffScreen(Lines lines, Contracts contracts, TariffChanges changes) {
        super(Page.TARIFF, lines);
        this.contracts = contracts;
        this.changes = changes;
    }

    @Override
    protected boolean isLive() {
        return false;
    }

    @Override
    protected void draw() {
        var status = status();
        add(Blocks.div(
                "pair", summary(status), status.isActive() ? new PriceCheck(this::activeStatus).draw() : new Div()));
        new PriceList(status).cards().forEach(this::add);
    }

    private Component summary(MonthStatus status) {
        var tariff = status.tariff();
        var words = Viewer.words(tariff);
        var formats = Viewer.formats();
        var facts = Blocks.div("facts", PackageFacts.fee(status.terms()));
        status.discount()
                .ifPresent(discount ->
                        facts.add(Blocks.fact(t("bill.line.discount", discount.name()), words.discount(discount))));
        PackageFacts.included(status.terms()).forEach(facts::add);
        facts.add(Blocks.fact(
                t("tariff.since"), formats.date(subscription().numbers().start())));
        contracts
                .minimumTermEnd(subscription(), tariff)
                .ifPresent(end -> facts.add(Blocks.fact(t("tariff.minimum-term"), formats.date(end))));
        var card = Blocks.card(
                tariff.name(),
                facts,
                Blocks.quiet(t("tariff.valid", tariff.version().from(), tariff.megabytesPerGigabyte())));
        changes.ordered(subscription())
                .ifPresentOrElse(
                        next -> card.add(Blocks.alert(
                                Level.FINE,
                                t(
                                        "tariff.ordered",
                                        next.name(),
                                        status.month().plusMonths(1).atDay(1)),
                                "",
                                Blocks.link(
                                        t("contract.withdraw"),
                                        Page.CONTRACT.path(subscription().id())))),
                        () -> card.add(Blocks.div(
                                "actions",
                                Blocks.linkButton(
                                        t("tariff.compare"),
                                        Page.TARIFF.path(subscription().id()) + "/compare"))));
        return card;
    }
}
