package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.identity.BulkInvitations;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.LongWork;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.OptionalLong;

/** Invites all customers who have no access yet, or those of one import. */
@SpringComponent
class InviteCard {

    private final BulkInvitations invitations;

    InviteCard(BulkInvitations invitations) {
        this.invitations = invitations;
    }

    Component draw(OptionalLong importId) {
        var work = new LongWork();
        var key = importId.isPresent() ? "admin.invite.these" : "admin.invite.all";
        return Blocks.card(
                t("admin.invite"),
                Blocks.paragraph(t("admin.invite.text")),
                Blocks.div(
                        "actions",
                        Blocks.button(
                                t(key),
                                () -> new Confirmation(t(key), Blocks.paragraph(t("admin.invite.text")))
                                        .ask(
                                                t("admin.invite.send"),
                                                actor -> work.act(
                                                        t("admin.invite.running"),
                                                        progress -> invitations.invite(actor, importId, progress),
                                                        count -> LongWork.report(Blocks.alert(
                                                                Level.FINE, t("admin.invite.done", count), ""))),
                                                () -> {}))),
                work);
    }
}
