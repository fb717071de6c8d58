package at.tarifblick.attention;

import at.tarifblick.control.Level;
import at.tarifblick.jobs.JobWarnings;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.Optional;

/**
 * What one look at the installation found.
 *
 * @param level {@code NEAR} needs a person, and {@code REACHED} needs one now
 * @param report a job's warnings, which an administrator can dismiss
 */
public record Check(
        Topic topic,
        Level level,
        Phrase title,
        List<Phrase> details,
        Place place,
        Optional<JobWarnings.Report> report) {
    public enum Topic {
        FEED(Place.IMPORTS),
        HELD(Place.HELD),
        UNBILLED(Place.BILL_RUNS),
        OPERATOR(Place.SERVER),
        JOBS(Place.SERVER),
        ORDERS(Place.OUTBOX),
        MESSAGES(Place.OUTBOX),
        OBJECTIONS(Place.OBJECTIONS),
        APPROVALS(Place.OBJECTIONS),
        POST(Place.OBJECTIONS),
        UNMATCHED(Place.PAYMENTS),
        DEBITS(Place.PAYMENTS),
        ANNOUNCEMENTS(Place.TARIFFS),
        SECOND_FACTOR(Place.STAFF),
        NAMESAKES(Place.STAFF),
        ACCESSES(Place.AUDIT),
        TARIFF_FILES(Place.TARIFFS),
        LAW(Place.TARIFFS),
        PRICE_INDEX(Place.BILL_RUNS),
        DISK(Place.SERVER),
        STATEMENTS(Place.PAYMENTS),
        UNANSWERED_DEBITS(Place.PAYMENTS),
        FAILED_DEBITS(Place.PAYMENTS),
        ENQUIRIES(Place.OBJECTIONS);

        private final Place place;

        Topic(Place place) {
            this.place = place;
        }
    }

    static Check well(Topic topic, Object... values) {
        return of(topic, Level.FINE, texts -> texts.of("home.well", topic, values), List.of());
    }

    static Check of(Topic topic, Level level, Phrase title, List<Phrase> details) {
        return new Check(topic, level, title, details, topic.place, Optional.empty());
    }

    /** Well while there is none. */
    static Check counting(Topic topic, long count, String key, Phrase... details) {
        return count == 0 ? well(topic) : of(topic, Level.NEAR, texts -> texts.count(key, count), List.of(details));
    }

    /** Words that need no translation, or have theirs with them. */
    static List<Phrase> quoting(List<?> lines) {
        return lines.stream().<Phrase>map(line -> texts -> texts.show(line)).toList();
    }

    public boolean isWell() {
        return level == Level.FINE;
    }
}
