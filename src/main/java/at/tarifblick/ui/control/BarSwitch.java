package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Bars;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.spring.annotation.SpringComponent;

/** Sets or lifts one bar, wherever it is offered. */
@SpringComponent
public class BarSwitch {
    private final Bars bars;

    BarSwitch(Bars bars) {
        this.bars = bars;
    }

    public Component row(Screen screen, MonthStatus status, Bar bar) {
        var name = Blocks.div("switch-name", new H3(t("control.bar", bar)));
        if (Bars.active(status).contains(bar)) {
            name.add(Blocks.badge(Level.REACHED, t("control.barred")));
        }
        var button = button(screen, status, bar);
        button.setAriaLabel(t("control.bar", bar) + ": " + button.getText());
        return Blocks.div("switch", Blocks.div("about", name, Blocks.quiet(t("control.bar-effect", bar))), button);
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
                                screen.done(t(barring ? "audit.barred" : "audit.unbarred", t("control.bar", bar)))));
    }
}
