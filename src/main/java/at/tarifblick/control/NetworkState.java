package at.tarifblick.control;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.outbox.OpenOrder;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How much of a line's state the network has confirmed.
 *
 * @param open the restrictions whose setting or lifting it has not
 * @param refills where the refill stands that has come least far
 */
public record NetworkState(Map<Restriction, Stage> open, Stage refills) {
    public enum Stage {
        CONFIRMED,
        UNDER_WAY,
        /** It is still being tried. */
        DELAYED,
        /** It was given up, or there was no webhook. Nothing more happens unless it is sent again. */
        NOT_SENT
    }

    /** Of several orders about one restriction, the last counts. */
    static NetworkState of(Set<Restriction> inForce, Set<Restriction> told, List<OpenOrder> orders) {
        var open = new EnumMap<Restriction, Stage>(Restriction.class);
        var refills = Stage.CONFIRMED;
        var byTopic = Keywords.all(Restriction.class);
        for (var order : orders) {
            var stage = stageOf(order);
            var restriction = byTopic.get(order.topic());
            if (restriction == null) {
                refills = Collections.max(List.of(refills, stage));
            } else if (stage != Stage.CONFIRMED) {
                open.put(restriction, stage);
            }
        }
        for (var restriction : Restriction.values()) {
            if (inForce.contains(restriction) != told.contains(restriction)) {
                open.put(restriction, Stage.NOT_SENT);
            }
        }
        return new NetworkState(open, refills);
    }

    public Stage of(Restriction restriction) {
        return open.getOrDefault(restriction, Stage.CONFIRMED);
    }

    public boolean isConfirmed() {
        return open.isEmpty() && refills == Stage.CONFIRMED;
    }

    private static Stage stageOf(OpenOrder order) {
        return switch (order.stage()) {
            case REPEATED -> Stage.CONFIRMED;
            case UNDER_WAY -> Stage.UNDER_WAY;
            case DELAYED -> Stage.DELAYED;
            case GIVEN_UP -> Stage.NOT_SENT;
        };
    }
}
