package at.tarifblick.control;

import static java.util.Objects.requireNonNullElseGet;

import at.tarifblick.contract.Subscription;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Order;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Tells the network of every difference between what a number should be, restrictions and packs, and what it was last told. No
 * action sends an order of its own. Callers hold the numbers.
 */
@Component
class NetworkOrders {
    private final ProvisionedStates states;
    private final Outbox outbox;
    private final Clock clock;

    NetworkOrders(ProvisionedStates states, Outbox outbox, Clock clock) {
        this.states = states;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** After a running month has changed. Without a webhook, only its refills are noted, so that they are never sent. */
    void follow(List<MonthStatus> statuses) {
        bringUpToDate(statuses.stream()
                .filter(status -> outbox.sendsWebhooks()
                        || ProvisionedPack.refillsOf(status).findAny().isPresent())
                .toList());
    }

    /** Takes running months. A subscription whose number is another's in that month has nothing to say. */
    void bringUpToDate(List<MonthStatus> statuses) {
        var holders = statuses.stream()
                .filter(status -> status.subscription().holdsNumberIn(status.month()))
                .toList();
        var stored = states.of(
                holders.stream().map(status -> status.subscription().number()).toList());
        var orders = new ArrayList<Order>();
        var outdated = new ArrayList<SubscriberNumber>();
        var current = new ArrayList<ProvisionedState>();
        for (var status : holders) {
            var before = stored.get(status.subscription().number());
            var told = outbox.sendsWebhooks()
                    ? tell(status, requireNonNullElseGet(before, () -> assumed(status)), orders)
                    : noteRefills(
                            status,
                            requireNonNullElseGet(
                                    before,
                                    () -> ProvisionedState.open(
                                            status.subscription().number())));
            var now = told.reviewed(
                    needsALookNextMonth(status, told, before) ? status.month() : null, nextReview(status));
            boolean kept = isWorthKeeping(now, status.subscription());
            if (before != null && !(kept && before.equals(now))) {
                outdated.add(now.number());
            }
            if (kept && !now.equals(before)) {
                current.add(now);
            }
        }
        outbox.order(orders);
        states.replace(outdated, current);
    }

    /** For a number that has no line any more. It is left as the portal found it. */
    void release(SubscriberNumber number) {
        states.of(number).ifPresent(before -> {
            var after = before.closedWithoutLine() ? ProvisionedState.closed(number) : ProvisionedState.open(number);
            outbox.order(new PackChanges(number, before.packs(), List.of(), false, clock.instant()).orders());
            outbox.order(RestrictionOrders.between(before, after.restrictions(), 0));
            states.replace(List.of(number), after.closedWithoutLine() ? List.of(after) : List.of());
        });
    }

    /** For a line whose tariff has no version for the running month, so that nothing can be said about it. */
    void postpone(SubscriberNumber number, YearMonth running) {
        states.of(number).ifPresent(before -> states.replace(List.of(number), List.of(before.reviewed(running, null))));
    }

    /** Whether a booking began or ended without the network being told, as happens while there is no webhook. */
    boolean hasUntoldPacks(MonthStatus status) {
        var line = status.subscription();
        var told = states.of(line.number()).map(ProvisionedState::packs).orElse(List.of());
        return line.holdsNumberIn(status.month())
                && !packChanges(status, told).orders().isEmpty();
    }

    private static PackChanges packChanges(MonthStatus status, List<ProvisionedPack> told) {
        return new PackChanges(
                status.subscription().number(),
                told,
                ProvisionedPack.allOf(status),
                status.isActive(),
                status.present());
    }

    /** What the network was last told to enforce, whether or not that has arrived. */
    Set<Restriction> toldOf(SubscriberNumber number) {
        return states.of(number).map(ProvisionedState::restrictions).orElse(Set.of());
    }

    /** Nothing is lifted for a line that is out of service. */
    static Set<Restriction> due(MonthStatus status, Set<Restriction> told) {
        var due = new HashSet<>(Restriction.inForce(status));
        if (!status.isActive()) {
            due.addAll(told);
        }
        return due;
    }

    /** A line that is entered with an earlier start is in service already. A line's new number never is. */
    private static ProvisionedState assumed(MonthStatus status) {
        var line = status.subscription();
        return line.start().isBefore(status.today()) && line.contract().continuedOn() == null
                ? ProvisionedState.open(line.number())
                : ProvisionedState.closed(line.number());
    }

    /** Adds the orders to the list, and returns what the network knows after them. */
    private static ProvisionedState tell(MonthStatus status, ProvisionedState before, List<Order> orders) {
        var line = status.subscription();
        boolean newHolder = before.holderId() != line.id()
                && (before.holderId() != 0 || line.tenure().isTakenOver());
        var due = due(status, newHolder ? Set.of() : before.restrictions());
        int kbit = due.contains(Restriction.THROTTLE) ? status.throttledKbit().orElse(before.kbit()) : 0;
        var packs = packChanges(status, before.packs());
        orders.addAll(packs.orders());
        orders.addAll(
                newHolder
                        ? RestrictionOrders.stating(status, List.of(Restriction.values()))
                        : RestrictionOrders.between(before, due, kbit));
        boolean closed = before.closedWithoutLine() || !status.isActive();
        return new ProvisionedState(line.number(), line.id(), due, kbit, packs.told(), closed, null, null);
    }

    private static ProvisionedState noteRefills(MonthStatus status, ProvisionedState before) {
        return before.withPacks(Stream.concat(
                        before.packs().stream().filter(pack -> pack.kind() != ProvisionedPack.Kind.REFILL),
                        ProvisionedPack.numbered(ProvisionedPack.refillsOf(status)).stream())
                .toList());
    }

    /** A month's blocks end with it, what was lifted for this month alone returns, and a number passes on with a month. */
    private static boolean needsALookNextMonth(
            MonthStatus status, ProvisionedState now, @Nullable ProvisionedState before) {
        var line = status.subscription();
        boolean restricted = !now.restrictions().isEmpty()
                || (before != null && status.month().equals(before.month()));
        return line.tenure().isPassedOn() || (restricted && !line.contract().endsBefore(status.today()));
    }

    /** Most numbers are simply in service, and have no row. */
    private static boolean isWorthKeeping(ProvisionedState state, Subscription holder) {
        return !state.restrictions().isEmpty()
                || !state.packs().isEmpty()
                || state.closedWithoutLine()
                || state.month() != null
                || state.reviewAt() != null
                || holder.tenure().isTakenOver();
    }

    /** When the contract, a tariff or a pack next begins or ends. */
    private static @Nullable Instant nextReview(MonthStatus status) {
        var line = status.subscription();
        var contract = line.contract();
        return Stream.of(
                        Stream.of(BillingTime.startOf(line.start())),
                        Stream.ofNullable(contract.end()).map(end -> BillingTime.startOf(end.plusDays(1))),
                        contract.all(ContractEvent.TariffChanged.class).stream().map(ContractEvent::at),
                        Packs.open(status).stream().flatMap(booking -> Stream.of(booking.from(), booking.until())))
                .flatMap(instants -> instants)
                .filter(at -> at.isAfter(status.present()) && at.isBefore(Instant.MAX))
                .min(Comparator.naturalOrder())
                .map(at -> Instant.ofEpochMilli(at.toEpochMilli()))
                .orElse(null);
    }
}
