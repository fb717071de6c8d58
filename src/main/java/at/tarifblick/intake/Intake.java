package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.metering.Metering;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.storage.EmbeddedDatabase;
import at.tarifblick.storage.Outage;
import at.tarifblick.storage.Transactions;
import at.tarifblick.storage.Turns;
import at.tarifblick.wording.Phrase;
import java.io.InputStream;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.springframework.stereotype.Service;

/** Takes a file in as a stream. When it returns, all that it counts is durable. */
@Service
public class Intake {
    /** Each import holds a batch in memory; further ones wait their turn. Small files have turns of their own. */
    private static final int AT_ONCE = 2;

    private final Turns smallTurns;
    private final Turns largeTurns;
    private final Metering metering;
    private final Enrolment enrolment;
    private final Tariffs tariffs;
    private final ImportLog log;
    private final Transactions transactions;
    private final Audit audit;
    private final Readers readers;
    private final FileLimits limits;
    private final boolean twoWriters;

    Intake(
            Metering metering,
            Enrolment enrolment,
            Tariffs tariffs,
            ImportLog log,
            Transactions transactions,
            Audit audit,
            IntakeSettings settings,
            DataSource database,
            Readers readers) {
        this.metering = metering;
        this.enrolment = enrolment;
        this.tariffs = tariffs;
        this.log = log;
        this.transactions = transactions;
        this.audit = audit;
        this.readers = readers;
        limits = settings.limits();
        smallTurns = new Turns(AT_ONCE, settings.patience());
        largeTurns = new Turns(AT_ONCE, settings.patience());
        // In the embedded database they would only wait for each other.
        twoWriters = !(database instanceof EmbeddedDatabase);
    }

    public FileLimits limits() {
        return limits;
    }

    public ImportRun take(Actor actor, Delivery delivery, InputStream content) {
        actor.requireAdministrator();
        BiConsumer<InputStream, ImportRun> storing = delivery.kind() == FileKind.USAGE
                ? storing(
                        readers.ofUsage(delivery),
                        run -> new UsageBatches(run, log, metering, delivery.corrects(), twoWriters))
                : storing(
                        readers.ofCustomers(delivery),
                        run -> new CustomerBatches(
                                run, log, enrolment, transactions, actor, delivery.corrects(), tariffs.catalog()));
        var received = Received.beginningOf(content);
        var turn = (received.isComplete() ? smallTurns : largeTurns).take();
        try (turn) {
            var run = transactions.get(() -> {
                var begun = log.begin(delivery, actor);
                audit.change(actor, Phrase.of("audit.import", Long.toString(begun.id()), begun.name()));
                return begun;
            });
            storing.accept(received, run);
            return run;
        }
    }

    /** Does all that {@link #take} would with a customer file, and takes each batch back. */
    public Trial tryOut(Actor actor, Delivery delivery, InputStream content) {
        actor.requireAdministrator();
        var importer = actor.because("Preview");
        var reader = readers.ofCustomers(delivery);
        var received = Received.beginningOf(content);
        var turn = (received.isComplete() ? smallTurns : largeTurns).take();
        try (turn) {
            return Trial.of(
                    sink -> reader.accept(received, sink),
                    rows -> transactions.tryOut(() -> enrolment.enrolAll(importer, rows, delivery.corrects())),
                    delivery.corrects(),
                    tariffs.catalog());
        }
    }

    private static <T> BiConsumer<InputStream, ImportRun> storing(
            BiConsumer<InputStream, RowSink<T>> reader, Function<ImportRun, Batches<T>> batches) {
        return (in, run) -> read(batches.apply(run), sink -> reader.accept(in, sink));
    }

    private static <T> void read(Batches<T> batches, Consumer<RowSink<T>> reading) {
        try {
            UnreadableFile stoppedBy = null;
            try {
                reading.accept(batches);
            } catch (UnreadableFile e) {
                if (Outage.caused(e)) {
                    throw e;
                }
                stoppedBy = e;
            }
            batches.finish(stoppedBy);
        } catch (RuntimeException e) {
            if (!Outage.caused(e)) {
                batches.fail();
            }
            throw e;
        }
    }
}
