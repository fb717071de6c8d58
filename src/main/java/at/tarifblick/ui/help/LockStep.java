package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Bars;
import at.tarifblick.control.Level;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.operator.Operator;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.ArrayList;
import java.util.List;

/** Locks a lost SIM card, and unlocks one that was found or replaced. */
@SpringComponent
class LockStep {
    private final Bars bars;
    private final NetworkStates network;
    private final Operator operator;

    LockStep(Bars bars, NetworkStates network, Operator operator) {
        this.bars = bars;
        this.network = network;
        this.operator = operator;
    }

    LostPhoneStep of(Screen screen, MonthStatus status) {
        var line = status.subscription();
        if (!Bars.active(status).contains(Bar.SIM)) {
            return LostPhoneStep.toDo(
                    t("help.lost.lock"),
                    Blocks.button(t("help.lost.lock"), () -> lock(screen, line.id())),
                    Blocks.paragraph(t("help.lost.lock-text", line.number())));
        }
        var unlocking = Viewer.decides()
                ? Row.list(Row.of(t("help.lost.unlock"))
                        .icon("lock")
                        .note(t("help.lost.unlock-note"))
                        .opening(() -> unlock(screen, line.id())))
                : Blocks.quiet(t("help.lost.holder-unlocks"));
        var stage = network.of(status).of(Restriction.BAR_SIM);
        return switch (stage) {
            case CONFIRMED ->
                LostPhoneStep.finished(
                        t("help.lost.locked"), Blocks.paragraph(t("help.lost.confirmed", line.number())), unlocking);
            case UNDER_WAY ->
                LostPhoneStep.finished(
                        t("help.lost.locking"), Blocks.paragraph(t("control.network.set", stage)), unlocking);
            case DELAYED, NOT_SENT ->
                LostPhoneStep.told(
                        t("help.lost.unconfirmed"),
                        Blocks.alert(Level.REACHED, t("control.network.set", stage), ""),
                        Row.list(Hotline.row(operator).stream()),
                        unlocking);
        };
    }

    /** A login that was made by code ends with the lock, and the sign-in screen then says what to do next. */
    private void lock(Screen screen, long id) {
        boolean byCode = Viewer.session().orElseThrow().isByCode();
        var content = new ArrayList<Component>(List.of(Blocks.paragraph(t("help.lost.lock-effect"))));
        if (byCode) {
            content.add(Blocks.alert(Level.NEAR, t("help.lost.by-code"), t("help.lost.by-code-text")));
        } else if (!Viewer.decides()) {
            content.add(Blocks.quiet(t("help.lost.holder-unlocks")));
        }
        new Confirmation(t("help.lost.lock"), content.toArray(Component[]::new))
                .forCustomer()
                .ask(
                        t("help.lost.lock-now"),
                        actor -> bars.set(actor, id, Bar.SIM, true),
                        byCode
                                ? () -> UI.getCurrent().getPage().setLocation("sign-in")
                                : screen.done(t("help.lost.lock-ordered")));
    }

    private void unlock(Screen screen, long id) {
        new Confirmation(t("help.lost.unlock"), Blocks.paragraph(t("help.lost.unlock-text")))
                .forCustomer()
                .ask(
                        t("help.lost.unlock-now"),
                        actor -> bars.set(actor, id, Bar.SIM, false),
                        screen.done(t("help.lost.unlock-ordered")));
    }
}
