package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.bank.UnresolvedDebits;
import at.tarifblick.contract.Customers;
import at.tarifblick.payments.Claim;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The debits whose end an administrator has to decide. */
@SpringComponent
class UnresolvedDebitsList {
    private static final int SHOWN = 10;

    private final UnresolvedDebits unresolved;
    private final Customers customers;

    UnresolvedDebitsList(UnresolvedDebits unresolved, Customers customers) {
        this.unresolved = unresolved;
        this.customers = customers;
    }

    Optional<Component> draw(Screen screen) {
        var all = unresolved.all(Viewer.actor());
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(Blocks.div(
                        "stack",
                        new H3(t("payments.unresolved", all.size())),
                        Blocks.div("packs listed", all.stream().limit(SHOWN).map(each -> row(screen, each, all)))));
    }

    private Component row(Screen screen, UnresolvedDebits.Case debit, List<UnresolvedDebits.Case> all) {
        var title = Viewer.formats().money(debit.amount()) + " · "
                + t(Subject.of(customers.get(Viewer.actor(), debit.customerId())));
        var about = Blocks.div(
                "about",
                Blocks.span("size", title),
                new Span(t("payments.debit-of", Claim.printed(debit.invoice()), debit.file(), debit.day())),
                Blocks.span("quiet", cause(debit)));
        var alike = all.stream().filter(debit::isLike).toList();
        return Subject.mark(
                Blocks.div("pack", about, Blocks.button(t("payments.decide"), () -> ask(screen, debit, alike))),
                texts -> title);
    }

    private void ask(Screen screen, UnresolvedDebits.Case debit, List<UnresolvedDebits.Case> alike) {
        var decision = Fields.select(
                t("payments.decision"),
                Stream.of(UnresolvedDebits.Decision.values())
                        .filter(each -> debit.unanswered() || each != UnresolvedDebits.Decision.COLLECTED)
                        .toList(),
                each -> t("payments.decision", each));
        // Drawing a collected debit again would cost the customer money, so nothing is chosen in advance.
        decision.clear();
        var forAll = new Checkbox(t("payments.decide-all", alike.size(), debit.file()));
        forAll.setVisible(alike.size() > 1);
        new Confirmation(
                        t("payments.decide"),
                        Blocks.paragraph(cause(debit)),
                        decision,
                        forAll,
                        Blocks.quiet(t("payments.decide-text")))
                .withReason()
                .ask(
                        t("common.save"),
                        actor -> unresolved.decide(
                                actor,
                                forAll.getValue() ? alike : List.of(debit),
                                decision.getOptionalValue().orElseThrow(() -> new Refused("decision-missing"))),
                        screen.done(t("common.saved")));
    }

    private static String cause(UnresolvedDebits.Case debit) {
        if (debit.unanswered()) {
            return t("payments.unanswered");
        }
        return switch (debit.reason()) {
            case "" -> t("payments.failed.none");
            case "AG01", "AM05", "BE05", "FF01", "MD06", "MD07", "RC01", "SL01" ->
                t("payments.failed", debit.reason()) + " "
                        + t("payments.failed." + debit.reason().toLowerCase(Locale.ROOT));
            default -> t("payments.failed", debit.reason());
        };
    }
}
