package at.tarifblick.intake;

import at.tarifblick.access.Refused;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.cause.Causes;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.RowOutcome;
import at.tarifblick.metering.Counts;
import at.tarifblick.metering.Unbilled;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Outage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts a customer file's rows through enrolment, a batch to a transaction, for good or on trial. */
final class CustomerWork {
    private static final Logger LOG = LoggerFactory.getLogger(CustomerWork.class);
    private static final int BATCH = 1000;

    /** A correction takes far longer than a new row, and its line is held until the batch is done. */
    private static final int CORRECTING_BATCH = 100;

    record Numbered(long line, CustomerRow row) {}

    private final Function<List<CustomerRow>, List<RowOutcome>> transaction;
    private final boolean corrects;
    private final Catalog catalog;
    private final Consumer<Counts> counted;
    private final List<Numbered> gathered = new ArrayList<>();
    private Consumer<Trial.Change> changed = change -> {};
    private Map<String, String> columns = Map.of();

    /** Hashes of what the file has said of each customer. Two rows that disagree would correct each other for ever. */
    private final Map<String, int[]> said = new HashMap<>();

    CustomerWork(
            Function<List<CustomerRow>, List<RowOutcome>> transaction,
            boolean corrects,
            Catalog catalog,
            Consumer<Counts> counted) {
        this.catalog = catalog;
        this.transaction = transaction;
        this.corrects = corrects;
        this.counted = counted;
    }

    /** For a trial, which lists them. */
    void onChange(Consumer<Trial.Change> listener) {
        changed = listener;
    }

    void accept(long line, CustomerRow row) {
        var numbered = new Numbered(line, row);
        var contradicted = corrects ? contradicted(row) : null;
        if (contradicted != null) {
            reject(numbered, contradicted.header(), new Refused("earlier-row-differs", contradicted.header()).cause());
            return;
        }
        gathered.add(numbered);
        if (gathered.size() >= (corrects ? CORRECTING_BATCH : BATCH)) {
            flush();
        }
    }

    /** A fault is told under the heading that the file has. */
    void nameColumns(Map<String, String> columnOfField) {
        columns = columnOfField;
    }

    void flush() {
        if (!gathered.isEmpty()) {
            store(gathered);
            gathered.clear();
        }
    }

    private @Nullable CustomerColumn contradicted(CustomerRow row) {
        var before = said.getOrDefault(row.customer(), new int[CustomerColumn.values().length]);
        var after = before.clone();
        int at = 0;
        var stated = row.stated();
        for (var column : CustomerColumn.values()) {
            if (column.isOfCustomer() && stated.containsKey(column)) {
                var cell = CustomerFile.cell(stated.get(column));
                after[at] = (column == CustomerColumn.MANDATE ? Mandate.keyOf(cell) : cell).hashCode();
                if (before[at] != 0 && before[at] != after[at]) {
                    return column;
                }
            }
            at++;
        }
        said.put(row.customer(), after);
        return null;
    }

    /** A row that fails takes no other with it. */
    private void store(List<Numbered> rows) {
        List<RowOutcome> outcomes;
        try {
            outcomes = transaction.apply(rows.stream().map(Numbered::row).toList());
        } catch (RuntimeException e) {
            if (Outage.caused(e)) {
                throw e;
            }
            if (rows.size() > 1) {
                store(rows.subList(0, rows.size() / 2));
                store(rows.subList(rows.size() / 2, rows.size()));
            } else if (e instanceof Enrolment.BrokenOff refused) {
                reject(rows.getFirst(), refused.column(), refused.reason());
            } else {
                LOG.error(
                        "Line {} of a customer file cannot be stored",
                        rows.getFirst().line(),
                        e);
                reject(rows.getFirst(), "", Causes.of("file.row-failed"));
            }
            return;
        }
        var counts = new Counts();
        for (int i = 0; i < rows.size(); i++) {
            count(counts, rows.get(i), outcomes.get(i));
        }
        counted.accept(counts);
    }

    private void count(Counts counts, Numbered numbered, RowOutcome outcome) {
        var row = numbered.row();
        switch (outcome) {
            case RowOutcome.Added(var line, var corrected, var effect) -> {
                counts.accepted++;
                counts.unknownCarryOver += line.opensWithUnknownData(catalog) ? 1 : 0;
                Unbilled.of(line).ifPresent(months -> counts.unbilled = months.plus(counts.unbilled));
                if (corrects) {
                    var cells = new ArrayList<>(corrected);
                    cells.add(new RowOutcome.Difference(
                            CustomerColumn.START, "", row.start().toString()));
                    cells.add(new RowOutcome.Difference(CustomerColumn.TARIFF, "", row.tariff()));
                    changed.accept(
                            new Trial.Change(numbered.line(), row.customer(), row.number(), true, cells, effect));
                }
            }
            case RowOutcome.Same same -> counts.duplicates++;
            case RowOutcome.Corrected(var differences, var effect) -> {
                counts.changed++;
                changed.accept(
                        new Trial.Change(numbered.line(), row.customer(), row.number(), false, differences, effect));
            }
            case RowOutcome.Rejected(var cause) ->
                counts.rejected.add(new Rejection(
                        numbered.line(),
                        columns.getOrDefault(cause.column(), cause.column()),
                        cause.cause(),
                        row.asRow()));
        }
    }

    private void reject(Numbered numbered, String column, Label reason) {
        var counts = new Counts();
        counts.rejected.add(new Rejection(
                numbered.line(),
                columns.getOrDefault(column, column),
                reason,
                numbered.row().asRow()));
        counted.accept(counts);
    }
}
