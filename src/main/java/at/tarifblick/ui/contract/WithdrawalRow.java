package at.tarifblick.ui.contract;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.selfservice.Purchases;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.RowName;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.shell.LineScreen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The way to withdraw a purchase. The law prescribes the words of the row and of the confirming button. */
@SpringComponent
public class WithdrawalRow {
    private final Purchases purchases;

    WithdrawalRow(Purchases purchases) {
        this.purchases = purchases;
    }

    /** Absent while nothing can be withdrawn. Of several purchases, it first asks which. */
    public Optional<Component> of(LineScreen screen) {
        return of(screen, Row.of(t("contract.withdraw")));
    }

    /** For a list whose rows all have one. */
    public Optional<Component> withIcon(LineScreen screen) {
        return of(screen, Row.of(t("contract.withdraw")).icon("close"));
    }

    private Optional<Component> of(LineScreen screen, Row row) {
        var open = purchases.open(Viewer.actor(), screen.subscription());
        if (open.isEmpty()) {
            return Optional.empty();
        }
        row.note(open.stream().map(purchase -> t(purchase.name())).distinct().collect(Collectors.joining(", ")));
        return Optional.of(RowName.of(
                t("contract.withdraw"),
                row.opening(open.size() == 1 ? () -> ask(screen, open.getFirst()) : () -> choose(screen, open))));
    }

    private void choose(LineScreen screen, List<Purchases.Purchase> open) {
        Sheet.showing(
                t("contract.withdraw"),
                Row.list(open.stream().map(purchase -> about(purchase).opening(() -> ask(screen, purchase)))));
    }

    private static Row about(Purchases.Purchase purchase) {
        return Row.of(t(purchase.name())).note(t("contract.ordered", purchase.ordered(), purchase.lastDay()));
    }

    private void ask(LineScreen screen, Purchases.Purchase purchase) {
        new Confirmation(
                        t("contract.withdraw"),
                        about(purchase).plain(),
                        Blocks.paragraph(t(Purchases.said(purchases.effectOf(Viewer.actor(), purchase)))),
                        Blocks.quiet(t("contract.withdrawal-text") + " " + t("contract.pro-rata")))
                .forCustomer()
                .ask(
                        t("contract.withdraw-now"),
                        actor -> purchases.withdraw(actor, purchase),
                        screen.done(t("contract.withdrawn")));
    }
}
