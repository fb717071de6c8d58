package at.tarifblick.attention;

import at.tarifblick.attention.Check.Topic;
import java.util.Set;

/** The steps from an empty installation to its first invoices, in their order. */
public enum Step {
    OPERATOR(Place.SERVER),
    TARIFFS(Place.TARIFFS),
    MAIL(Place.SERVER),
    WEBHOOK(Place.SERVER),
    STAFF(Place.STAFF),
    FIRST_MONTH(Place.BILL_RUNS),
    CUSTOMERS(Place.IMPORTS),
    USAGE(Place.IMPORTS),
    FIRST_RUN(Place.BILL_RUNS);

    private final Place place;

    Step(Place place) {
        this.place = place;
    }

    public Place place() {
        return place;
    }

    /** Whether this step, while it is open, already says what a check has found. */
    public boolean covers(Check check) {
        var topics = switch (this) {
            case OPERATOR -> Set.of(Topic.OPERATOR);
            case USAGE -> Set.of(Topic.FEED);
            case FIRST_MONTH -> Set.of(Topic.UNBILLED);
            default -> Set.<Topic>of();
        };
        return topics.contains(check.topic());
    }
}
