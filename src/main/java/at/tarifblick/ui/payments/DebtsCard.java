package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.arrears.Debtors;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.rating.money.Money;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Lines;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.stream.Stream;

/** Who owes what and for how long, and the files for bookkeeping. */
@SpringComponent
class DebtsCard {
    private static final int SHOWN = 50;

    private final Debtors debtors;
    private final Dunning dunning;
    private final Lines lines;

    DebtsCard(Debtors debtors, Dunning dunning, Lines lines) {
        this.debtors = debtors;
        this.dunning = dunning;
        this.lines = lines;
    }

    Component draw() {
        var actor = Viewer.actor();
        var all = debtors.all(actor);
        var card = Blocks.card(
                t("payments.debts"),
                Blocks.div(
                        "facts",
                        Stream.of(Debtors.Age.values())
                                .map(age -> Blocks.fact(
                                        t("payments.age", age),
                                        Viewer.formats()
                                                .money(all.stream()
                                                        .map(debtor -> debtor.at(age))
                                                        .reduce(Money.ZERO, Money::plus))))),
                Blocks.quiet(t(dunning.isOn() ? "payments.reminders-on" : "payments.reminders-off")));
        var table = new DataTable(
                        t("invoice.customer"),
                        t("common.name"),
                        t("payments.last-step"),
                        t("payments.days"),
                        t("invoices.open"))
                .figuresFrom(3);
        var overdue = all.stream().filter(debtor -> debtor.days() > 0).toList();
        for (var debtor : overdue.subList(0, Math.min(SHOWN, overdue.size()))) {
            var customer = lines.customers().get(actor, debtor.customerId());
            table.row(
                    Blocks.link(
                            customer.number(),
                            Page.INVOICES.path(lines.subscriptions()
                                    .ofCustomer(actor, customer.id())
                                    .getFirst()
                                    .id())),
                    customer.contact().name(),
                    dunning.lastStep(actor, customer.id())
                            .map(step -> t("payments.step", step))
                            .orElse("–"),
                    debtor.days(),
                    debtor.total());
        }
        if (!overdue.isEmpty()) {
            card.add(table);
        }
        if (overdue.size() > SHOWN) {
            card.add(Blocks.quiet(t("payments.more-debtors", SHOWN, overdue.size())));
        }
        card.add(Blocks.div("actions", Blocks.download(t("payments.debts-file"), "admin/debts")));
        return card;
    }

    Component bookkeeping() {
        var running = lines.months().running();
        var month = Fields.month(t("common.month"), running.minusYears(3), running, running.minusMonths(1));
        var link = Blocks.div("actions");
        Runnable offer =
                () -> Blocks.replace(link, Blocks.download(t("payments.journal"), "admin/journal/" + month.getValue()));
        month.addValueChangeListener(change -> offer.run());
        offer.run();
        return Blocks.card(
                t("payments.bookkeeping"),
                Blocks.quiet(t("payments.bookkeeping-text")),
                Blocks.div("filters", month, link));
    }
}
