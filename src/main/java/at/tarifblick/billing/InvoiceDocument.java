package at.tarifblick.billing;

import at.tarifblick.operator.Operator;
import at.tarifblick.payments.PaymentTerms;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.wording.ChargeKind;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Phrase;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that an invoice shows. It is stored as JSON when issued, so fields may be added, never renamed or removed.
 *
 * @param payment absent in an invoice that was issued without a due day
 */
public record InvoiceDocument(
        Supplier supplier,
        Addressed customer,
        Language language,
        List<Section> sections,
        @Nullable PaymentTerms payment) {
    /** The logo is the id of a stored image, or empty. */
    public record Supplier(
            String name,
            String address,
            String vatId,
            String iban,
            String bic,
            String hotline,
            String accent,
            String logo) {
        /** A BIC that cannot be one is left out, as a banking app would refuse the payment code. */
        static Supplier of(Operator operator, String logo) {
            return new Supplier(
                    operator.name(),
                    operator.address(),
                    operator.vatId(),
                    operator.iban(),
                    operator.hasSoundBic() ? operator.bic() : "",
                    operator.hotline(),
                    operator.accent(),
                    logo);
        }
    }

    /** The VAT id is a business's. */
    public record Addressed(
            String number,
            String name,
            List<String> address,
            @Nullable String vatId) {}

    /**
     * One phone number's part.
     *
     * @param used of each allowance; absent in an invoice that was issued without
     */
    public record Section(
            long subscriptionId,
            String number,
            String tariff,
            List<Line> lines,
            List<Label> notes,
            @Nullable List<Label> used) {
        public Money total() {
            return sum(lines.stream());
        }
    }

    /** A gross amount. A line without VAT has 0 percent. */
    public record Line(
            Label text,
            Money amount,
            int vatPercent,
            @Nullable Label quantity,
            @Nullable Charges charges) {
        public Line(Label text, Money amount, int vatPercent) {
            this(text, amount, vatPercent, null, null);
        }
    }

    /** The records behind a line: a month's, and of those one {@link ChargeKind} or all that cost extra. */
    public record Charges(String month, @Nullable String kind) {}

    public record Tax(int percent, Money net, Money vat, Money gross) {}

    public Money total() {
        return sum(lines());
    }

    /** As a credit note shows it. */
    public InvoiceDocument negated() {
        return new InvoiceDocument(
                supplier,
                customer,
                language,
                sections.stream()
                        .map(section -> new Section(
                                section.subscriptionId(),
                                section.number(),
                                section.tariff(),
                                section.lines().stream()
                                        .map(line -> new Line(
                                                line.text(),
                                                line.amount().negated(),
                                                line.vatPercent(),
                                                line.quantity() == null
                                                        ? null
                                                        : Phrase.of("invoice.taken-back", line.quantity())
                                                                .label(),
                                                null))
                                        .toList(),
                                List.of(),
                                null))
                        .toList(),
                null);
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
