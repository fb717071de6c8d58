package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * What a customer's invoices and entries come to, whatever their order.
 *
 * @param balance invoiced less received; negative for a credit
 * @param open of each invoice that asks for money. Together they are the balance, unless that is a credit.
 */
record Settlement(Money balance, Map<Long, Money> open) {
    /**
     * Money goes to the invoice that it was meant for. What is left over, with all credits, goes first where an invoice has
     * named it as set off, then to the replacement of the cancelled invoice that it had paid, and then to the oldest month.
     */
    static Settlement of(List<Claim> claims, List<MoneyEntry> entries) {
        var meant = meant(entries);
        long balance = claims.stream()
                        .filter(Claim::stands)
                        .mapToLong(claim -> claim.total().cents())
                        .sum()
                - sum(meant.values());
        var asking = claims.stream()
                .filter(Settlement::asksForMoney)
                .sorted(Comparator.comparing(Claim::month).thenComparingLong(Claim::invoice))
                .toList();
        var open = new HashMap<Long, Long>();
        for (var claim : asking) {
            long total = claim.total().cents();
            open.put(claim.invoice(), total - Math.clamp(meant.getOrDefault(claim.invoice(), 0L), 0, total));
        }
        long spare = sum(open.values()) - balance;
        if (spare < 0) {
            long beyond = -spare;
            carrierOfRepaidMoney(claims, entries).ifPresent(claim -> open.merge(claim.invoice(), beyond, Long::sum));
        }
        var ofCancelled = claims.stream()
                .filter(claim -> !claim.stands())
                .collect(Collectors.groupingBy(
                        Claim::month,
                        Collectors.summingLong(
                                claim -> claim.setOff().cents() + meant.getOrDefault(claim.invoice(), 0L))));
        for (var most : List.<ToLongFunction<Claim>>of(
                claim -> claim.setOff().cents(),
                claim -> ofCancelled.getOrDefault(claim.month(), 0L)
                        - claim.setOff().cents(),
                claim -> claim.total().cents())) {
            for (var claim : asking) {
                long taken = Math.max(
                        0, Math.min(spare, Math.min(open.getOrDefault(claim.invoice(), 0L), most.applyAsLong(claim))));
                open.merge(claim.invoice(), -taken, Long::sum);
                spare -= taken;
            }
        }
        return new Settlement(
                new Money(balance),
                open.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, each -> new Money(each.getValue()))));
    }

    /**
     * As it will be once the debits under way are collected. A debit counts only for its own month: if €29.90 is being
     * drawn for a month that now costs €19.90, the other €10.00 are no credit until they have arrived.
     */
    static Settlement afterCollecting(
            List<DebitPosition.UnderWay> debits, List<Claim> claims, List<MoneyEntry> entries) {
        var expected = new ArrayList<>(entries);
        for (var debit : debits) {
            inPlaceOf(debit.invoice(), claims).ifPresent(claim -> {
                var meant = meant(expected);
                long paid = claims.stream()
                        .filter(other -> other.month().equals(claim.month()))
                        .mapToLong(other -> meant.getOrDefault(other.invoice(), 0L))
                        .sum();
                long wanted = Math.max(
                        asksForMoney(claim) ? claim.total().cents() - paid : 0,
                        of(claims, expected).openOf(claim).cents());
                var amount = new Money(Math.min(debit.amount().cents(), wanted));
                expected.add(new MoneyEntry(
                        0,
                        claim.customerId(),
                        MoneyEntry.Kind.PAYMENT,
                        MoneyEntry.Origin.DEBIT,
                        debit.day(),
                        amount,
                        claim.invoice(),
                        0,
                        0));
            });
        }
        return of(claims, expected);
    }

    Money openOf(Claim claim) {
        return open.getOrDefault(claim.invoice(), Money.ZERO);
    }

    /** The invoice that stands for the same month, or else the invoice itself. */
    static Optional<Claim> inPlaceOf(long invoice, List<Claim> claims) {
        return claims.stream()
                .filter(claim -> claim.invoice() == invoice)
                .findFirst()
                .map(named -> claims.stream()
                        .filter(claim -> asksForMoney(claim) && claim.month().equals(named.month()))
                        .findFirst()
                        .orElse(named));
    }

    /**
     * A customer can owe more than their invoices: €100 is debited, the invoice is replaced by one of €20, €80 is refunded,
     * and then the debit comes back. The €80 are asked for with the invoice of the last money that went back.
     */
    private static Optional<Claim> carrierOfRepaidMoney(List<Claim> claims, List<MoneyEntry> entries) {
        var wentBack = entries.reversed().stream()
                .filter(entry -> entry.amount().cents() < 0)
                .findFirst();
        return wentBack.flatMap(entry -> inPlaceOf(entry.invoice(), claims)
                        .or(() -> claims.reversed().stream()
                                .filter(claim -> !claim.issuedOn().isAfter(entry.day()))
                                .findFirst()))
                .or(() -> claims.stream().findFirst());
    }

    private static boolean asksForMoney(Claim claim) {
        return claim.stands() && claim.total().cents() > 0;
    }

    /** The cents by the invoice that they were meant for. */
    private static Map<Long, Long> meant(List<MoneyEntry> entries) {
        return entries.stream()
                .collect(Collectors.groupingBy(
                        MoneyEntry::invoice,
                        Collectors.summingLong(entry -> entry.amount().cents())));
    }

    private static long sum(Collection<Long> cents) {
        return cents.stream().mapToLong(each -> each).sum();
    }
}
