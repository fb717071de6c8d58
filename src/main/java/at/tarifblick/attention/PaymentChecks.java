package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.BankStatements;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.bank.Unmatched;
import at.tarifblick.bank.UnresolvedDebits;
import at.tarifblick.wording.Phrase;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What waits under Payments: statements, payments and debits. None is mentioned while all is well with it. */
@Component
class PaymentChecks implements Checks {
    private final BankStatements statements;
    private final Unmatched unmatched;
    private final DirectDebits debits;
    private final UnresolvedDebits unresolved;

    PaymentChecks(BankStatements statements, Unmatched unmatched, DirectDebits debits, UnresolvedDebits unresolved) {
        this.statements = statements;
        this.unmatched = unmatched;
        this.debits = debits;
        this.unresolved = unresolved;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        var faults = statements.faults();
        var cases = unresolved.all(administrator);
        long unanswered =
                cases.stream().filter(UnresolvedDebits.Case::unanswered).count();
        var next = debits.preview(administrator);
        return Stream.of(
                        Check.counting(
                                Check.Topic.STATEMENTS,
                                faults.size(),
                                "home.statements",
                                Check.quoting(faults).toArray(Phrase[]::new)),
                        Check.counting(Check.Topic.UNMATCHED, unmatched.count(), "home.unmatched"),
                        Check.counting(Check.Topic.DEBITS, next.count(), "home.undrawn"),
                        Check.counting(Check.Topic.UNANSWERED_DEBITS, unanswered, "home.unanswered"),
                        Check.counting(Check.Topic.FAILED_DEBITS, cases.size() - unanswered, "home.failed-debits"))
                .filter(check -> !check.isWell());
    }
}
