package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.CostLimits;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Brief;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.RowName;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import java.util.Optional;
import java.util.stream.Stream;

/** The changes that one limit allows now. Each is confirmed with its consequence. */
record LimitChanges(Screen screen, CostLimits limits, MonthStatus status, LimitStanding standing) {

    /** Takes what further data would cost, in words. */
    Stream<Component> rows(String price) {
        var rows = Stream.<Component>builder();
        boolean atHome = standing.limit() == Limit.DATA_HOME;
        boolean lasting = standing.nextMonth() != null;
        if (Viewer.decides() && standing.canContinue()) {
            var next = standing.afterContinuing(status.tariff());
            var until = Viewer.formats().day(status.terms().lastDay());
            var effect = next == null ? t("control.continue-open", until) : t("control.continue-until", next, until);
            rows.add(row(t("control.continue"), effect, () -> askToContinue(effect, price)));
        }
        if (!atHome) {
            rows.add(row(t(lasting ? "control.change" : "control.set"), "", this::askForAmount));
        }
        if (Viewer.decides() && !atHome && lasting) {
            rows.add(row(t("control.remove"), "", this::askToRemove));
        }
        if (Viewer.decides() && atHome && standing.amount() == null) {
            var restore =
                    t("control.restore", Brief.money(status.tariff().limits().home()));
            rows.add(row(
                    restore,
                    "",
                    () -> new Confirmation(restore)
                            .forCustomer()
                            .ask(restore, actor -> limits.restoreAtHome(actor, id()), saved())));
        }
        if (Viewer.decides() && atHome && lasting && !Viewer.actor().isStaff()) {
            rows.add(row(t("control.waiver"), "", this::askToWaive));
        }
        return rows.build();
    }

    private static Component row(String name, String note, Runnable ask) {
        var row = Row.of(name).note(note).opening(ask);
        return note.isEmpty() ? row : RowName.of(name, row);
    }

    private void askToContinue(String effect, String price) {
        new Confirmation(
                        t("control.continue"),
                        Blocks.paragraph(price),
                        Blocks.paragraph(effect),
                        Blocks.quiet(t("control.waived-stays")))
                .forCustomer()
                .ask(
                        t("control.continue-confirm"),
                        actor -> limits.continueThisMonth(actor, id(), status.month(), standing),
                        saved());
    }

    private void askForAmount() {
        var limit = standing.limit();
        var amount = Fields.answeringFor(Fields.euros(t("control.amount")), "limit-range", "customer-only");
        Optional.ofNullable(standing.nextMonth())
                .or(() -> Optional.ofNullable(status.tariff().limits().defaultOf(limit)))
                .ifPresent(usual -> amount.setValue(Viewer.formats().number(usual.euros(), 0, 2)));
        new Confirmation(
                        t("usage.limit", limit),
                        amount,
                        Blocks.paragraph(t("control.effect", limit)),
                        Blocks.quiet(t("control.counts-so-far", standing.spent().payable())))
                .forCustomer()
                .ask(t("control.set-confirm"), actor -> limits.set(actor, id(), limit, Fields.money(amount)), saved());
    }

    private void askToRemove() {
        var limit = standing.limit();
        new Confirmation(
                        t("usage.limit", limit),
                        Blocks.paragraph(Viewer.texts().of("control.removal", limit, standing.furtherUse(status))))
                .forCustomer()
                .ask(t("control.remove"), actor -> limits.set(actor, id(), limit, null), saved());
    }

    private void askToWaive() {
        var declaration = Fields.answeringFor(
                new Checkbox(
                        t("control.waiver.declaration", status.tariff().limits().home())),
                "declaration-missing");
        new Confirmation(
                        t("control.waiver"),
                        Blocks.paragraph(t("control.waiver.text", standing.furtherUse(status))),
                        declaration)
                .ask(
                        t("control.waiver.confirm"),
                        actor -> limits.waiveAtHome(actor, id(), declaration.getValue()),
                        saved());
    }

    private Runnable saved() {
        return screen.done(t("control.saved"));
    }

    private long id() {
        return status.subscription().id();
    }
}
