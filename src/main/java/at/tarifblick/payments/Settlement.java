package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What a customer's invoices and entries come to, whatever their order.
 *
 * @param balance invoiced less received; negative for a credit
 * @param open of each standing invoice that asks for money
 */
record Settlement(Money balance, Map<Long, Money> open) {
    /**
     * Money goes to the invoice that it was meant for. What is left over, with all credits, goes first where an invoice has
     * named it, and then to the oldest. The claims come oldest first.
     */
    static Settlement of(List<Claim> claims, List<MoneyEntry> entries) {
        var standing = claims.stream().filter(Claim::stands).toList();
        var meant = entries.stream()
                .collect(Collectors.groupingBy(
                        MoneyEntry::invoice,
                        Collectors.summingLong(entry -> entry.amount().cents())));
        long balance =
                standing.stream().mapToLong(claim -> claim.total().cents()).sum()
                        - meant.values().stream().mapToLong(cents -> cents).sum();
        var asking =
                standing.stream().filter(claim -> claim.total().cents() > 0).toList();
        var open = new long[asking.size()];
        for (int i = 0; i < open.length; i++) {
            long total = asking.get(i).total().cents();
            open[i] = total - Math.clamp(meant.getOrDefault(asking.get(i).invoice(), 0L), 0, total);
        }
        long spare = Math.max(0, LongStream.of(open).sum() - balance);
        for (var most : List.<Function<Claim, Money>>of(Claim::setOff, Claim::total)) {
            for (int i = 0; i < open.length; i++) {
                long taken = Math.min(
                        spare, Math.min(open[i], most.apply(asking.get(i)).cents()));
                open[i] -= taken;
                spare -= taken;
            }
        }
        return new Settlement(
                new Money(balance),
                IntStream.range(0, open.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> asking.get(i).invoice(), i -> new Money(open[i]))));
    }
}
