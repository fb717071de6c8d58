package at.tarifblick.contract;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.contract.SubscriptionEntity.Head;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The subscriptions that hand-overs have linked, and their events. Most chains have a single subscription.
 *
 * <p>An owner's events and wishes are stored with their first subscription, and all their numbers read them from there. A new
 * owner reads only the tariff, its fee and the bars of those before.
 */
final class HandOverChain {
    private final List<Head> heads;
    private final List<EventEntity> events;

    /** The subscriptions of each owner in turn. */
    private final List<List<Head>> owners = new ArrayList<>();

    HandOverChain(List<Head> heads, List<EventEntity> events) {
        this.heads = heads.stream().sorted(Comparator.comparing(Head::startsOn)).toList();
        this.events =
                events.stream().sorted(Comparator.comparingLong(row -> row.id)).toList();
        for (var head : this.heads) {
            if (owners.isEmpty() || owners.getLast().getLast().customerId() != head.customerId()) {
                owners.add(new ArrayList<>());
            }
            owners.getLast().add(head);
        }
    }

    /** Oldest first. */
    List<Subscription> subscriptions() {
        return heads.stream().map(head -> subscription(head.id())).toList();
    }

    Subscription subscription(long id) {
        int owner = ownerOf(id);
        var own = owners.get(owner);
        var head = own.stream().filter(each -> each.id() == id).findFirst().orElseThrow();
        var numbers = new NumberHistory(
                requireNonNullElse(head.chainId(), 0L),
                own.stream().map(Head::period).toList(),
                owner + 1 < owners.size() ? owners.get(owner + 1).getFirst().startsOn() : null);
        var counting = events.stream()
                .filter(row -> ownerOf(row) == owner || isInherited(row, owner))
                .map(EventEntity::event)
                .filter(event -> !isBilledOnce(event)
                        || numbers.in(BillingTime.month(event.at())).subscriptionId() == id)
                .toList();
        return head.within(heads.getFirst(), own.getFirst(), numbers, counting);
    }

    /** What the subscription's owner has recorded, or can withdraw, under any of their numbers. */
    List<EventEntity> historyOf(long id) {
        int owner = ownerOf(id);
        return events.stream().filter(row -> ownerOf(row) == owner).toList();
    }

    /** What counts for a subscription, and is stored with an earlier owner's. */
    List<EventEntity> readFromEarlierOwners(long id) {
        int owner = ownerOf(id);
        return events.stream()
                .filter(row ->
                        ownerOf(row.subscriptionId) < owner && (ownerOf(row) >= owner || isInherited(row, owner)))
                .toList();
    }

    private int ownerOf(long subscriptionId) {
        return IntStream.range(0, owners.size())
                .filter(owner -> owners.get(owner).stream().anyMatch(head -> head.id() == subscriptionId))
                .findFirst()
                .orElseThrow();
    }

    /** A change of tariff or fee belongs to whoever has the line when it takes effect. */
    private int ownerOf(EventEntity row) {
        int owner = ownerOf(row.subscriptionId);
        while (owner + 1 < owners.size() && setsTheTerms(row.event()) && !isBeforeOwner(row, owner + 1)) {
            owner++;
        }
        return owner;
    }

    private boolean isInherited(EventEntity row, int owner) {
        return ownerOf(row) < owner
                && (setsTheTerms(row.event())
                        || (row.event() instanceof ContractEvent.BarSet && isBeforeOwner(row, ownerOf(row) + 1)));
    }

    private boolean isBeforeOwner(EventEntity row, int owner) {
        return BillingTime.day(row.event().at())
                .isBefore(owners.get(owner).getFirst().startsOn());
    }

    private static boolean setsTheTerms(ContractEvent event) {
        return event instanceof ContractEvent.TariffChanged || event instanceof ContractEvent.MonthlyFeeSet;
    }

    /** These are billed even on a day that the contract does not cover, so only one number may have them. */
    private static boolean isBilledOnce(ContractEvent event) {
        return event instanceof ContractEvent.FeeCharged || event instanceof ContractEvent.CreditGranted;
    }
}
