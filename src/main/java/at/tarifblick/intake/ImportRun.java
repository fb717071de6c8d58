package at.tarifblick.intake;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.cause.Causes;
import at.tarifblick.metering.Counts;
import at.tarifblick.metering.Unbilled;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Outage;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import java.net.SocketTimeoutException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One import and its counts. Every record of the file is in exactly one of accepted, changed, duplicates, held and rejected. */
@Entity
public class ImportRun {
    /** What ended the reading of a file early. */
    public enum Stop {
        UNREADABLE,
        TOO_LARGE,
        STALLED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private Instant startedAt;

    @Enumerated(EnumType.STRING)
    private FileKind kind;

    private String name;
    private String sender;
    private boolean finished;
    private @Nullable String failure;

    /** Absent for a failure that release 1 noted. */
    private @Nullable String failureGerman;

    private String ignored = "";
    private long accepted;
    private long duplicates;
    private long held;
    private long rejected;
    private long skipped;
    private long unknownCarryOver;
    private long unbilledLines;
    private int unbilledFirst;
    private int unbilledLast;
    private long changed;
    private boolean tracked = true;
    private boolean live;

    /** Only the log sets it, so that an import that still runs does not write it back. */
    @Column(insertable = false, updatable = false)
    private @Nullable Instant reversedAt;

    @Transient
    private Stop stop = Stop.UNREADABLE;

    protected ImportRun() {}

    ImportRun(Delivery delivery, String sender, Instant now) {
        startedAt = now;
        kind = delivery.kind();
        name = Columns.fitted(delivery.name(), 200);
        this.sender = sender;
    }

    void count(Counts more) {
        accepted += more.accepted;
        duplicates += more.duplicates;
        held += more.held;
        rejected += more.rejected.size();
        skipped += more.skipped;
        changed += more.changed;
        unknownCarryOver += more.unknownCarryOver;
        if (more.unbilled != null) {
            var all = more.unbilled.plus(unbilled().orElse(null));
            unbilledLines = all.lines();
            unbilledFirst = Columns.of(all.first());
            unbilledLast = Columns.of(all.last());
        }
    }

    /** It stands for a sender's small requests of an hour, and is never left unfinished. */
    void gatherRequests() {
        live = true;
        finished = true;
    }

    public boolean isLive() {
        return live;
    }

    void ignore(List<String> columns) {
        ignored = Columns.fitted(String.join(", ", columns), 1000);
    }

    void finish(@Nullable UnreadableFile stoppedBy) {
        finished = true;
        if (stoppedBy == null) {
            return;
        }
        var reason = stoppedBy.reason();
        if (stoppedBy instanceof UnreadableFile.TooLarge) {
            stop = Stop.TOO_LARGE;
        } else if (Outage.causes(stoppedBy).anyMatch(SocketTimeoutException.class::isInstance)) {
            stop = Stop.STALLED;
            reason = Causes.of("file.stalled");
        }
        failure = Columns.fitted(reason.english(), 1000);
        failureGerman = Columns.fitted(reason.german(), 1000);
    }

    public long id() {
        return id;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public FileKind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String sender() {
        return sender;
    }

    /** False while it runs, and for good if the process died meanwhile. */
    public boolean isFinished() {
        return finished;
    }

    /** Why the file could not be read to its end. The rows before that are counted and stored. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public Optional<Label> failureCause() {
        return failure().map(english -> new Label(requireNonNullElse(failureGerman, english), english));
    }

    /** Of a failure. Known only to whoever ran the import. */
    public Stop stop() {
        return stop;
    }

    /** The columns of the header that were not read. */
    public String ignoredColumns() {
        return ignored;
    }

    /** Records that were rated, or subscriptions that were created. */
    public long accepted() {
        return accepted;
    }

    public long duplicates() {
        return duplicates;
    }

    public long held() {
        return held;
    }

    public long rejected() {
        return rejected;
    }

    public Optional<Unbilled> unbilled() {
        return unbilledLines == 0
                ? Optional.empty()
                : Optional.of(new Unbilled(unbilledLines, Columns.month(unbilledFirst), Columns.month(unbilledLast)));
    }

    /** The new lines that carry data over, and for which the file did not say how much they bring along. */
    public long unknownCarryOver() {
        return unknownCarryOver;
    }

    /** Records that were replaced, or subscriptions that were corrected. */
    public long changed() {
        return changed;
    }

    /** Whether its records are marked as its own, which those of release 1 are not. */
    public boolean canBeTakenBack() {
        return tracked && kind == FileKind.USAGE;
    }

    public Optional<Instant> reversedAt() {
        return Optional.ofNullable(reversedAt);
    }

    /** Rows that are no records under the file's format. */
    public long skipped() {
        return skipped;
    }
}
