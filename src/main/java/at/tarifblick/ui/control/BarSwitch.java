package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Bars;
import at.tarifblick.control.Level;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.RowName;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.stream.Stream;

/** Sets or lifts one bar, wherever it is offered. */
@SpringComponent
public class BarSwitch {
    private final Bars bars;
    private final NetworkStates network;

    BarSwitch(Bars bars, NetworkStates network) {
        this.network = network;
        this.bars = bars;
    }

    /** A switch for each. The SIM's row leads to the flow for a lost phone instead. */
    public Stream<Component> rows(Screen screen, MonthStatus status, Stream<Bar> offered) {
        var state = network.of(status);
        return offered.map(bar -> row(screen, status, bar, state.of(Restriction.of(bar))));
    }

    private Component row(Screen screen, MonthStatus status, Bar bar, NetworkState.Stage stage) {
        boolean barred = Bars.active(status).contains(bar);
        boolean unconfirmed = stage != NetworkState.Stage.CONFIRMED && wasEverSet(status, bar);
        var name = t("control.bar", bar);
        var row = Row.of(name);
        if (unconfirmed) {
            row.note(t("control.network.unconfirmed") + ". "
                    + t(barred ? "control.network.set" : "control.network.lifted", stage));
        } else if (barred) {
            row.note(t("control.barred") + ": " + t("control.bar-effect", bar));
        } else {
            row.note(bar == Bar.SIM ? t("control.lost-phone") : t("control.bar-effect", bar));
        }
        if (bar == Bar.SIM) {
            return row.leadingTo(Page.lostPhone(status.subscription().id()));
        }
        boolean fixed = barred && !Viewer.decides();
        var control =
                row.note(fixed ? t("control.customer-lifts") : "").switching(barred, () -> ask(screen, status, bar));
        control.setEnabled(!fixed);
        return RowName.of(name, control);
    }

    /** Staff send every bar's state again, and the subscriber need not wonder about one that they never had. */
    private static boolean wasEverSet(MonthStatus status, Bar bar) {
        return status.subscription().contract().all(ContractEvent.BarSet.class).stream()
                .anyMatch(change -> change.bar() == bar);
    }

    public Button button(Screen screen, MonthStatus status, Bar bar) {
        return Blocks.button(verb(status, bar), () -> ask(screen, status, bar));
    }

    private static String verb(MonthStatus status, Bar bar) {
        return t(Bars.active(status).contains(bar) ? "control.lift-bar" : "control.set-bar");
    }

    private void ask(Screen screen, MonthStatus status, Bar bar) {
        boolean barring = !Bars.active(status).contains(bar);
        var name = t("control.bar", bar);
        var effect = Blocks.div(
                "stack", Blocks.paragraph(barring ? t("control.bar-effect", bar) : t("control.lift-bar-text")));
        if (barring && bar != Bar.SIM) {
            UnusableOffers.blockedBy(bar, status).stream()
                    .map(booking ->
                            Viewer.words(status.tariff()).quota(booking.pack().quota()))
                    .distinct()
                    .forEach(pack -> effect.add(Blocks.alert(Level.NEAR, t("control.blocks-pack", pack), "")));
        }
        new Confirmation(name, effect)
                .forCustomer()
                .ask(
                        verb(status, bar),
                        actor -> bars.set(actor, status.subscription().id(), bar, barring),
                        screen.done(t(barring ? "control.bar-ordered" : "control.lift-ordered", name)));
    }
}
