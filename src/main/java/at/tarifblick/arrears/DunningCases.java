package at.tarifblick.arrears;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps each customer's {@link DunningCase}. */
@Component
class DunningCases {
    private final JdbcClient jdbc;

    DunningCases(JdbcClient jdbc) {
        this.jdbc = jdbc;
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
