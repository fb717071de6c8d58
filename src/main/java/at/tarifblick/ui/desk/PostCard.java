package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.contract.Errands;
import at.tarifblick.control.Level;
import at.tarifblick.notice.NoticeDelivery;
import at.tarifblick.notice.PostQueue;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** The letters and SIM cards that wait to be posted. */
@SpringComponent
class PostCard {
    private static final int CUSTOMERS_SHOWN = 20;

    private final PostQueue post;
    private final Errands errands;
    private final Lines lines;

    PostCard(PostQueue post, Errands errands, Lines lines) {
        this.post = post;
        this.errands = errands;
        this.lines = lines;
    }

    Optional<Component> draw(Screen screen) {
        var letters = post.standing(Viewer.actor());
        var rows = new ArrayList<Component>();
        if (letters.hasPrintout()) {
            rows.addAll(spoiled(letters));
            rows.add(printout(screen, letters));
        } else if (letters.toPrint() > 0) {
            rows.add(toPrint(screen, letters.toPrint()));
        }
        errands.sims(Viewer.actor()).forEach(sim -> rows.add(sim(screen, sim)));
        if (!letters.withoutAddress().isEmpty()) {
            rows.add(unreachable(letters.withoutAddress()));
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Blocks.card(t("desk.post"), Blocks.div("packs listed", rows.stream())));
    }

    private Component toPrint(Screen screen, long count) {
        var about = Blocks.div("about", new Span(Viewer.texts().count("post.waiting", count)));
        if (count > PostQueue.MOST_IN_A_PRINTOUT) {
            about.add(Blocks.span("quiet", t("post.in-parts", PostQueue.MOST_IN_A_PRINTOUT)));
        }
        return Blocks.div("pack", about, Blocks.primary(t("post.print"), () -> {
            try {
                post.print(Viewer.actor());
                screen.done(t("post.ready")).run();
            } catch (Refused gone) {
                screen.done(t(gone.cause())).run();
            }
        }));
    }

    private Component printout(Screen screen, PostQueue.Standing letters) {
        var title = Viewer.texts().count("post.printed", letters.printed().size());
        var about = Blocks.div("about", new Span(title), Blocks.span("quiet", t("post.how")));
        if (letters.toPrint() > 0) {
            about.add(Blocks.span("quiet", Viewer.texts().count("post.later", letters.toPrint())));
        }
        var actions = Blocks.div("actions");
        if (!letters.printed().isEmpty()) {
            actions.add(Blocks.download(t("post.pdf"), "desk/post"));
        }
        actions.add(Blocks.button(t("post.confirm"), () -> confirm(screen)));
        return Blocks.div("pack", about, actions);
    }

    /** The dialog reads the printout anew, as a customer may have paid since the card was drawn. */
    private void confirm(Screen screen) {
        var shown = post.printout(Viewer.actor());
        var content = new ArrayList<>(spoiled(post.standing(Viewer.actor())));
        content.add(Blocks.paragraph(Viewer.texts().count("post.confirm-text", shown.size())));
        new Confirmation(t("post.confirm"), content.toArray(Component[]::new))
                .ask(t("desk.post.done"), actor -> post.confirmPosted(actor, shown), screen.done(t("common.saved")));
    }

    private List<Component> spoiled(PostQueue.Standing letters) {
        return letters.spoiled().stream()
                .<Component>map(letter -> Blocks.alert(
                        Level.NEAR,
                        t("post.spoiled", nameOf(letter)),
                        t("post.spoiled-text", letter.content().title())))
                .toList();
    }

    private Component unreachable(List<NoticeDelivery> letters) {
        var seen = new HashSet<Long>();
        return Blocks.alert(
                Level.NEAR,
                Viewer.texts().count("post.unreachable", post.unreachableCustomers()),
                t("post.unreachable-text"),
                letters.stream()
                        .filter(letter -> seen.add(letter.content().customerId()))
                        .limit(CUSTOMERS_SHOWN)
                        .map(letter -> Blocks.link(
                                nameOf(letter),
                                Page.OVERVIEW.path(letter.content().subscriptionId())))
                        .toArray(Component[]::new));
    }

    private String nameOf(NoticeDelivery letter) {
        var customer = lines.customers().get(Viewer.actor(), letter.content().customerId());
        return customer.contact().name() + " (" + customer.number() + ")";
    }

    private Component sim(Screen screen, Errands.Errand errand) {
        var line = lines.subscriptions().get(Viewer.actor(), errand.subscriptionId());
        var customer = lines.customers().get(Viewer.actor(), line.customerId());
        var what = t("desk.post.sim", line.number());
        var about = Blocks.div(
                "about",
                Blocks.link(what, Page.CONTRACT.path(line.id())),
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
