package at.tarifblick.billing;

import at.tarifblick.rating.charge.Area;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** Splits a month's usage line by kind and zone, so that the parts still add up to it to the cent. */
final class UsageLines {
    private record Kind(Area.Table table, String zoneId, Service service, boolean incoming) {
        static final Comparator<Kind> ORDER = Comparator.comparing(Kind::table)
                .thenComparing(Kind::zoneId)
                .thenComparing(Kind::service)
                .thenComparing(Kind::incoming);
    }

    private static final class Sum {
        Amount charged = Amount.ZERO;
        Amount waived = Amount.ZERO;
        long cents;
    }

    private UsageLines() {}

    /** What a limit waived is added to its kind and taken off again in a line of its own. */
    static List<InvoiceDocument.Line> of(RatedMonth month) {
        var sums = new TreeMap<Kind, Sum>(Kind.ORDER);
        for (var entry : month.entries()) {
            if (entry.outcome() instanceof Charge charge
                    && !(charge.amount().isZero() && charge.waived().isZero())) {
                var usage = entry.usage();
                boolean incoming =
                        usage.isIncoming() && usage.service() != Service.DATA && usage.service() != Service.REPORT;
                var sum = sums.computeIfAbsent(
                        new Kind(charge.area().table(), charge.area().zoneId(), usage.service(), incoming),
                        kind -> new Sum());
                sum.charged = sum.charged.plus(charge.amount());
                sum.waived = sum.waived.plus(charge.waived());
            }
        }
        apportion(month.balance().tally().charged().payable(), sums.values());
        var tariff = month.balance().terms().tariff();
        var lines = new ArrayList<InvoiceDocument.Line>();
        sums.forEach((kind, sum) -> {
            var waived = sum.waived.payable();
            lines.add(new InvoiceDocument.Line(
                    name(kind, tariff), new Money(sum.cents).plus(waived), tariff.vatPercent()));
            if (!waived.isZero()) {
                lines.add(new InvoiceDocument.Line(
                        Phrase.of("invoice.waived").label(), waived.negated(), tariff.vatPercent()));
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

    private static Label name(Kind kind, Tariff tariff) {
        return Phrase.under(
                        tariff,
                        words -> words.texts()
                                .get(
                                        kind.incoming() ? "invoice.usage-incoming" : "invoice.usage",
                                        words.texts().of("usage.services", kind.service()),
                                        words.area(new Area(kind.table(), kind.zoneId()), kind.service())))
                .label();
    }
}
