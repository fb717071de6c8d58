package at.tarifblick.intake;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Enrolment;
import at.tarifblick.metering.Metering;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageFile;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.storage.EmbeddedDatabase;
import at.tarifblick.storage.Outage;
import at.tarifblick.storage.Transactions;
import at.tarifblick.storage.Turns;
import at.tarifblick.wording.Phrase;
import at.tarifblick.yaml.FileFault;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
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
    private final ImportLog log;
    private final Transactions transactions;
    private final Audit audit;
    private final UsageFormats formats;
    private final FileLimits limits;
    private final boolean twoWriters;

    Intake(
            Metering metering,
            Enrolment enrolment,
            ImportLog log,
            Transactions transactions,
            Audit audit,
            IntakeSettings settings,
            DataSource database,
            @Value("${tarifblick.formats:formats}") String formatsFolder) {
        this.metering = metering;
        this.enrolment = enrolment;
        this.log = log;
        this.transactions = transactions;
        this.audit = audit;
        formats = new UsageFormats(Path.of(formatsFolder));
        limits = settings.limits();
        smallTurns = new Turns(AT_ONCE, settings.patience());
        largeTurns = new Turns(AT_ONCE, settings.patience());
        // In the embedded database they would only wait for each other.
        twoWriters = !(database instanceof EmbeddedDatabase);
    }

    public List<String> formatNames() {
        return formats.names();
    }

    public FileLimits limits() {
        return limits;
    }

    public ImportRun take(Actor actor, Delivery delivery, InputStream content) {
        actor.requireAdministrator();
        var usageReader = usageReader(delivery);
        var received = Received.beginningOf(content);
        var turn = (received.isComplete() ? smallTurns : largeTurns).take();
        try (turn) {
            var run = transactions.get(() -> {
                var begun = log.begin(delivery, actor);
                audit.change(actor, Phrase.of("audit.import", Long.toString(begun.id()), begun.name()));
                return begun;
            });
            if (delivery.kind() == FileKind.USAGE) {
                read(
                        new UsageBatches(run, log, metering, delivery.corrects(), twoWriters),
                        sink -> usageReader.accept(received, sink));
            } else {
                read(
                        new CustomerBatches(run, log, enrolment, transactions, actor, delivery.corrects()),
                        sink -> CustomerFile.read(received, limits, sink));
            }
            return run;
        }
    }

    /** Reads the beginning of a file as {@link #take} would, and stores nothing. */
    public Preview preview(Actor actor, Delivery delivery, InputStream content) {
        actor.requireAdministrator();
        return delivery.kind() == FileKind.USAGE
                ? Preview.<UsageRecord>of(sink -> usageReader(delivery).accept(content, sink), Preview::cells)
                : Preview.<CustomerRow>of(sink -> CustomerFile.read(content, limits, sink), Preview::cells);
    }

    /** Does all that {@link #take} would with a customer file, and takes each batch back. */
    public Trial tryOut(Actor actor, Delivery delivery, InputStream content) {
        actor.requireAdministrator();
        var importer = actor.because("Preview");
        var received = Received.beginningOf(content);
        var turn = (received.isComplete() ? smallTurns : largeTurns).take();
        try (turn) {
            return Trial.of(
                    sink -> CustomerFile.read(received, limits, sink),
                    rows -> transactions.tryOut(() -> enrolment.enrolAll(importer, rows, delivery.corrects())),
                    delivery.corrects());
        }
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

    private BiConsumer<InputStream, RowSink<UsageRecord>> usageReader(Delivery delivery) {
        if (delivery.format().equals(Delivery.JSON)) {
            return (in, sink) -> UsageFile.readJson(in, limits, sink);
        }
        try {
            var format = formats.named(delivery.format());
            return (in, sink) -> UsageFile.readCsv(in, format, limits, sink);
        } catch (IllegalArgumentException | FileFault e) {
            throw new Refused("format", String.valueOf(e.getMessage()));
        }
    }
}
