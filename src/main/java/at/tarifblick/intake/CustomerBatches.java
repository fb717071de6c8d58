package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Transactions;
import java.util.LinkedHashMap;
import java.util.SequencedMap;

/** Enrols a customer file's rows, some dozens to a transaction. */
final class CustomerBatches extends Batches<CustomerRow> {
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
        count(transactions.get(this::enrolAll));
        gathered.clear();
    }

    private Counts enrolAll() {
        var counts = new Counts();
        gathered.forEach((line, row) -> {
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
