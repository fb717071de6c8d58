package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Role;
import at.tarifblick.arrears.Dunning;
import at.tarifblick.billing.Invoice;
import at.tarifblick.control.Level;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a customer owes, how to pay it, what follows if they do not, and every entry behind it. */
@SpringComponent
class BalanceCard {
    private static final int ENTRIES_SHOWN = 72;

    /** A line of the account. The amount is what it adds to the debt. */
    private record Row(
            LocalDate day,
            String text,
            Money amount,
            @Nullable MoneyEntry entry) {}

    private final ManualEntries entries;
    private final Dunning dunning;
    private final PaymentPlans plans;
    private final Clock clock;

    BalanceCard(ManualEntries entries, Dunning dunning, PaymentPlans plans, Clock clock) {
        this.entries = entries;
        this.dunning = dunning;
        this.plans = plans;
        this.clock = clock;
    }

    Component draw(LineScreen screen, Receivables.Standing account, PaymentPlan plan, List<Invoice> invoices) {
        long customerId = screen.subscription().customerId();
        var balance = account.balance();
        var card = Blocks.cardWith(
                t("payments.account"),
                Blocks.span(
                        "amount",
                        balance.cents() > 0
                                ? t("payments.open", balance)
                                : balance.isZero() ? t("payments.settled") : t(Phrase.total(balance))));
        if (screen.subscription().suspended()) {
            card.add(Blocks.alert(Level.REACHED, t("payments.blocked"), t("payments.blocked-text")));
        }
        var sentences = plans.sentences(plan);
        sentences
                .transfers()
                .forEach(transfer -> card.add(Blocks.alert(
                        transfer.overdue() ? Level.NEAR : Level.FINE, t(transfer.request()), t(transfer.details()))));
        sentences.remarks().forEach(remark -> card.add(Blocks.paragraph(t(remark))));
        var coming = dunning.coming(Viewer.actor(), customerId);
        if (!coming.isEmpty()) {
            card.add(
                    new H3(t("payments.coming")),
                    Blocks.div(
                            "facts",
                            coming.stream()
                                    .map(next -> Blocks.fact(
                                            t("payments.step", next.step())
                                                    + (next.fee().isZero()
                                                            ? ""
                                                            : " ("
                                                                    + Viewer.formats()
                                                                            .money(next.fee()) + ")"),
                                            Viewer.formats().date(next.day())))));
        }
        card.add(Blocks.details(
                t("payments.entries"),
                Blocks.div("facts", rows(account, invoices).map(row -> row(screen, row)))));
        if (Viewer.actor().isStaff()) {
            card.add(forStaff(screen, account));
        }
        return card;
    }

    /** Newest first. */
    private static Stream<Row> rows(Receivables.Standing account, List<Invoice> invoices) {
        var rows = new ArrayList<Row>();
        for (var invoice : invoices.reversed()) {
            rows.add(new Row(invoice.issuedOn(), t("invoice.title", invoice.printedNumber()), invoice.total(), null));
            var note = invoice.creditNote();
            if (note != null) {
                rows.add(new Row(
                        note.issuedOn(),
                        t("invoice.note.title", note.printedNumber()),
                        invoice.total().negated(),
                        null));
            }
        }
        account.entries()
                .forEach(entry -> rows.add(new Row(
                        entry.day(),
                        t("payments.kind", entry.kind())
                                + (entry.invoice() == 0 ? "" : " · " + Claim.printed(entry.invoice())),
                        entry.amount().negated(),
                        entry)));
        rows.sort(Comparator.comparing(Row::day));
        return rows.reversed().stream().limit(ENTRIES_SHOWN);
    }

    private Component row(Screen screen, Row row) {
        var fact = Blocks.fact(row.text(), Viewer.formats().money(row.amount()));
        fact.add(Blocks.span("note", Viewer.formats().date(row.day())));
        var entry = row.entry();
        if (entry != null && ManualEntries.mayWithdraw(Viewer.actor(), entry)) {
            fact.add(Blocks.div(
                    "actions",
                    Blocks.button(
                            t("payments.withdraw"),
                            () -> new Confirmation(
                                            t("payments.withdraw"),
                                            Blocks.paragraph(t(
                                                    entry.booking() == 0
                                                            ? "payments.withdraw-text"
                                                            : "payments.withdraw-booked")))
                                    .withReason()
                                    .ask(
                                            t("payments.withdraw"),
                                            actor -> entries.withdraw(actor, entry.id()),
                                            screen.done(t("common.saved"))))));
        }
        return Subject.mark(fact, texts -> row.text() + " · " + texts.show(row.amount()));
    }

    private Component forStaff(LineScreen screen, Receivables.Standing account) {
        long customerId = screen.subscription().customerId();
        var saved = screen.done(t("common.saved"));
        var actions = Blocks.div("actions", Blocks.button(t("payments.enter"), () -> {
            var amount = Fields.euros(t("payments.amount"));
            var day = Fields.date(t("payments.date"), today());
            new Confirmation(t("payments.enter"), Blocks.quiet(t("payments.enter-text")), amount, day)
                    .withReason()
                    .ask(
                            t("common.save"),
                            actor ->
                                    entries.enterPayment(actor, customerId, Fields.money(amount), Fields.required(day)),
                            saved);
        }));
        if (!account.open().isEmpty()) {
            actions.add(Blocks.button(t("payments.delay"), () -> {
                var until = Fields.date(t("payments.delay-until"), today().plusWeeks(3));
                new Confirmation(t("payments.delay"), Blocks.quiet(t("payments.delay-text")), until)
                        .withReason()
                        .ask(
                                t("common.save"),
                                actor -> entries.grantDelay(actor, customerId, Fields.required(until)),
                                saved);
            }));
        }
        if (account.balance().cents() < 0 && Viewer.actor().role() == Role.ADMINISTRATOR) {
            actions.add(Blocks.button(t("payments.refund"), () -> {
                var amount = Fields.euros(t("payments.amount"));
                new Confirmation(
                                t("payments.refund"),
                                Blocks.quiet(t(
                                        "payments.refund-text",
                                        account.balance().negated())),
                                amount)
                        .withReason()
                        .ask(
                                t("common.save"),
                                actor -> entries.enterRefund(actor, customerId, Fields.money(amount)),
                                saved);
            }));
        }
        return actions;
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
