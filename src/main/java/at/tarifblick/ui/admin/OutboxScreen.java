package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.outbox.GivenUp;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.outbox.OutboxMessage;
import at.tarifblick.outbox.Pause;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

@Route(value = "admin/outbox", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class OutboxScreen extends Screen {
    private final Outbox outbox;
    private final Backlog backlog;
    private final NetworkStates network;

    OutboxScreen(Outbox outbox, Backlog backlog, NetworkStates network) {
        super(Page.OUTBOX);
        this.outbox = outbox;
        this.backlog = backlog;
        this.network = network;
    }

    @Override
    protected void draw() {
        add(Blocks.div(
                "sums",
                Blocks.fact(
                        t("admin.outbox.channel.mail"), t(outbox.sendsMail() ? "admin.outbox.on" : "admin.outbox.off")),
                Blocks.fact(
                        t("admin.outbox.channel.webhook"),
                        t(outbox.sendsWebhooks() ? "admin.outbox.on" : "admin.outbox.off")),
                Blocks.fact(t("admin.outbox.waiting"), Viewer.formats().number(outbox.backlog()))));
        var pause = backlog.pause();
        pause.map(this::paused).ifPresent(this::add);
        var stuck = outbox.stuck(Viewer.actor());
        var givenUp = backlog.givenUp(Viewer.actor());
        if (!stuck.isEmpty()) {
            add(stuck(stuck, pause.isPresent()));
        }
        if (!givenUp.isEmpty()) {
            add(givenUp(givenUp));
        }
        if (stuck.isEmpty() && givenUp.isEmpty()) {
            add(Blocks.empty(t("admin.outbox.none"), t("admin.outbox.none-text")));
        }
        add(
                outbox.sendsWebhooks()
                        ? ResendCard.of(network)
                        : Blocks.alert(Level.NEAR, t("control.network.unconfirmed"), t("control.network.no-webhook")));
    }

    private Component paused(Pause pause) {
        return Blocks.alert(
                Level.REACHED,
                pause.isForGood() ? t("admin.outbox.gone") : t("admin.outbox.paused", pause.end()),
                t(pause.isForGood() ? "admin.outbox.gone-text" : "admin.outbox.paused-text"),
                retryButton());
    }

    private Component retryButton() {
        return Blocks.button(t("admin.outbox.retry"), () -> {
            backlog.retryNow(Viewer.actor());
            done(t("admin.outbox.retrying")).run();
        });
    }

    private static String name(OutboxMessage.Channel channel, Phrase description) {
        return t("admin.outbox.channel", channel) + ": " + t(description);
    }

    private static Component givenUp(List<GivenUp> messages) {
        var table = DataTable.of("admin.outbox", "message", "recipient", "given-up", "error");
        messages.forEach(message -> table.row(
                name(message.channel(), message.description()), message.recipient(), message.at(), message.error()));
        return Blocks.card(t("admin.outbox.undelivered"), Blocks.quiet(t("admin.outbox.undelivered-text")), table);
    }

    private Component stuck(List<OutboxMessage> stuck, boolean paused) {
        var table =
                DataTable.of("admin.outbox", "message", "recipient", "since", "attempts", "error", "next", "give-up");
        stuck.forEach(message -> table.row(
                name(message.channel(), message.description()),
                message.recipient(),
                message.createdAt(),
                message.attempts(),
                message.lastError(),
                paused && message.channel() == OutboxMessage.Channel.WEBHOOK
                        ? t("admin.outbox.after-pause")
                        : message.nextAttemptAt(),
                Blocks.button(
                        t("admin.outbox.give-up"),
                        () -> new Confirmation(
                                        t("admin.outbox.give-up"), Blocks.paragraph(t("admin.outbox.give-up-text")))
                                .withReason()
                                .ask(
                                        t("admin.outbox.give-up"),
                                        actor -> backlog.giveUp(actor, message.id()),
                                        done(t("common.saved"))))));
        var card = Blocks.cardWith(t("admin.outbox.stuck"), retryButton());
        card.add(table);
        return card;
    }
}
