package at.tarifblick.contract;

import at.tarifblick.contract.SubscriptionEntity.Head;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Reads subscriptions together with those that they are linked to. */
@Component
class HandOverChains {
    private final SubscriptionRows rows;
    private final EventRows events;

    HandOverChains(SubscriptionRows rows, EventRows events) {
        this.rows = rows;
        this.events = events;
    }

    HandOverChain of(long subscriptionId) {
        var heads = linkedTo(rows.withId(subscriptionId).getFirst());
        return new HandOverChain(heads, eventsOf(heads));
    }

    /** In the order of the rows. */
    List<Subscription> subscriptions(List<Head> heads) {
        var chains = heads.stream().map(this::linkedTo).toList();
        var stored = eventsOf(chains.stream().flatMap(List::stream).distinct().toList()).stream()
                .collect(Collectors.groupingBy(row -> row.subscriptionId));
        var subscriptions = new ArrayList<Subscription>(heads.size());
        for (var chain : chains) {
            var own = chain.stream()
                    .flatMap(head -> stored.getOrDefault(head.id(), List.of()).stream())
                    .toList();
            subscriptions.add(new HandOverChain(chain, own)
                    .subscription(heads.get(subscriptions.size()).id()));
        }
        return subscriptions;
    }

    /** Someone may have unlinked it between the two reads. */
    private List<Head> linkedTo(Head head) {
        var chainId = head.chainId();
        var linked = chainId == null ? List.<Head>of() : rows.inChain(chainId);
        return linked.stream().anyMatch(any -> any.id() == head.id()) ? linked : List.of(head);
    }

    private List<EventEntity> eventsOf(List<Head> heads) {
        return switch (heads.size()) {
            case 0 -> List.of();
            case 1 -> events.counting(heads.getFirst().id());
            default -> events.counting(heads.stream().map(Head::id).toList());
        };
    }
}
