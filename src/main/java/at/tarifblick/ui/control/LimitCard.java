package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.control.CostLimits;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.LimitGauge;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.Objects;
import java.util.Optional;

/** One limit with the choices that it offers now. Each choice is confirmed with its consequence. */
record LimitCard(Screen screen, CostLimits limits, MonthStatus status, LimitStanding standing) {
    Component draw() {
        var limit = standing.limit();
        var card = Blocks.card(t("usage.limit", limit), LimitGauge.of(status, standing, false));
        if (limit == Limit.DATA_HOME && !status.tariff().chargesForHomeData()) {
            return card;
        }
        var defaults = status.tariff().limits();
        if (standing.stops(status)) {
            card.add(Blocks.alert(Level.REACHED, t("control.stopped", limit), t("control.stay", limit)));
        } else {
            card.add(Blocks.paragraph(Viewer.texts()
                    .of("control.about", limit, requireNonNullElse(defaults.defaultOf(limit), Money.ZERO))));
        }
        if (!Objects.equals(standing.amount(), standing.nextMonth()) && standing.nextMonth() != null) {
            card.add(Blocks.quiet(t("control.next-month", standing.nextMonth())));
        }
        var actions = Blocks.div("actions");
        if (!Viewer.decides()) {
            if (limit != Limit.DATA_HOME) {
                actions.add(setButton());
            }
            card.add(actions, Blocks.quiet(t("control.customer-raises")));
            return card;
        }
        if (limit == Limit.DATA_HOME
                && !RefillOffer.of(status, Allowance.DATA).isEmpty()
                && standing.level() != Level.FINE) {
            actions.add(Blocks.linkButton(t("control.book-refill"), Page.REFILLS.path(status)));
        }
        if (standing.canContinue()) {
            actions.add(Blocks.button(t("control.continue"), this::askToContinue));
        }
        switch (limit) {
            case DATA_HOME -> homeChoices(actions);
            case DATA_ABROAD, PERSONAL -> amountChoices(actions);
        }
        card.add(actions);
        return card;
    }

    private void askToContinue() {
        var next = standing.afterContinuing(status.tariff());
        var until = Viewer.formats().day(status.terms().lastDay());
        new Confirmation(
                        t("control.continue"),
                        Blocks.paragraph(
                                next == null
                                        ? t("control.continue-open", until)
                                        : t("control.continue-until", next, until)),
                        Blocks.paragraph(t("control.continue-price", standing.furtherUse(status))),
                        Blocks.quiet(t("control.waived-stays")))
                .forCustomer()
                .ask(
                        t("control.continue-confirm"),
                        actor -> limits.continueThisMonth(actor, id(), status.month(), standing),
                        saved());
    }

    private void homeChoices(Div actions) {
        var statutory = status.tariff().limits().home();
        if (standing.amount() == null) {
            var restore = t("control.restore", statutory);
            actions.add(Blocks.primary(restore, () -> {
                if (Viewer.actor().isStaff()) {
                    new Confirmation(restore)
                            .forCustomer()
                            .ask(restore, actor -> limits.restoreAtHome(actor, id()), saved());
                } else {
                    limits.restoreAtHome(Viewer.actor(), id());
                    saved().run();
                }
            }));
        }
        if (standing.nextMonth() != null && !Viewer.actor().isStaff()) {
            actions.add(Blocks.button(t("control.waiver"), () -> {
                var declaration = new Checkbox(t("control.waiver.declaration", statutory));
                new Confirmation(
                                t("control.waiver"),
                                Blocks.paragraph(t("control.waiver.text", standing.furtherUse(status))),
                                declaration)
                        .ask(
                                t("control.waiver.confirm"),
                                actor -> limits.waiveAtHome(actor, id(), declaration.getValue()),
                                saved());
            }));
        }
    }

    private Component setButton() {
        var limit = standing.limit();
        var name = t("usage.limit", limit);
        return Blocks.button(t(standing.nextMonth() == null ? "control.set" : "control.change"), () -> {
            var amount = Fields.euros(t("control.amount"));
            Optional.ofNullable(standing.nextMonth())
                    .or(() -> Optional.ofNullable(status.tariff().limits().defaultOf(limit)))
                    .ifPresent(usual -> amount.setValue(
                            Viewer.formats().number(usual.euros(), 0, 2).replaceAll("[.,](?=\\d{3})", "")));
            new Confirmation(
                            name,
                            amount,
                            Blocks.paragraph(t("control.effect", limit)),
                            Blocks.quiet(
                                    t("control.counts-so-far", standing.spent().payable())))
                    .forCustomer()
                    .ask(
                            t("control.set-confirm"),
                            actor -> limits.set(actor, id(), limit, Fields.money(amount)),
                            saved());
        });
    }

    private void amountChoices(Div actions) {
        var limit = standing.limit();
        var name = t("usage.limit", limit);
        actions.add(setButton());
        if (standing.nextMonth() != null) {
            actions.add(Blocks.button(
                    t("control.remove"),
                    () -> new Confirmation(
                                    name,
                                    Blocks.paragraph(
                                            Viewer.texts().of("control.removal", limit, standing.furtherUse(status))))
                            .forCustomer()
                            .ask(t("control.remove"), actor -> limits.set(actor, id(), limit, null), saved())));
        }
    }

    private Runnable saved() {
        return screen.done(t("control.saved"));
    }

    private long id() {
        return status.subscription().id();
    }
}
