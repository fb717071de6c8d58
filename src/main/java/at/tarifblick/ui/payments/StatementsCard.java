package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.BankStatements;
import at.tarifblick.bank.StoredBooking;
import at.tarifblick.bank.Unmatched;
import at.tarifblick.control.Level;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.FileDrop;
import at.tarifblick.ui.components.LongWork;
import at.tarifblick.ui.components.Subject;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a bank statement, and shows the payments that wait to be assigned. */
@SpringComponent
class StatementsCard {

    private final BankStatements statements;
    private final Unmatched unmatched;

    StatementsCard(BankStatements statements, Unmatched unmatched) {
        this.statements = statements;
        this.unmatched = unmatched;
    }

    Component draw() {
        var actor = Viewer.actor();
        var work = new LongWork();
        var list = Blocks.div("stack");
        var drop = new FileDrop(
                BankStatements.MOST_BYTES,
                (name, file) -> work.start(t("payments.reading"), progress -> take(actor, file), result -> {
                    show(list, 0);
                    var told = Blocks.div("stack", Blocks.callout(Level.FINE, name, t(BankStatements.said(result))));
                    result.warnings().forEach(warning -> told.add(Blocks.callout(Level.NEAR, t(warning), "")));
                    return told;
                }));
        show(list, 0);
        return Blocks.card(t("payments.statements"), Blocks.quiet(t("payments.statements-text")), drop, work, list);
    }

    private BankStatements.Result take(Actor actor, Path file) {
        try (var in = Files.newInputStream(file)) {
            return statements.take(actor, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void show(Div list, int page) {
        Runnable saved = () -> {
            Blocks.toast(t("common.saved"));
            show(list, 0);
        };
        var waiting = unmatched.page(Viewer.actor(), page);
        list.removeAll();
        if (!waiting.items().isEmpty()) {
            list.add(
                    new H3(t("payments.unmatched")),
                    Blocks.div(
                            "packs rows",
                            waiting.items().stream().map(booking -> row(booking, choices(booking, saved)))),
                    Blocks.pagerInPlace(page, waiting.hasMore(), other -> show(list, other)));
        }
        var aside = unmatched.lastSetAside(Viewer.actor());
        if (!aside.isEmpty()) {
            list.add(Blocks.details(
                    t("payments.last-set-aside"),
                    Blocks.div(
                            "packs rows",
                            aside.stream()
                                    .map(booking -> row(
                                            booking,
                                            Blocks.button(
                                                    t("payments.put-back"),
                                                    () -> new Confirmation(t("payments.put-back"))
                                                            .ask(
                                                                    t("payments.put-back"),
                                                                    actor -> unmatched.putBack(actor, booking.id()),
                                                                    saved)))))));
        }
    }

    private static Component row(StoredBooking booking, Component actions) {
        var amount = booking.currency().equals("EUR")
                ? Viewer.formats().money(booking.amount())
                : booking.amount() + " " + booking.currency();
        var title = joined(amount, Viewer.formats().date(booking.day()), booking.payer());
        var about = Blocks.div(
                "about",
                Blocks.span("size", title),
                new Span(joined(Ibans.masked(booking.iban()), Ibans.maskedIn(booking.text()), booking.reason())));
        if (booking.state().waits()) {
            about.add(Blocks.span(
                    "quiet",
                    booking.amount().cents() < 0 && booking.state().canBeAssigned()
                            ? t("payments.waits.return")
                            : t("payments.waits", booking.state())));
        }
        return Subject.mark(Blocks.div("pack", about, actions), texts -> title);
    }

    private Component choices(StoredBooking booking, Runnable saved) {
        var actions = Blocks.div("actions");
        if (booking.state().canBeAssigned()) {
            actions.add(Blocks.button(t("payments.assign"), () -> askWhose(booking, saved)));
        }
        actions.add(Blocks.button(
                t("payments.set-aside"),
                () -> new Confirmation(t("payments.set-aside"), Blocks.paragraph(t("payments.set-aside-text")))
                        .ask(t("payments.set-aside"), actor -> unmatched.setAside(actor, booking.id()), saved)));
        return actions;
    }

    private void askWhose(StoredBooking booking, Runnable saved) {
        var target = Fields.text(t("payments.target"), 40);
        var found = unmatched.suggestionsFor(Viewer.actor(), booking);
        var suggestions = Blocks.div(
                "packs rows",
                found.stream()
                        .map(suggestion -> Blocks.div(
                                "pack",
                                Blocks.div(
                                        "about",
                                        new Span(t(Subject.of(suggestion.customer()))),
                                        Blocks.span("quiet", t("payments.suggested", suggestion.balance()))),
                                Blocks.button(suggestion.target(), () -> target.setValue(suggestion.target())))));
        new Confirmation(
                        t("payments.assign"),
                        Blocks.quiet(Ibans.maskedIn(booking.text())),
                        found.isEmpty() ? Blocks.quiet(t("payments.no-suggestion")) : suggestions,
                        target)
                .ask(t("payments.assign"), actor -> unmatched.assign(actor, booking.id(), target.getValue()), saved);
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }
}
