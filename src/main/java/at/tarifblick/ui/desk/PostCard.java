package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Errands;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;

/** The SIM cards and invoices that wait to be posted. */
@SpringComponent
class PostCard {
    private final Errands errands;
    private final Lines lines;

    PostCard(Errands errands, Lines lines) {
        this.errands = errands;
        this.lines = lines;
    }

    Optional<Component> draw(Screen screen) {
        var queue = errands.queue(Viewer.actor());
        return queue.isEmpty()
                ? Optional.empty()
                : Optional.of(Blocks.card(
                        t("desk.post"), Blocks.div("packs", queue.stream().map(errand -> row(screen, errand)))));
    }

    private Component row(Screen screen, Errands.Errand errand) {
        var line = lines.subscriptions().get(Viewer.actor(), errand.subscriptionId());
        var customer = lines.customers().get(Viewer.actor(), line.customerId());
        var what = errand.isSim() ? t("desk.post.sim", line.number()) : t("desk.post.invoice");
        var about = Blocks.div(
                "about",
                errand.isSim()
                        ? Blocks.link(what, Page.CONTRACT.path(line.id()))
                        : Blocks.download(what, "invoices/" + errand.invoiceNumber()),
                new Span(customer.contact().name() + ", "
                        + String.join(", ", customer.contact().addressLines())),
                Blocks.span("quiet", Viewer.formats().dateTime(errand.asked())));
        var done = Blocks.button(
                t("desk.post.done"),
                () -> new Confirmation(what)
                        .ask(
                                t("desk.post.done"),
                                actor -> errands.finish(actor, errand),
                                screen.done(t("common.saved"))));
        return Subject.mark(Blocks.div("pack", about, done), Subject.of(customer));
    }
}
