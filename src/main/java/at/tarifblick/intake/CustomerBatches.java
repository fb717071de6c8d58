package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Outage;
import at.tarifblick.storage.Transactions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Enrols a customer file's rows, some dozens to a transaction. */
final class CustomerBatches extends Batches<CustomerRow> {
    private static final Logger LOG = LoggerFactory.getLogger(CustomerBatches.class);
    private static final int BATCH = 40;

    private final Enrolment enrolment;
    private final Transactions transactions;
    private final Actor actor;
    private final SequencedMap<Long, CustomerRow> gathered = new LinkedHashMap<>();

    CustomerBatches(ImportRun run, ImportLog log, Enrolment enrolment, Transactions transactions, Actor actor) {
        super(run, log);
        this.enrolment = enrolment;
        this.transactions = transactions;
        this.actor = actor.because("Import " + run.id());
    }

    @Override
    public void accept(long line, CustomerRow row) {
        gathered.put(line, row);
        if (gathered.size() >= BATCH) {
            flush();
        }
    }

    @Override
    void flush() {
        store(gathered);
        gathered.clear();
    }

    /** A row that the database refuses takes no other with it. */
    private void store(SequencedMap<Long, CustomerRow> rows) {
        Counts counts;
        try {
            counts = transactions.get(() -> enrol(rows));
        } catch (RuntimeException e) {
            if (Outage.caused(e) || rows.isEmpty()) {
                throw e;
            }
            if (rows.size() > 1) {
                rows.forEach((line, row) -> store(new LinkedHashMap<>(Map.of(line, row))));
                return;
            }
            var row = rows.firstEntry();
            LOG.error("Line {} of a customer file cannot be stored", row.getKey(), e);
            reject(new Rejection(
                    row.getKey(),
                    "",
                    "the portal cannot store this row; its log has the cause",
                    row.getValue().asRow()));
            return;
        }
        count(counts);
    }

    private Counts enrol(SequencedMap<Long, CustomerRow> rows) {
        var counts = new Counts();
        rows.forEach((line, row) -> {
            try {
                if (enrolment.enrol(actor, row).isNew()) {
                    counts.accepted++;
                } else {
                    counts.duplicates++;
                }
            } catch (Enrolment.Declined declined) {
                counts.rejected.add(new Rejection(line, declined.column(), declined.getMessage(), row.asRow()));
            }
        });
        return counts;
    }
}
