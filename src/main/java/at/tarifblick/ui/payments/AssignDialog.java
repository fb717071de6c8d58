package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.bank.StoredBooking;
import at.tarifblick.bank.Unmatched;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Subject;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;

/** Asks whose a payment is, and how much of it. It needs no mouse: the arrow keys go through the suggestions, and Enter assigns. */
final class AssignDialog {
    private AssignDialog() {}

    static void open(Unmatched unmatched, StoredBooking booking, Runnable saved) {
        var found = unmatched.suggestionsFor(Viewer.actor(), booking);
        var target = Fields.text(t("payments.target"), 40);
        if (!found.isEmpty()) {
            target.setHelperText(t("payments.target-keys"));
            stepOn("ArrowDown", 1, target, found);
            stepOn("ArrowUp", -1, target, found);
        }
        var amount = Fields.euros(t("payments.amount"));
        amount.setValue(
                Viewer.formats().number(booking.amount().euros().abs(), 2, 2).replaceAll("\\D(?=.*\\D)", ""));
        amount.setHelperText(t("payments.split"));
        var suggestions = Blocks.div(
                "packs listed",
                found.stream()
                        .map(suggestion ->
                                row(suggestion, unmatched.contradicts(Viewer.actor(), booking, suggestion), target)));
        new Confirmation(
                        t("payments.assign"),
                        Blocks.quiet(Ibans.maskedIn(booking.text())),
                        found.isEmpty() ? Blocks.quiet(t("payments.no-suggestion")) : suggestions,
                        target,
                        amount)
                .ask(
                        t("payments.assign"),
                        actor -> unmatched.assign(actor, booking, target.getValue(), Fields.money(amount)),
                        saved);
    }

    private static Component row(Unmatched.Suggestion suggestion, boolean contradicted, TextField target) {
        var about = Blocks.div(
                "about",
                new Span(t(Subject.of(suggestion.customer()))),
                Blocks.span("quiet", t("payments.suggested", suggestion.balance())));
        if (contradicted) {
            about.add(new Span(t("payments.contradicted")));
        }
        return Blocks.div("pack", about, Blocks.button(suggestion.target(), () -> {
            target.setValue(suggestion.target());
            target.focus();
        }));
    }

    private static void stepOn(String key, int step, TextField target, List<Unmatched.Suggestion> found) {
        var targets = found.stream().map(Unmatched.Suggestion::target).toList();
        target.getElement()
                .addEventListener(
                        "keydown",
                        pressed -> target.setValue(targets.get(
                                Math.clamp((long) targets.indexOf(target.getValue()) + step, 0, targets.size() - 1))))
                .setFilter("event.key === '" + key + "'");
    }
}
