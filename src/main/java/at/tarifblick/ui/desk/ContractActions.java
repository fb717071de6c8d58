package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.contract.Contracts;
import at.tarifblick.control.Bars;
import at.tarifblick.control.FairUseStanding;
import at.tarifblick.control.FairUseWatch;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.corrections.GoodwillCap;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.control.BarSwitch;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.button.Button;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** What only staff can do to a contract. Refills, limits, bars and the tariff are changed on the subscriber's own screens. */
@Component
class ContractActions {
    private final Contracts contracts;
    private final FairUseWatch fairUse;
    private final BarSwitch bars;
    private final Corrections corrections;
    private final GoodwillCap cap;

    ContractActions(
            Contracts contracts, FairUseWatch fairUse, BarSwitch bars, Corrections corrections, GoodwillCap cap) {
        this.corrections = corrections;
        this.cap = cap;
        this.contracts = contracts;
        this.fairUse = fairUse;
        this.bars = bars;
    }

    List<Button> buttons(Screen screen, MonthStatus status) {
        var buttons = new ArrayList<Button>();
        long id = status.subscription().id();
        var saved = screen.done(t("common.saved"));
        if (status.isActive()) {
            var sim = bars.button(screen, status, Bar.SIM);
            sim.setText(t(Bars.active(status).contains(Bar.SIM) ? "desk.unlock-sim" : "desk.lock-sim"));
            buttons.add(sim);
            fairUse.standing(status)
                    .map(FairUseStanding::isSurcharged)
                    .ifPresent(surcharged -> buttons.add(action(
                            surcharged ? "desk.clear-fair-use" : "desk.set-fair-use",
                            title -> new Confirmation(
                                            title,
                                            Blocks.paragraph(t(
                                                    surcharged ? "desk.clear-fair-use-text" : "desk.set-fair-use-text",
                                                    FairUseStanding.surcharges(status))))
                                    .forCustomer()
                                    .ask(title, actor -> fairUse.setByStaff(actor, id, !surcharged), saved))));
        }
        if (!status.tariff().fees().oneOff().isEmpty()) {
            buttons.add(action("desk.fee", title -> chargeFee(title, status, saved)));
        }
        buttons.add(action("desk.goodwill", title -> {
            var amount = Fields.euros(t("desk.amount"));
            var choice = new CorrectionDialog.Choice(
                    title,
                    () -> new Correction.Credit(Fields.money(amount).euros()),
                    List.of(amount, Blocks.quiet(t("desk.goodwill-text", cap.most()))));
            CorrectionDialog.open(corrections, id, title, List.of(choice), screen::finish);
        }));
        if (status.subscription()
                .contract()
                .discountIdOn(Collections.max(
                        List.of(status.today(), status.subscription().start())))
                .isPresent()) {
            buttons.add(action(
                    "desk.end-discount",
                    title -> new Confirmation(title, Blocks.paragraph(t("desk.end-discount-text")))
                            .forCustomer()
                            .ask(title, actor -> contracts.endDiscount(actor, id), saved)));
        } else if (!status.tariff().discounts().isEmpty()) {
            buttons.add(action("desk.grant-discount", title -> grantDiscount(title, status, screen)));
        }
        buttons.add(action("desk.end", title -> end(title, status, screen)));
        return buttons;
    }

    private void chargeFee(String title, MonthStatus status, Runnable saved) {
        var fees = status.tariff().fees().oneOff().stream()
                .sorted(Comparator.comparing(fee -> fee.amount().isZero()))
                .toList();
        var fee = Fields.select(t("desk.which-fee"), fees, each -> t("control.pack-for", each.name(), each.amount()));
        new Confirmation(title, fee, Blocks.quiet(t("desk.fee-text")))
                .forCustomer()
                .ask(
                        t("common.order"),
                        actor -> contracts.chargeFee(
                                actor,
                                status.subscription().id(),
                                fee.getValue().id(),
                                fee.getValue().amount()),
                        saved);
    }

    private void grantDiscount(String title, MonthStatus status, Screen screen) {
        var discount = Fields.select(
                t("desk.discount"),
                status.tariff().discounts(),
                each -> t("desk.discount-choice", each.name(), each.monthly()));
        var registered = Fields.date(t("desk.registered"), status.today());
        var choice = new CorrectionDialog.Choice(
                title,
                () -> new Correction.GrantDiscount(discount.getValue().id(), Fields.required(registered)),
                List.of(discount, registered, Blocks.quiet(t("desk.discount-text"))));
        CorrectionDialog.open(corrections, status.subscription().id(), title, List.of(choice), screen::finish);
    }

    private void end(String title, MonthStatus status, Screen screen) {
        var termEnd = contracts.minimumTermEnd(status.subscription(), status.tariff());
        var monthEnd = status.month().atEndOfMonth();
        var lastDay = Fields.date(
                t("desk.last-day"),
                requireNonNullElse(
                        status.subscription().numbers().end(),
                        termEnd.filter(monthEnd::isBefore).orElse(monthEnd)));
        var term = termEnd.map(
                        end -> Blocks.alert(end.isAfter(monthEnd) ? Level.NEAR : Level.FINE, t("desk.term", end), ""))
                .orElseGet(() -> Blocks.alert(Level.FINE, t("desk.no-term"), ""));
        if (!status.subscription()
                .contract()
                .tariffIdIn(status.month().plusMonths(1))
                .equals(status.tariff().id())) {
            term.add(Blocks.paragraph(t("desk.end-change-ordered")));
        }
        var choice = new CorrectionDialog.Choice(
                title,
                () -> new Correction.End(Fields.required(lastDay)),
                List.of(term, lastDay, Blocks.quiet(t("desk.end-text"))));
        CorrectionDialog.open(corrections, status.subscription().id(), title, List.of(choice), screen::finish);
    }

    static Button action(String key, Consumer<String> withTitle) {
        return Blocks.button(t(key), () -> withTitle.accept(t(key)));
    }
}
