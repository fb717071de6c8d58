package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecasts;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

@Route(value = "line/:id/refills", layout = Shell.class)
@PermitAll
public class RefillsScreen extends LineScreen {
    private final RefillOffers offers;
    private final Forecasts forecasts;

    RefillsScreen(Lines lines, RefillOffers offers, Forecasts forecasts) {
        super(Page.REFILLS, lines);
        this.offers = offers;
        this.forecasts = forecasts;
    }

    @Override
    protected void draw() {
        var status = activeStatus();
        var refills = status.tariff().refills();
        if (refills.packs().isEmpty()) {
            add(Blocks.empty(
                    t("refills.none"),
                    t("refills.none-text", status.tariff().name()),
                    Blocks.linkButton(t("nav.tariff"), Page.TARIFF.path(status))));
            return;
        }
        offers.cards(this, status, forecasts.of(status, lines.months().records(status)))
                .forEach(this::add);
        add(Blocks.div(
                "meters",
                status.terms().allowances().stream()
                        .filter(allowance -> !refills.packsFor(allowance).isEmpty()
                                && !status.balance().offersRefill(allowance))
                        .map(allowance -> notYet(status, allowance))));
        var booked = status.terms().events(ContractEvent.RefillBooked.class);
        if (!booked.isEmpty()) {
            var table = DataTable.of("refills", "pack", "booked-at", "price").figuresFrom(2);
            booked.reversed()
                    .forEach(booking -> table.row(
                            Viewer.words(status.tariff()).refill(booking.refill()),
                            booking.at(),
                            booking.refill().price()));
            add(Blocks.card(t("refills.this-month"), table));
        }
        add(freshness(status));
    }

    private static Component notYet(MonthStatus status, Allowance allowance) {
        var words = Viewer.words(status.tariff());
        long threshold = status.balance().refillThreshold(allowance);
        long used = status.balance().tally().used(allowance);
        var when = t(
                "refills.from",
                words.roughUp(allowance, threshold),
                status.tariff().refills().offeredFromPercent(),
                words.roughUp(allowance, used));
        return Blocks.card(
                t("usage.allowance", allowance),
                Blocks.paragraph(when),
                Blocks.div(
                        "facts",
                        status.tariff().refills().packsFor(allowance).stream()
                                .map(pack -> Blocks.fact(
                                        words.refill(pack), Viewer.formats().money(pack.price())))));
    }
}
