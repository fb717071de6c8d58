package at.tarifblick.billing;

import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.month.BillItem;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.QuantityWords;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The invoice lines of one subscription's month: fees and packs, then usage, then credits. Together they make its bill's total. */
final class MonthLines {
    private MonthLines() {}

    static List<InvoiceDocument.Line> of(RatedMonth month) {
        return around(UsageLines.of(month), month.balance());
    }

    /** Without its records, a month's usage is one sum. */
    static List<InvoiceDocument.Line> withoutRecords(Balance balance) {
        var terms = balance.terms();
        return around(
                balance.bill().lines().stream()
                        .filter(line -> line.kind() == Bill.Kind.USAGE)
                        .map(line -> new InvoiceDocument.Line(
                                name(line, terms), line.amount(), terms.tariff().vatPercent()))
                        .toList(),
                balance);
    }

    private static List<InvoiceDocument.Line> around(List<InvoiceDocument.Line> usage, Balance balance) {
        var byCredit = balance.billItems().stream()
                .filter(item -> item.line().kind() != Bill.Kind.USAGE)
                .collect(Collectors.partitioningBy(
                        item -> item.line().kind().isCredit(),
                        Collectors.mapping(item -> line(item, balance.terms()), Collectors.toList())));
        return Stream.of(byCredit.get(false), usage, byCredit.get(true))
                .flatMap(List::stream)
                .toList();
    }

    private static InvoiceDocument.Line line(BillItem item, MonthTerms terms) {
        var name = name(item.line(), terms);
        return new InvoiceDocument.Line(
                item.per() > 1 && item.quantity() < item.per()
                        ? Phrase.of("invoice.for-days", name, item.quantity(), item.per())
                                .label()
                        : name,
                item.line().amount(),
                item.line().taxable() ? terms.tariff().vatPercent() : 0,
                Phrase.under(terms.tariff(), words -> new QuantityWords(words).product(item))
                        .label(),
                null);
    }

    private static Label name(Bill.Line line, MonthTerms terms) {
        return Phrase.under(terms.tariff(), words -> words.line(line, terms)).label();
    }
}
