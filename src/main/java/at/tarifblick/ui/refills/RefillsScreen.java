package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecasts;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.control.Packs;
import at.tarifblick.control.Refills;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.contract.WithdrawalRow;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.stream.Stream;

@Route(value = "line/:id/refills", layout = Shell.class)
@PermitAll
public class RefillsScreen extends LineScreen {
    private final RefillOffers offers;
    private final PackOffers packs;
    private final BookedPacks booked;
    private final Refills refills;
    private final Forecasts forecasts;
    private final WithdrawalRow withdrawal;

    RefillsScreen(
            Lines lines,
            RefillOffers offers,
            PackOffers packs,
            BookedPacks booked,
            Refills refills,
            Forecasts forecasts,
            WithdrawalRow withdrawal) {
        super(Page.REFILLS, lines);
        this.offers = offers;
        this.packs = packs;
        this.booked = booked;
        this.refills = refills;
        this.forecasts = forecasts;
        this.withdrawal = withdrawal;
    }

    /** Whether the tariff sells any pack, or the line still has one. */
    public static boolean hasContent(MonthStatus status) {
        var sold = status.tariff().refills();
        return !sold.packs().isEmpty()
                || !sold.extras().isEmpty()
                || !Packs.open(status).isEmpty();
    }

    @Override
    protected void draw() {
        var status = activeStatus();
        if (!hasContent(status)) {
            add(Blocks.empty(
                    t("refills.none"),
                    t("refills.none-text", status.tariff().name()),
                    Blocks.linkButton(t("tariff.compare"), Page.TARIFF.path(status) + "/compare")));
            return;
        }
        var forecast = forecasts.of(status, lines.months().records(status));
        var kinds = status.terms().allowances().stream()
                .filter(allowance ->
                        !status.tariff().refills().packsFor(allowance).isEmpty())
                .sorted(Comparator.comparing(allowance -> allowance != Allowance.DATA))
                .toList();
        var sold = Blocks.div("stack");
        UnusableOffers.obstacleToAll(status).ifPresent(obstacle -> sold.add(notNow(status, obstacle)));
        kinds.forEach(allowance -> sold.add(offers.group(this, status, allowance, forecast)));
        sold.add(
                Row.group(t("refills.extras"), packs.rows(this, status, forecast)),
                Row.group(
                        t("refills.later"),
                        kinds.stream()
                                .filter(allowance -> !status.balance().offersRefill(allowance))
                                .map(allowance -> notYet(status, allowance))));
        var own = Blocks.div(
                "stack",
                Row.group(t("refills.yours"), Stream.concat(booked.rows(this, status), withdrawal.of(this).stream())),
                Row.group(t("refills.automatic"), new AutomaticRefills(this, refills, status).rows()));
        add(Blocks.div("pair", sold, own), freshness(status));
    }

    private static Component notNow(MonthStatus status, Verdict obstacle) {
        return Blocks.alert(
                Level.REACHED,
                t("refills.not-now"),
                t("control.verdict", obstacle),
                obstacle == Verdict.BLOCKED_FOR_ARREARS
                        ? Blocks.linkButton(t("nav.invoices"), Page.INVOICES.path(status))
                        : Blocks.linkButton(
                                t("control.choices"),
                                Page.lostPhone(status.subscription().id())));
    }

    private static Component notYet(MonthStatus status, Allowance allowance) {
        var words = Viewer.words(status.tariff());
        var sold = status.tariff().refills();
        var name = t("refills.more", allowance);
        var when = t(
                "refills.from",
                words.roughUp(allowance, status.balance().refillThreshold(allowance)),
                sold.offeredFromPercent(),
                words.roughUp(
                        allowance,
                        AllowanceStanding.of(status, allowance).orElseThrow().used()));
        return Row.of(name)
                .note(when)
                .opening(() -> Sheet.showing(
                        name,
                        Blocks.paragraph(when),
                        Blocks.div(
                                "facts",
                                sold.packsFor(allowance).stream()
                                        .map(pack -> Blocks.fact(
                                                words.refill(pack),
                                                Viewer.formats().money(pack.price()))))));
    }
}
