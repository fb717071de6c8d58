package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;

/** Whether the network has confirmed a line's state, and the way to send it again. */
@SpringComponent
class NetworkCard {
    private final NetworkStates network;
    private final Outbox outbox;

    NetworkCard(NetworkStates network, Outbox outbox) {
        this.network = network;
        this.outbox = outbox;
    }

    Component draw(Screen screen, MonthStatus running) {
        var state = network.of(running);
        var card = Blocks.cardWith(
                t("control.network.title"),
                state.isConfirmed() && outbox.sendsWebhooks()
                        ? Blocks.badge(Level.FINE, t("control.network.confirmed"))
                        : Blocks.badge(Level.NEAR, t("control.network.unconfirmed")));
        if (!state.isConfirmed()) {
            card.add(openOrders(state, running));
        }
        if (!outbox.sendsWebhooks()) {
            card.add(Blocks.quiet(t("control.network.no-webhook")));
            return card;
        }
        if (state.isConfirmed()) {
            card.add(Blocks.quiet(t("control.network.nothing-open")));
        }
        if (running.isActive() || !state.isConfirmed()) {
            card.add(Blocks.div("actions", resend(screen, running)));
        }
        return card;
    }

    private static Component openOrders(NetworkState state, MonthStatus running) {
        var inForce = Restriction.inForce(running);
        var facts = Blocks.div("facts");
        state.open().forEach((restriction, stage) -> {
            var name = t(restriction.inWords(running));
            facts.add(Blocks.fact(
                    inForce.contains(restriction) ? name : t("control.network.lifting", name),
                    t("control.network.stage", stage)));
        });
        if (state.refills() != NetworkState.Stage.CONFIRMED) {
            facts.add(Blocks.fact(t("control.network.refill"), t("control.network.stage", state.refills())));
        }
        return facts;
    }

    private Component resend(Screen screen, MonthStatus running) {
        var line = running.subscription();
        var verb = t("control.network.resend");
        return Blocks.button(
                verb,
                () -> new Confirmation(verb, Blocks.paragraph(t("control.network.resend-text", line.number())))
                        .forCustomer()
                        .ask(
                                verb,
                                actor -> network.sendAgain(actor, line.id()),
                                screen.done(t("control.network.resent"))));
    }
}
