package at.tarifblick.billing;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.Language;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** All that an invoice shows. It is stored as JSON when issued, so fields may be added, never renamed or removed. */
public record InvoiceDocument(Supplier supplier, Addressed customer, Language language, List<Section> sections) {
    /** The logo is the id of a stored image, or empty. */
    public record Supplier(
            String name,
            String address,
            String vatId,
            String iban,
            String bic,
            String hotline,
            String accent,
            String logo) {}

    public record Addressed(String number, String name, List<String> address) {}

    /** One phone number's part. */
    public record Section(long subscriptionId, String number, String tariff, List<Line> lines, List<Label> notes) {
        public Money total() {
            return sum(lines.stream());
        }
    }

    /** A gross amount. A line without VAT has 0 percent. */
    public record Line(Label text, Money amount, int vatPercent) {}

    public record Tax(int percent, Money net, Money vat, Money gross) {}

    public Money total() {
        return sum(lines());
    }

    /** By class, the highest rate first. */
    public List<Tax> taxes() {
        return lines().map(Line::vatPercent)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(percent -> {
                    var gross = sum(lines().filter(line -> line.vatPercent() == percent));
                    var vat = Bill.vatIn(gross, percent);
                    return new Tax(percent, gross.minus(vat), vat, gross);
                })
                .toList();
    }

    private Stream<Line> lines() {
        return sections.stream().flatMap(section -> section.lines().stream());
    }

    private static Money sum(Stream<Line> lines) {
        return lines.map(Line::amount).reduce(Money.ZERO, Money::plus);
    }
}
