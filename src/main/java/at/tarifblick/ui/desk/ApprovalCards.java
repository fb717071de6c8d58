package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Totals;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Approvals;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.corrections.Effect;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The corrections that wait for an administrator. Agents see them too, so that none is asked for twice. */
@SpringComponent
class ApprovalCards {
    private final Approvals approvals;
    private final Corrections corrections;
    private final Lines lines;

    ApprovalCards(Approvals approvals, Corrections corrections, Lines lines) {
        this.approvals = approvals;
        this.corrections = corrections;
        this.lines = lines;
    }

    List<Component> draw(Screen screen) {
        return approvals.waiting(Viewer.actor()).stream()
                .map(request -> card(screen, request))
                .toList();
    }

    private Component card(Screen screen, Approvals.Request request) {
        var actor = Viewer.actor();
        var line = lines.subscriptions().get(actor, request.subscriptionId());
        var customer = lines.customers().get(actor, line.customerId());
        var said = t(approvals.describe(actor, request));
        var actions = Blocks.div("actions");
        if (actor.role() == Role.ADMINISTRATOR) {
            actions.add(
                    Blocks.primary(t("correction.approve"), () -> approve(screen, request, said)),
                    Blocks.button(
                            t("correction.decline"),
                            () -> new Confirmation(t("correction.decline"), Blocks.paragraph(said))
                                    .withReason()
                                    .ask(
                                            t("correction.decline"),
                                            deciding -> approvals.decline(deciding, request.id()),
                                            screen.done(t("common.saved")))));
        }
        actions.add(Blocks.linkButton(line.number().national(), Page.OVERVIEW.path(line.id())));
        var card = Blocks.cardWith(customer.contact().name(), Blocks.badge(Level.NEAR, t("correction.waiting")));
        card.add(
                Blocks.paragraph(t("correction.asked-for", said)),
                effectOf(request, totals -> {}),
                Blocks.quiet(t("correction.asked-by", request.askedBy(), request.askedAt(), request.reason())),
                actions);
        return Subject.mark(card, Subject.of(customer, line.number()));
    }

    /** Passes on the totals that it shows. */
    private Component effectOf(Approvals.Request request, Consumer<Totals> shown) {
        try {
            var preview =
                    corrections.previewWithRemarks(Viewer.actor(), request.subscriptionId(), request.correction());
            var effect = preview.effect();
            shown.accept(effect.totals());

            return CorrectionDialog.alert(
                    new Effect(effect.count(), effect.change(), false),
                    preview.remarks().stream().map(remark -> t(remark)).collect(Collectors.joining(" ")));
        } catch (Refused outdated) {
            return Blocks.alert(Level.REACHED, t(outdated.cause()), "");
        }
    }

    private void approve(Screen screen, Approvals.Request request, String said) {
        var shown = new AtomicReference<>(Totals.NONE);
        var effect = Blocks.div("stack", effectOf(request, shown::set));
        new Confirmation(t("correction.approve"), Blocks.paragraph(said), effect)
                .ask(
                        t("correction.approve"),
                        deciding -> {
                            try {
                                approvals.approve(deciding, request.id(), shown.get());
                            } catch (Refused refused) {
                                Blocks.replace(effect, effectOf(request, shown::set));
                                screen.refresh();
                                throw refused;
                            }
                        },
                        screen.done(t("common.saved")));
    }
}
