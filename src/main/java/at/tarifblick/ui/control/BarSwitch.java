package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Bars;
import at.tarifblick.control.Level;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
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

    public Component row(Screen screen, MonthStatus status, Bar bar) {
        return row(screen, status, bar, network.of(status));
    }

    List<Component> rows(Screen screen, MonthStatus status, Stream<Bar> offered) {
        var state = network.of(status);
        return offered.map(bar -> row(screen, status, bar, state)).toList();
    }

    private Component row(Screen screen, MonthStatus status, Bar bar, NetworkState state) {
        boolean barred = Bars.active(status).contains(bar);
        var name = Blocks.div("switch-name", new H3(t("control.bar", bar)));
        var effect = t("control.bar-effect", bar);
        if (barred) {
            name.add(Blocks.badge(Level.REACHED, t("control.barred")));
        }
        var stage = state.of(Restriction.of(bar));
        if (stage != NetworkState.Stage.CONFIRMED && wasEverSet(status, bar)) {
            name.add(Blocks.badge(Level.NEAR, t("control.network.unconfirmed")));
            effect = t(barred ? "control.network.set" : "control.network.lifted", stage);
        }
        var button = button(screen, status, bar);
        button.setVisible(!barred || Viewer.decides());
        button.setAriaLabel(t("control.bar", bar) + ": " + button.getText());
        return Blocks.div("switch", Blocks.div("about", name, Blocks.quiet(effect)), button);
    }

    /** Staff send every bar's state again, and the subscriber need not wonder about one that they never had. */
    private static boolean wasEverSet(MonthStatus status, Bar bar) {
        return status.subscription().contract().all(ContractEvent.BarSet.class).stream()
                .anyMatch(change -> change.bar() == bar);
    }

    public Button button(Screen screen, MonthStatus status, Bar bar) {
        boolean barring = !Bars.active(status).contains(bar);
        var verb = t(barring ? "control.set-bar" : "control.lift-bar");
        return Blocks.button(
                verb,
                () -> new Confirmation(
                                t("control.bar", bar),
                                Blocks.paragraph(barring ? t("control.bar-effect", bar) : t("control.lift-bar-text")))
                        .forCustomer()
                        .ask(
                                verb,
                                actor -> bars.set(actor, status.subscription().id(), bar, barring),
                                screen.done(t(
                                        barring ? "control.bar-ordered" : "control.lift-ordered",
                                        t("control.bar", bar)))));
    }
}
