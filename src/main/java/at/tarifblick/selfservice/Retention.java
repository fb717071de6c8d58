package at.tarifblick.selfservice;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.Erasure;
import at.tarifblick.contract.HandOvers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthSums;
import at.tarifblick.metering.Months;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Once the operator has switched it on, erases what nobody needs any more: former customers, their old invoices, and records that will never be billed. */
@Component
public class Retention {
    private static final int MONTHS_AFTER_THE_END = 4;
    private static final int YEARS_OF_INVOICES = 7;
    private static final String LINES = "(SELECT id FROM subscription WHERE customer_id = ?)";
    /** In an order that the foreign keys allow. */
    private static final List<String> OF_A_CUSTOMER = Stream.of(
                    Stream.of(
                            "account_link WHERE account_id IN (SELECT id FROM account WHERE customer_id = ?)",
                            "account_link WHERE account_id IN (SELECT id FROM account WHERE subscription_id IN " + LINES
                                    + ")"),
                    Stream.of(
                                    "account",
                                    "search_term",
                                    "contract_event",
                                    "network_state",
                                    "fair_use_case",
                                    "agent_lowering",
                                    "correction_request",
                                    "billed_month",
                                    "errand")
                            .map(table -> table + " WHERE subscription_id IN " + LINES),
                    Stream.of(
                                    "account",
                                    "email_change",
                                    "objection",
                                    "enquiry",
                                    "notice_delivery",
                                    "notice",
                                    "mandate",
                                    "debit",
                                    "dunning",
                                    "audit_entry",
                                    "subscription")
                            .map(table -> table + " WHERE customer_id = ?"))
            .flatMap(rows -> rows)
            .map(rows -> "DELETE FROM " + rows)
            .toList();

    private record Stored(SubscriberNumber number, YearMonth month) {}

    private final Receivables receivables;
    private final boolean on;
    private final int unbilledMonths;
    private final Subscriptions subscriptions;
    private final HandOvers handOvers;
    private final Erasure erasure;
    private final Months months;
    private final JdbcClient jdbc;
    private final Transactions transactions;
    private final Audit audit;

    Retention(
            @Value("${tarifblick.retention.erase:false}") boolean on,
            @Value("${tarifblick.retention.unbilled-months:12}") int unbilledMonths,
            Subscriptions subscriptions,
            HandOvers handOvers,
            Erasure erasure,
            Months months,
            JdbcClient jdbc,
            Transactions transactions,
            Audit audit,
            Receivables receivables) {
        this.receivables = receivables;
        if (unbilledMonths < MONTHS_AFTER_THE_END) {
            throw new IllegalArgumentException(
                    "tarifblick.retention.unbilled-months must be at least " + MONTHS_AFTER_THE_END);
        }
        this.on = on;
        this.unbilledMonths = unbilledMonths;
        this.subscriptions = subscriptions;
        this.handOvers = handOvers;
        this.erasure = erasure;
        this.months = months;
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.audit = audit;
    }

    @Scheduled(cron = "0 50 3 * * *", zone = "Europe/Vienna")
    public void eraseWhatIsDue() {
        if (on) {
            var ended = jdbc.sql(
                            "SELECT customer_id FROM subscription GROUP BY customer_id HAVING COUNT(ends_on) = COUNT(*) AND MAX(ends_on) < ?")
                    .param(cutOff())
                    .query(Long.class)
                    .list();
            transactions.runEach(ended.stream(), this::eraseCustomer);
            eraseUnbilled(months.running().minusMonths(unbilledMonths));
            transactions.run(this::eraseInvoices);
        }
    }

    private LocalDate cutOff() {
        return months.running().minusMonths(MONTHS_AFTER_THE_END).atEndOfMonth().plusDays(1);
    }

    /** The customer's row stays, emptied, for the invoices to belong to. */
    private void eraseCustomer(long id) {
        var lines = subscriptions.holdAllOf(id);
        if (lines.isEmpty()
                || !lines.stream().allMatch(line -> line.contract().endsBefore(cutOff()))
                || !receivables.of(Actor.SYSTEM, id).balance().isZero()
                || !erasure.isDoneWith(lines)) {
            return;
        }
        for (var line : lines) {
            months.sums(line, YearMonth.from(LocalDate.EPOCH)).stream()
                    .map(MonthSums::month)
                    .filter(month -> line.holdsNumberIn(month) && line.runsIn(month))
                    .forEach(month -> months.forget(line.number(), month));
        }
        jdbc.sql(
                        "UPDATE bank_booking SET payer = '', iban = '', remittance = '', end_to_end = '', mandate = '' WHERE id IN %1$s OR twin_id IN %1$s"
                                .formatted(
                                        "(SELECT booking_id FROM money_entry WHERE customer_id = :id AND booking_id > 0)"))
                .param("id", id)
                .update();
        handOvers.unlinkNewOwners(lines);
        OF_A_CUSTOMER.forEach(sql -> jdbc.sql(sql).param(id).update());
        jdbc.sql(
                        "UPDATE customer SET customer_number = ?, name = '', email = '', street = '', postcode = '', city = '', country = 'AT', paper_bills = FALSE, vat_id = '', erased = TRUE WHERE id = ?")
                .params("#" + id, id)
                .update();
        audit.change(Actor.SYSTEM, Phrase.of("audit.customer-erased"));
    }

    private void eraseUnbilled(YearMonth before) {
        var old = jdbc.sql(
                        "SELECT subscriber, billing_month FROM month_balance WHERE billing_month < ? AND erased = FALSE")
                .param(Columns.of(before))
                .query((row, index) -> new Stored(new SubscriberNumber(row.getLong(1)), Columns.month(row.getInt(2))))
                .list();
        transactions.runEach(old.stream(), stored -> {
            var holder = subscriptions.holdAll(List.of(stored.number())).in(stored.number(), stored.month());
            if (holder == null || (!holder.runsIn(stored.month()) && erasure.isNeverBilled(holder, stored.month()))) {
                months.forget(stored.number(), stored.month());
            } else if (erasure.isNeverBilled(holder, stored.month())) {
                months.erase(holder, stored.month());
            }
        });
        transactions.run(() -> jdbc.sql(
                        "DELETE FROM rejected_row WHERE import_id IN (SELECT id FROM import_run WHERE started_at < ?)")
                .param(BillingTime.startOf(before).atOffset(ZoneOffset.UTC))
                .update());
    }

    /** The seven years run from the end of the year of a customer's last invoice or credit note. */
    private void eraseInvoices() {
        var kept = LocalDate.of(months.running().getYear() - YEARS_OF_INVOICES, 1, 1);
        var due = jdbc.sql(
                        "SELECT id FROM customer c WHERE erased = TRUE AND NOT EXISTS (SELECT 1 FROM invoice i LEFT JOIN credit_note n ON n.invoice_number = i.invoice_number WHERE i.customer_id = c.id AND (i.issued_on >= ? OR n.issued_on >= ?))")
                .params(kept, kept)
                .query(Long.class)
                .list();
        for (long id : due) {
            Stream.of(
                            "credit_note WHERE invoice_number IN (SELECT invoice_number FROM invoice WHERE customer_id = ?)",
                            "money_entry WHERE customer_id = ?",
                            "invoice WHERE customer_id = ?",
                            "audit_entry WHERE customer_id = ?",
                            "customer WHERE id = ?")
                    .forEach(rows -> jdbc.sql("DELETE FROM " + rows).param(id).update());
        }
    }
}
