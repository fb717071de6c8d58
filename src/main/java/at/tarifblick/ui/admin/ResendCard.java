package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.LongWork;
import com.vaadin.flow.component.Component;
import java.util.stream.Stream;

/** Sends the network the state of all lines again. */
final class ResendCard {
    private ResendCard() {}

    static Component of(NetworkStates network) {
        var work = new LongWork();
        return Blocks.card(
                t("admin.outbox.resend"),
                Blocks.quiet(t("admin.outbox.resend-about")),
                Blocks.div(
                        "actions",
                        Stream.of(NetworkStates.Extent.values()).map(extent -> button(network, extent, work))),
                work);
    }

    private static Component button(NetworkStates network, NetworkStates.Extent extent, LongWork work) {
        var verb = t("admin.outbox.resend-button", extent);
        var text = Viewer.texts().of("admin.outbox.resend-text", extent, Restriction.values().length);
        return Blocks.button(
                verb,
                () -> new Confirmation(verb, Blocks.paragraph(text))
                        .withReason()
                        .ask(
                                verb,
                                actor -> work.act(
                                        verb,
                                        progress -> network.sendAllAgain(actor, extent, progress),
                                        lines -> LongWork.report(
                                                Blocks.alert(Level.FINE, t("admin.outbox.resent", lines), ""))),
                                () -> {}));
    }
}
