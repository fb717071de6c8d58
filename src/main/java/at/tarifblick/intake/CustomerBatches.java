package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.storage.Transactions;
import java.util.Map;

/** Stores a customer file's rows, and logs what became of them. */
final class CustomerBatches extends Batches<CustomerRow> {
    private final CustomerWork work;

    CustomerBatches(
            ImportRun run,
            ImportLog log,
            Enrolment enrolment,
            Transactions transactions,
            Actor actor,
            boolean corrects,
            Catalog catalog) {
        super(run, log);
        var importer = actor.because("Import " + run.id() + (corrects ? ": " + run.name() : ""));
        work = new CustomerWork(
                rows -> transactions.get(() -> enrolment.enrolAll(importer, rows, corrects)),
                corrects,
                catalog,
                this::count);
    }

    @Override
    public void accept(long line, CustomerRow row) {
        work.accept(line, row);
    }

    @Override
    public void nameColumns(Map<String, String> columnOfField) {
        work.nameColumns(columnOfField);
    }

    @Override
    void flush() {
        work.flush();
    }
}
