package at.tarifblick.simulation;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.support.Network;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/** A network that obeys its orders, and knows nothing else of the portal. */
final class ModelNetwork {
    private static final Set<String> EU = Set.of("AT", "IT", "DE");

    /** What it enforces for one number. */
    static final class State {
        /** Such as "block data-home" and "bar sim". */
        final Set<String> restrictions = new TreeSet<>();

        /** By pack and beginning, when each booking ends. */
        final Map<String, Instant> bookings = new TreeMap<>();

        /** By last day and allowance, the units of all refills. */
        final Map<String, Long> refills = new TreeMap<>();

        /** 0 at full speed. */
        int kbit;

        boolean wasFoundInService;
    }

    private final Map<SubscriberNumber, State> numbers = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Set<SubscriberNumber> changed = new HashSet<>();
    private int stepsToFail;

    /** A number as it is before the portal has said anything about it. */
    synchronized void find(SubscriberNumber number, boolean inService) {
        var state = new State();
        state.wasFoundInService = inService;
        set(state, "block all", !inService);
        numbers.put(number, state);
    }

    synchronized State of(SubscriberNumber number) {
        return numbers.get(number);
    }

    /** The numbers for which it has taken an order since the last call. */
    synchronized Set<SubscriberNumber> newlyOrdered() {
        var ordered = Set.copyOf(changed);
        changed.clear();
        return ordered;
    }

    synchronized void failFor(int steps) {
        stepsToFail = steps;
    }

    synchronized boolean isFailing() {
        return stepsToFail > 0;
    }

    /** Returns whether it is back with this step. */
    synchronized boolean recovers() {
        return stepsToFail > 0 && --stepsToFail == 0;
    }

    /** Returns the HTTP status. */
    synchronized int take(Network.Order order) {
        if (isFailing()) {
            return 503;
        }
        if (!order.isNotice() && seen.add(order.id())) {
            var number = SubscriberNumber.parse(order.json().get("subscriber").asString());
            obey(of(number), order.json());
            changed.add(number);
        }
        return 204;
    }

    /** Whether no bar or block stands against the use. The block of chargeable use is left aside, as that needs prices. */
    synchronized boolean lets(SubscriberNumber number, Usage use) {
        var country = use.country().code();
        var against = new HashSet<>(Set.of("block all", "bar sim"));
        if (!country.equals("AT")) {
            against.add("bar roaming");
        }
        if (use.service() == Service.DATA) {
            against.addAll(
                    country.equals("AT")
                            ? Set.of("block data-home")
                            : EU.contains(country)
                                    ? Set.of("block data-eu")
                                    : Set.of("block data-outside-eu", "bar data-outside-eu"));
        } else if (!use.isIncoming() && use.destination().kind() == Destination.Kind.PREMIUM) {
            against.add("bar premium-numbers");
        } else if (!use.isIncoming()
                && use.service() == Service.CALL
                && use.destination().isForeign()) {
            against.add("bar international-calls");
        }
        return Collections.disjoint(against, of(number).restrictions);
    }

    private static void obey(State state, JsonNode order) {
        var type = order.get("type").asString();
        switch (type) {
            case "block", "unblock" -> set(state, "block " + order.get("scope").asString(), type.equals("block"));
            case "bar" ->
                set(
                        state,
                        "bar " + order.get("bar").asString(),
                        order.get("active").asBoolean());
            case "throttle", "unthrottle" -> state.kbit = order.path("kbit").asInt(0);
            case "refill" ->
                state.refills.merge(
                        order.get("until").asString() + " "
                                + order.get("allowance").asString(),
                        order.get("units").asLong(),
                        Long::sum);
            case "add-on", "pass" ->
                state.bookings.put(
                        order.get("pack").asString() + " " + order.get("from").asString(),
                        order.has("until") ? Instant.parse(order.get("until").asString()) : Instant.MAX);
            default -> throw new IllegalArgumentException("Not an order of the manual: " + order);
        }
    }

    private static void set(State state, String restriction, boolean active) {
        if (active) {
            state.restrictions.add(restriction);
        } else {
            state.restrictions.remove(restriction);
        }
    }
}
