package at.tarifblick.billing;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.wording.ChargeKind;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits a month's usage line by {@link ChargeKind}, so that the parts still add up to it to the cent. */
final class UsageLines {

    private static final class Sum {
        Amount charged = Amount.ZERO;
        Amount waived = Amount.ZERO;
        long cents;
        long quantity;
        long times;
    }

    private UsageLines() {}

    /** What a limit waived is added to its kind and taken off again in a line of its own. */
    static List<InvoiceDocument.Line> of(RatedMonth month) {
        var sums = new TreeMap<ChargeKind, Sum>(ChargeKind.ORDER);
        for (var entry : month.entries()) {
            if (entry.outcome() instanceof Charge charge
                    && !(charge.amount().isZero() && charge.waived().isZero())) {
                var sum = sums.computeIfAbsent(ChargeKind.of(entry.usage()), kind -> new Sum());
                sum.quantity += priced(charge, entry.usage().service().measure());
                sum.times += priced(charge, Measure.COUNT);
                sum.charged = sum.charged.plus(charge.amount());
                sum.waived = sum.waived.plus(charge.waived());
            }
        }
        apportion(month.balance().tally().charged().payable(), sums.values());
        var tariff = month.balance().terms().tariff();
        var lines = new ArrayList<InvoiceDocument.Line>();
        sums.forEach((kind, sum) -> {
            var waived = sum.waived.payable();
            var charges =
                    new InvoiceDocument.Charges(month.balance().terms().month().toString(), kind.key());
            lines.add(new InvoiceDocument.Line(
                    kind.label(),
                    new Money(sum.cents).plus(waived),
                    tariff.vatPercent(),
                    quantity(kind, sum, tariff),
                    charges));
            if (!waived.isZero()) {
                lines.add(new InvoiceDocument.Line(
                        Phrase.of("invoice.waived").label(), waived.negated(), tariff.vatPercent(), null, charges));
            }
        });
        return lines;
    }

    /** Each part gets its whole cents; those left over go to the largest remainders. */
    private static void apportion(Money total, Collection<Sum> parts) {
        long microsPerCent = new Money(1).precise().micros();
        parts.forEach(part -> part.cents = part.charged.micros() / microsPerCent);
        long leftOver =
                total.cents() - parts.stream().mapToLong(part -> part.cents).sum();
        parts.stream()
                .sorted(Comparator.comparingLong(part -> -(part.charged.micros() % microsPerCent)))
                .limit(leftOver)
                .forEach(part -> part.cents++);
    }

    /** A surcharge may lie on the very units that have a price already, so each unit counts once. */
    private static long priced(Charge charge, Measure measure) {
        long priced = charge.parts().stream()
                .mapToLong(part ->
                        part instanceof Part.Priced price && price.rate().measure() == measure ? price.quantity() : 0)
                .sum();
        return Math.min(
                priced,
                measure == Measure.COUNT
                        ? 1
                        : charge.part(Part.Measured.class)
                                .map(Part.Measured::billed)
                                .orElse(priced));
    }

    private static Label quantity(ChargeKind kind, Sum sum, Tariff tariff) {
        var measure = kind.service().measure();
        return Phrase.under(
                        tariff,
                        words -> Stream.of(
                                        measure == Measure.COUNT || sum.quantity == 0
                                                ? ""
                                                : measure == Measure.TIME
                                                        ? words.exact(measure, sum.quantity)
                                                        : words.usedVolume(sum.quantity),
                                        sum.times == 0 ? "" : words.texts().get("invoice.times", sum.times))
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", ")))
                .label();
    }
}
