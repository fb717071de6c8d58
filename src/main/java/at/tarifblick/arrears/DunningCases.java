package at.tarifblick.arrears;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.notice.NoticeDeliveries;
import at.tarifblick.notice.NoticeDelivery;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps each customer's {@link DunningCase}, and says what follows from how far its reminder has come. */
@Component
class DunningCases {
    private final JdbcClient jdbc;
    private final NoticeDeliveries deliveries;

    DunningCases(JdbcClient jdbc, NoticeDeliveries deliveries) {
        this.jdbc = jdbc;
        this.deliveries = deliveries;
    }

    Optional<DunningCase> of(long customerId) {
        return select("customer_id = ?", customerId).stream().findFirst();
    }

    /** Those whose last step is a reminder. */
    List<DunningCase> reminded() {
        return select("step <> ?", Step.BLOCK.name());
    }

    void put(DunningCase taken) {
        remove(taken.customerId());
        jdbc.sql("INSERT INTO dunning (customer_id, step, taken_on, due_before, fee) VALUES (?, ?, ?, ?, ?)")
                .params(
                        taken.customerId(),
                        taken.step().name(),
                        taken.takenOn(),
                        taken.dueBefore(),
                        taken.fee().name())
                .update();
    }

    void remove(long customerId) {
        jdbc.sql("DELETE FROM dunning WHERE customer_id = ?").param(customerId).update();
    }

    /** The day from which the next step is counted. Only a friendly reminder may count while its mail is still in the outbox. */
    LocalDate countsFrom(DunningCase last, LocalDate today) {
        return deliveryOf(last)
                .map(reminder -> requireNonNullElse(
                        reminder.sentOn(),
                        last.step() == Step.LAST_REMINDER || reminder.dependsOnPost() ? today : last.takenOn()))
                .orElse(last.takenOn());
    }

    /** A last reminder allows no block if nothing shows that it was sent, or if it left later than its deadline assumed. */
    boolean mustBeRepeated(DunningCase last) {
        return last.step() == Step.LAST_REMINDER
                && deliveryOf(last)
                        .filter(reminder ->
                                !reminder.isSent() || reminder.datedOn().equals(reminder.sentOn()))
                        .isEmpty();
    }

    /** Whether its reminder still waits, with deadlines that were counted from an earlier day. */
    boolean isUnsentSinceBefore(DunningCase open, LocalDate today) {
        return deliveryOf(open)
                .filter(reminder -> !reminder.isSent() && reminder.datedOn().isBefore(today))
                .isPresent();
    }

    /** A letter that is never posted costs nothing. */
    boolean isFeeToCharge(DunningCase open) {
        return open.fee() == DunningCase.Fee.DUE
                && deliveryOf(open)
                        .filter(reminder -> !reminder.dependsOnPost())
                        .isPresent();
    }

    private Optional<NoticeDelivery> deliveryOf(DunningCase open) {
        return deliveries.of(Actor.SYSTEM, open.customerId(), open.occasion());
    }

    private List<DunningCase> select(String condition, Object value) {
        return jdbc.sql("SELECT customer_id, step, taken_on, due_before, fee FROM dunning WHERE " + condition)
                .param(value)
                .query((row, index) -> new DunningCase(
                        row.getLong(1),
                        Step.valueOf(row.getString(2)),
                        row.getObject(3, LocalDate.class),
                        row.getObject(4, LocalDate.class),
                        DunningCase.Fee.valueOf(row.getString(5))))
                .list();
    }
}
