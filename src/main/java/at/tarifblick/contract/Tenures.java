package at.tarifblick.contract;

import at.tarifblick.access.Refused;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.storage.Columns;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Keeps a number's subscriptions in a row: each has it from the month of its start, and the first from all time. */
@Component
class Tenures {
    private final SubscriptionRows rows;
    private final JdbcTemplate jdbc;
    private final ApplicationEventPublisher publisher;

    Tenures(SubscriptionRows rows, JdbcTemplate jdbc, ApplicationEventPublisher publisher) {
        this.rows = rows;
        this.jdbc = jdbc;
        this.publisher = publisher;
    }

    /** No other subscription of the number may run in any month of these days. */
    void requireFree(SubscriberNumber number, LocalDate start, @Nullable LocalDate end, long exceptId) {
        boolean free = rows.withNumber(number.digits()).stream()
                .filter(other -> other.id() != exceptId)
                .allMatch(other -> (endsBefore(other.endsOn(), start) && endsBefore(other.startsOn(), start))
                        || endsBefore(end, other.startsOn()));
        if (!free) {
            throw new Refused("number-in-use", number);
        }
    }

    static boolean endsBefore(@Nullable LocalDate end, LocalDate start) {
        return end != null && YearMonth.from(end).isBefore(YearMonth.from(start));
    }

    /** Stores a new subscription, and returns its id. Of two that race for a free number, the unique key refuses one. */
    long admit(SubscriptionEntity entity) {
        boolean shared = !rows.withNumber(entity.subscriber).isEmpty();
        entity.numberFrom = shared ? Integer.MIN_VALUE : entity.numberFrom;
        long id = rows.save(entity).id;
        if (shared) {
            rearrange(new SubscriberNumber(entity.subscriber), null);
        }
        return id;
    }

    /** After a start or a number has changed. The number's months are then rated again, each under its holder. */
    void rearrange(SubscriberNumber number, @Nullable Subscription leftBy) {
        // Out of one another's way first, as no two may begin in the same month even for a moment.
        jdbc.update(
                "UPDATE subscription SET number_from = -id, revision = revision + 1 WHERE subscriber = ?",
                number.digits());
        var holders = rows.withNumber(number.digits());
        for (int i = 0; i < holders.size(); i++) {
            jdbc.update(
                    "UPDATE subscription SET number_from = ?, number_until = ? WHERE id = ?",
                    i == 0 ? Subscription.Tenure.ALWAYS.from() : firstMonth(holders.get(i)),
                    i + 1 == holders.size() ? Subscription.Tenure.ALWAYS.until() : firstMonth(holders.get(i + 1)),
                    holders.get(i).id());
        }
        publisher.publishEvent(new NumberPassed(number, leftBy));
    }

    private static int firstMonth(SubscriptionEntity.Head holder) {
        return Columns.of(YearMonth.from(holder.startsOn()));
    }
}
