package at.tarifblick.billing;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Rate;
import at.tarifblick.wording.ChargeKind;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.QuantityWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Splits a month's usage into invoice lines, one for each {@link ChargeKind} and price. Each is its quantity times its price, rounded to
 * cents. The month's usage is rounded only once, so a last line has any difference: lines of 0.174 and 0.054 show 0.17 and 0.05, and a
 * rounding of 0.01 makes them 0.23.
 */
final class UsageLines {
    /** What a line calls its price. One that comes on top of another needs a name, as the same units are then listed twice. */
    private enum Role {
        PLAIN,
        STARTED,
        ROAMING,
        EU_SURCHARGE,
        FAIR_USE_SURCHARGE
    }

    private record UnitPrice(Role role, Rate rate) {
        static final Comparator<UnitPrice> ORDER = Comparator.comparing(UnitPrice::role)
                .thenComparing(price -> price.rate().measure())
                .thenComparing(price -> price.rate().amount())
                .thenComparingLong(price -> price.rate().per());
    }

    private static final class Sum {
        final Map<UnitPrice, Long> quantities = new TreeMap<>(UnitPrice.ORDER);
        Amount charged = Amount.ZERO;
        boolean waived;
    }

    private final List<InvoiceDocument.Line> lines = new ArrayList<>();
    private final MonthTerms terms;

    private UsageLines(MonthTerms terms) {
        this.terms = terms;
    }

    static List<InvoiceDocument.Line> of(RatedMonth month) {
        var usage = new UsageLines(month.balance().terms());
        sums(month).forEach(usage::addKind);
        var rounding = month.balance().tally().charged().payable().minus(total(usage.lines));
        if (!rounding.isZero()) {
            usage.add(Phrase.of("invoice.rounding"), rounding, null, null);
        }
        return usage.lines;
    }

    private static Map<ChargeKind, Sum> sums(RatedMonth month) {
        var sums = new TreeMap<ChargeKind, Sum>(ChargeKind.ORDER);
        for (var entry : month.entries()) {
            if (entry.outcome() instanceof Charge charge
                    && !(charge.amount().isZero() && charge.waived().isZero())) {
                var kind = ChargeKind.of(entry.usage());
                var sum = sums.computeIfAbsent(kind, first -> new Sum());
                sum.charged = sum.charged.plus(charge.amount());
                sum.waived |= !charge.waived().isZero();
                for (var part : charge.parts()) {
                    if (part instanceof Part.Priced priced
                            && !priced.rate().amount().isZero()) {
                        sum.quantities.merge(
                                new UnitPrice(role(priced.basis(), kind), priced.rate()), priced.quantity(), Long::sum);
                    }
                }
            }
        }
        return sums;
    }

    private static Role role(Part.Basis basis, ChargeKind kind) {
        return switch (basis) {
            case TARIFF, PROVIDER, PROVIDER_CAPPED, CEILING -> Role.PLAIN;
            case ROAMING, DEARER_ZONE -> kind.reach() == ChargeKind.Reach.SERVICE ? Role.ROAMING : Role.PLAIN;
            case STARTED -> Role.STARTED;
            case EU_SURCHARGE -> Role.EU_SURCHARGE;
            case FAIR_USE_SURCHARGE -> Role.FAIR_USE_SURCHARGE;
        };
    }

    /** What a limit waived is listed at its price, and taken off again in a line of its own. */
    private void addKind(ChargeKind kind, Sum sum) {
        int first = lines.size();
        sum.quantities.forEach((price, quantity) -> add(
                texts -> texts.of("invoice.usage", price.role(), kind),
                price.rate().payableFor(quantity),
                Phrase.under(
                        terms.tariff(),
                        words ->
                                new QuantityWords(words).product(quantity, price.rate(), price.role() == Role.STARTED)),
                kind.key()));
        var listed = total(lines.subList(first, lines.size()));
        var charged = sum.charged.payable();
        if (sum.waived && charged.compareTo(listed) < 0) {
            add(
                    Phrase.of("invoice.waived"),
                    charged.minus(listed),
                    Phrase.of("invoice.instead-of", charged, listed),
                    kind.key());
        }
    }

    private void add(Phrase text, Money amount, @Nullable Phrase quantity, @Nullable String kind) {
        lines.add(new InvoiceDocument.Line(
                text.label(),
                amount,
                terms.tariff().vatPercent(),
                quantity == null ? null : quantity.label(),
                new InvoiceDocument.Charges(terms.month().toString(), kind)));
    }

    private static Money total(List<InvoiceDocument.Line> lines) {
        return lines.stream().map(InvoiceDocument.Line::amount).reduce(Money.ZERO, Money::plus);
    }
}
