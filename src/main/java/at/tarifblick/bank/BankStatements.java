package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.intake.FolderReader;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.operator.Operator;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Takes the bank's files in. Each payment is booked once, however often and in whichever order its files come. */
@Service
public class BankStatements implements FolderReader {
    public static final long MOST_BYTES = BankFileReader.MOST_BYTES;
    private static final int MOST_WARNINGS = 10;

    /** Skipped are the operator's own payments, which wait apart, and entries that are not booked yet. */
    public record Result(
            long matched,
            long returned,
            long rejected,
            long unmatched,
            long duplicates,
            long skipped,
            List<Label> warnings) {}

    /** The fault is that it does not add up, or that a statement is missing before it. */
    public record Checked(ListedStatement statement, Optional<Label> fault) {
        public boolean holdsUpReminders() {
            return fault.isPresent() && !statement.accepted();
        }
    }

    /** Where the money of all entries in euros is. The first three less the bank's charges are the movement of the account. */
    public record Reconciliation(Money assigned, Money waiting, Money setAside, Money charges) {}

    private final BookingStore store;
    private final StatementStore statements;
    private final EntryRecorder recorder;
    private final AutoAssignment assignment;
    private final DebitRejects rejects;
    private final Operator operator;
    private final Transactions transactions;
    private final Audit audit;

    BankStatements(
            BookingStore store,
            StatementStore statements,
            EntryRecorder recorder,
            AutoAssignment assignment,
            DebitRejects rejects,
            Operator operator,
            Transactions transactions,
            Audit audit) {
        this.store = store;
        this.statements = statements;
        this.recorder = recorder;
        this.assignment = assignment;
        this.rejects = rejects;
        this.operator = operator;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Takes a camt.052, camt.053, camt.054 or pain.002 file, or a zip of such files. */
    public Result take(Actor actor, InputStream file) {
        actor.requireAdministrator();
        var outcomes = new Outcomes();
        var warnings = new ArrayList<Phrase>();
        for (var read : BankFileReader.read(file)) {
            switch (read) {
                case BankFile.StatusReport report -> warnings.addAll(rejects.take(report, outcomes));
                case BankFile.Camt camt -> {
                    outcomes.addAll(transactions.get(() -> record(camt)));
                    warnings.addAll(warnings(camt));
                }
            }
        }
        assignment.run(outcomes);
        var result = new Result(
                outcomes.count(Outcomes.Kind.MATCHED),
                outcomes.count(Outcomes.Kind.RETURNED),
                outcomes.count(Outcomes.Kind.REJECTED),
                outcomes.count(Outcomes.Kind.UNMATCHED),
                outcomes.count(Outcomes.Kind.DUPLICATE),
                outcomes.count(Outcomes.Kind.SKIPPED),
                Stream.concat(
                                faults().stream().limit(MOST_WARNINGS),
                                warnings.stream().map(Phrase::label).distinct().limit(MOST_WARNINGS))
                        .toList());
        audit.change(actor, Phrase.of("audit.statement", said(result)));
        return result;
    }

    /** Newest first. */
    public List<Checked> all(Actor actor) {
        actor.requireAdministrator();
        return new StatementChain(statements.all()).checked();
    }

    /** The gaps and wrong balances for which reminders wait. */
    public List<Label> faults() {
        return all(Actor.SYSTEM).stream()
                .filter(Checked::holdsUpReminders)
                .flatMap(checked -> checked.fault().stream())
                .toList();
    }

    /** Lets reminders go on, where the bank cannot send what is missing. */
    public void acceptFault(Actor actor, long statement) {
        actor.requireAdministrator();
        if (actor.reason().isBlank()) {
            throw new Refused("reason-missing");
        }
        transactions.run(() -> {
            store.hold();
            all(actor).stream()
                    .filter(checked -> checked.statement().id() == statement && checked.holdsUpReminders())
                    .forEach(checked -> {
                        statements.accept(statement);
                        audit.change(
                                actor,
                                Phrase.of(
                                        "audit.statement-accepted",
                                        checked.fault().orElseThrow()));
                    });
        });
    }

    public Reconciliation reconciliation(Actor actor) {
        actor.requireAdministrator();
        return store.reconciliation();
    }

    public static Phrase said(Result result) {
        var counts = Phrase.of(
                "payments.statement-result",
                result.matched(),
                result.returned(),
                result.unmatched(),
                result.duplicates(),
                result.skipped());
        return result.rejected() == 0 ? counts : counts.then(Phrase.of("payments.rejected-result", result.rejected()));
    }

    @Override
    public String subFolder() {
        return "bank-statements";
    }

    @Override
    public Stream<String> read(Actor actor, InputStream file) {
        var result = take(actor, file);
        return Stream.concat(Stream.of(said(result).label()), result.warnings().stream())
                .map(Label::english);
    }

    private Outcomes record(BankFile.Camt file) {
        var outcomes = new Outcomes();
        store.hold();
        recorder.record(file, outcomes);
        outcomes.add(Outcomes.Kind.SKIPPED, file.pending());
        return outcomes;
    }

    private List<Phrase> warnings(BankFile.Camt file) {
        var foreign = file.entries().stream()
                .map(BankFile.Entry::whole)
                .filter(booking -> !booking.isInEuros())
                .map(Booking::currency)
                .distinct()
                .map(currency -> Phrase.of("payments.not-euros", currency));
        var others = file.sections().stream()
                .map(BankFile.Section::account)
                .distinct()
                .filter(account -> !operator.iban().isEmpty() && !account.isEmpty() && !account.equals(operator.iban()))
                .map(account -> Phrase.of("payments.other-account", Ibans.masked(account)));
        return Stream.concat(foreign, others).limit(MOST_WARNINGS).toList();
    }
}
