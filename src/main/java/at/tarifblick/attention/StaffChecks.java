package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.StaffAccesses;
import at.tarifblick.control.Level;
import at.tarifblick.identity.Account;
import at.tarifblick.identity.Accounts;
import at.tarifblick.identity.FactorRule;
import at.tarifblick.identity.Namesakes;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Whether a stolen password would be enough, and whether someone seems to be using one. */
@Component
class StaffChecks implements Checks {

    private final FactorRule rule;
    private final StaffAccesses accesses;
    private final Accounts accounts;

    StaffChecks(FactorRule rule, StaffAccesses accesses, Accounts accounts) {
        this.rule = rule;
        this.accesses = accesses;
        this.accounts = accounts;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        var staff = accounts.staff(administrator);
        var names = staff.stream().collect(Collectors.toMap(Account::id, Account::name));
        var unusual = accesses.ofLastWeek(administrator).stream()
                .map(day -> Check.of(
                        Check.Topic.ACCESSES,
                        Level.NEAR,
                        Phrase.of("home.accesses", names.getOrDefault(day.accountId(), "?"), day.opened(), day.day()),
                        List.of(Phrase.of("home.accesses-text", day.usual()))));
        var factor = rule.isRequired()
                ? Check.well(Check.Topic.SECOND_FACTOR)
                : Check.of(
                        Check.Topic.SECOND_FACTOR,
                        Level.NEAR,
                        Phrase.of("home.factor"),
                        List.of(Phrase.of("home.factor-text")));
        var namesakes = Namesakes.among(staff).stream()
                .map(Namesakes.Pair::withPassword)
                .distinct()
                .map(first -> Check.of(
                        Check.Topic.NAMESAKES,
                        Level.NEAR,
                        Phrase.of("home.namesakes", first.name()),
                        List.of(Phrase.of("home.namesakes-text", first.email()))));
        return Stream.of(unusual, namesakes, Stream.of(factor)).flatMap(checks -> checks);
    }
}
