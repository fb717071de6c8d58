package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.outbox.Outbox;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;

@Route(value = "admin/outbox", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class OutboxScreen extends Screen {
    private final Outbox outbox;

    OutboxScreen(Outbox outbox) {
        super(Page.OUTBOX);
        this.outbox = outbox;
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
        var stuck = outbox.stuck(Viewer.actor());
        if (stuck.isEmpty()) {
            add(Blocks.empty(t("admin.outbox.none"), t("admin.outbox.none-text")));
            return;
        }
        var table =
                DataTable.of("admin.outbox", "message", "recipient", "since", "attempts", "error", "next", "give-up");
        stuck.forEach(message -> table.row(
                t("admin.outbox.channel", message.channel()) + ": " + message.subject(),
                message.recipient(),
                message.createdAt(),
                message.attempts(),
                message.lastError(),
                message.nextAttemptAt(),
                Blocks.button(
                        t("admin.outbox.give-up"),
                        () -> new Confirmation(
                                        t("admin.outbox.give-up"), Blocks.paragraph(t("admin.outbox.give-up-text")))
                                .withReason()
                                .ask(
                                        t("admin.outbox.give-up"),
                                        actor -> outbox.giveUp(actor, message.id()),
                                        done(t("common.saved"))))));
        var card = Blocks.cardWith(t("admin.outbox.stuck"), Blocks.button(t("admin.outbox.retry"), () -> {
            outbox.retryNow(Viewer.actor());
            done(t("admin.outbox.retrying")).run();
        }));
        card.add(table);
        add(card);
    }
}
