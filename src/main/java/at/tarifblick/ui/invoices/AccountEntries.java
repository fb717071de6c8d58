package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Role;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A customer's invoices and payments in the order of their days, and the entries that staff can make by hand. */
@SpringComponent
class AccountEntries {
    private static final int ENTRIES_SHOWN = 72;

    /** A line of the account. The amount is what it adds to the debt. */
    private record Entry(
            LocalDate day,
            String text,
            Money amount,
            @Nullable MoneyEntry entry) {}

    private final ManualEntries entries;
    private final Invoices invoices;
    private final Clock clock;

    AccountEntries(ManualEntries entries, Invoices invoices, Clock clock) {
        this.entries = entries;
        this.invoices = invoices;
        this.clock = clock;
    }

    Component row(LineScreen screen, Receivables.Standing account) {
        var balance = account.balance();
        return Row.of(t("payments.account"))
                .icon("payments")
                .note(t("payments.entries"))
                .state(balance.cents() > 0 ? t("payments.open", balance) : t(Phrase.total(balance)))
                .opening(() -> {
                    var all = invoices.ofCustomer(
                            Viewer.actor(), screen.subscription().customerId());
                    Sheet.showing(
                            t("payments.entries"), Row.list(rows(account, all).map(row -> row(screen, row))));
                });
    }

    /** Newest first. */
    private static Stream<Entry> rows(Receivables.Standing account, List<Invoice> invoices) {
        var rows = new ArrayList<Entry>();
        for (var invoice : invoices.reversed()) {
            rows.add(new Entry(invoice.issuedOn(), t("invoice.title", invoice.printedNumber()), invoice.total(), null));
            var note = invoice.creditNote();
            if (note != null) {
                rows.add(new Entry(
                        note.issuedOn(),
                        t("invoice.note.title", note.printedNumber()),
                        invoice.total().negated(),
                        null));
            }
        }
        account.entries()
                .forEach(entry -> rows.add(new Entry(
                        entry.day(),
                        t("payments.kind", entry.kind())
                                + (entry.invoice() == 0 ? "" : " · " + Claim.printed(entry.invoice())),
                        entry.amount().negated(),
                        entry)));
        rows.sort(Comparator.comparing(Entry::day));
        return rows.reversed().stream().limit(ENTRIES_SHOWN);
    }

    private Component row(Screen screen, Entry row) {
        var fact = Row.of(row.text())
                .note(Viewer.formats().date(row.day()))
                .figure(Viewer.formats().money(row.amount()))
                .plain();
        var entry = row.entry();
        if (entry != null && ManualEntries.mayWithdraw(Viewer.actor(), entry)) {
            fact.addClassName("wraps");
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

    Component forStaff(LineScreen screen, Receivables.Standing account) {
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
