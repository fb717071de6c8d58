package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.metering.Metering;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Transactions;
import java.util.ArrayList;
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

    private Metering.Result enrolAll() {
        long created = 0;
        var rejected = new ArrayList<Rejection>();
        for (var row : gathered.entrySet()) {
            try {
                created += enrolment.enrol(actor, row.getValue()).isNew() ? 1 : 0;
            } catch (Enrolment.Declined declined) {
                rejected.add(new Rejection(
                        row.getKey(),
                        declined.column(),
                        declined.getMessage(),
                        row.getValue().asRow()));
            }
        }
        return new Metering.Result(created, 0, gathered.size() - created - rejected.size(), rejected);
    }
}
