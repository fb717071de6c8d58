package at.tarifblick.documents;

import at.tarifblick.access.Actor;
import at.tarifblick.arrears.Debtors;
import at.tarifblick.audit.Audit;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.billing.Invoice;
import at.tarifblick.contract.Customers;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The administrator's files about money: direct debits for the bank, and the journal and debts for bookkeeping. */
@Service
public class Books {
    private static final String JOURNAL = """
            SELECT j.booked_on, j.kind, j.document, c.customer_number, c.name, j.cents, j.invoice_number, j.origin FROM (
            SELECT issued_on AS booked_on, 'INVOICE' AS kind, invoice_number AS document, customer_id, total_cents AS cents, invoice_number, '' AS origin
                FROM invoice WHERE issued_on BETWEEN :first AND :last
            UNION ALL SELECT n.issued_on, 'CREDIT_NOTE', n.note_number, i.customer_id, -i.total_cents, i.invoice_number, ''
                FROM credit_note n JOIN invoice i ON i.invoice_number = n.invoice_number WHERE n.issued_on BETWEEN :first AND :last
            UNION ALL SELECT booked_on, kind, id, customer_id, -cents, invoice_number, origin
                FROM money_entry WHERE withdrawn = FALSE AND booked_on BETWEEN :first AND :last
            ) j JOIN customer c ON c.id = j.customer_id ORDER BY j.booked_on, j.kind, j.document""";

    private final DirectDebits debits;
    private final Debtors debtors;
    private final Customers customers;
    private final JdbcClient jdbc;
    private final Audit audit;

    Books(DirectDebits debits, Debtors debtors, Customers customers, JdbcClient jdbc, Audit audit) {
        this.debits = debits;
        this.debtors = debtors;
        this.customers = customers;
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public Download debitFile(Actor actor, long id) {
        debits.file(actor, id);
        audit.change(actor, Phrase.of("audit.debits-downloaded", id));
        return new Download("direct-debits-" + id + ".xml", "application/xml", out -> debits.write(actor, id, out));
    }

    /** All that changed an account on the days of a month. The amounts add up to the change of what customers owe. */
    public Download journal(Actor actor, YearMonth month) {
        actor.requireAdministrator();
        var rows = jdbc.sql(JOURNAL)
                .param("first", month.atDay(1))
                .param("last", month.atEndOfMonth())
                .query((row, index) -> {
                    var kind = keyword(row.getString(2));
                    var day = row.getObject(1, LocalDate.class);
                    var number = switch (kind) {
                        case "invoice" -> Claim.printed(row.getLong(3));
                        case "credit-note" -> new Invoice.CreditNote(row.getLong(3), day).printedNumber();
                        default -> "Z" + row.getLong(3);
                    };
                    return List.<Object>of(
                            day,
                            kind,
                            number,
                            row.getString(4),
                            row.getString(5),
                            new Money(row.getLong(6)),
                            row.getLong(7) == 0 ? "" : Claim.printed(row.getLong(7)),
                            keyword(row.getString(8)));
                })
                .list();
        return new Download(
                "journal-" + month + ".csv",
                Download.CSV,
                out -> Spreadsheet.write(
                        out,
                        List.of("date", "kind", "number", "customer", "name", "amount", "invoice", "origin"),
                        rows.stream()));
    }

    public Download debts(Actor actor) {
        var header = Stream.concat(
                        Stream.of("customer", "name", "open", "days_overdue"),
                        Stream.of(Debtors.Age.values()).map(age -> age.name().toLowerCase(Locale.ROOT)))
                .toList();
        var rows = debtors.all(actor).stream().map(debtor -> {
            var customer = customers.get(actor, debtor.customerId());
            return Stream.<Object>concat(
                            Stream.of(
                                    customer.number(),
                                    customer.contact().name(),
                                    debtor.total(),
                                    Math.max(0, debtor.days())),
                            Stream.of(Debtors.Age.values()).map(debtor::at))
                    .toList();
        });
        return new Download("debts.csv", Download.CSV, out -> Spreadsheet.write(out, header, rows));
    }

    private static String keyword(String constant) {
        return constant.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
