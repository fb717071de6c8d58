package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecasts;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Packs;
import at.tarifblick.control.Refills;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.selfservice.Purchases;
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
    private final PackOffers packs;
    private final Refills bookings;
    private final Forecasts forecasts;
    private final Purchases purchases;

    RefillsScreen(
            Lines lines,
            RefillOffers offers,
            PackOffers packs,
            Refills bookings,
            Forecasts forecasts,
            Purchases purchases) {
        super(Page.REFILLS, lines);
        this.offers = offers;
        this.packs = packs;
        this.bookings = bookings;
        this.forecasts = forecasts;
        this.purchases = purchases;
    }

    @Override
    protected void draw() {
        var status = activeStatus();
        var refills = status.tariff().refills();
        if (refills.packs().isEmpty()
                && refills.extras().isEmpty()
                && Packs.open(status).isEmpty()) {
            add(Blocks.empty(
                    t("refills.none"),
                    t("refills.none-text", status.tariff().name()),
                    Blocks.linkButton(t("nav.tariff"), Page.TARIFF.path(status))));
            return;
        }
        UnusableOffers.obstacleTo(status, Quota.general(Allowance.DATA, 1))
                .filter(any -> !refills.packs().isEmpty())
                .ifPresent(obstacle -> add(Blocks.card(
                        t("refills.not-now"),
                        Blocks.paragraph(PackOffers.whyNot(obstacle)),
                        PackOffers.remedy(status, obstacle))));
        var forecast = forecasts.of(status, lines.months().records(status));
        offers.cards(this, status, forecast).forEach(this::add);
        packs.cards(this, status, forecast).forEach(this::add);
        add(Blocks.div(
                "meters",
                status.terms().allowances().stream()
                        .filter(allowance -> !refills.packsFor(allowance).isEmpty()
                                && !status.balance().offersRefill(allowance))
                        .map(allowance -> notYet(status, allowance))));
        if (!refills.packs().isEmpty()) {
            add(new AutomaticCard(this, bookings, status).draw());
        }
        var booked = status.terms().events(ContractEvent.RefillBooked.class);
        var automatic = status.balance().bookedAutomatically();
        if (!booked.isEmpty() || !automatic.isEmpty()) {
            var table = DataTable.of("refills", "pack", "booked-at", "price").figuresFrom(2);
            booked.reversed()
                    .forEach(booking -> table.row(
                            Viewer.words(status.tariff()).refill(booking.refill()),
                            booking.at(),
                            booking.refill().price()));
            automatic.forEach(refill -> table.row(
                    Viewer.words(status.tariff()).refill(refill), t("refills.automatically"), refill.price()));
            add(Blocks.card(t("refills.this-month"), table));
        }
        if (!purchases.open(Viewer.actor(), subscription()).isEmpty()) {
            add(Blocks.link(t("contract.withdraw"), Page.CONTRACT.path(status)));
        }
        add(freshness(status));
    }

    private static Component notYet(MonthStatus status, Allowance allowance) {
        var words = Viewer.words(status.tariff());
        long threshold = status.balance().refillThreshold(allowance);
        long used = AllowanceStanding.of(status, allowance).orElseThrow().used();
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
