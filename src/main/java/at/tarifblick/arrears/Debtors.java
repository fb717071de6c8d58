package at.tarifblick.arrears;

import at.tarifblick.access.Actor;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** Who owes what, and for how long. */
@Service
public class Debtors {
    /** By the days since an invoice was due. */
    public enum Age {
        NOT_DUE,
        UP_TO_30,
        UP_TO_60,
        UP_TO_90,
        OLDER;

        static Age of(long days) {
            return values()[Math.clamp(Math.ceilDiv(days, 30), 0, 4)];
        }
    }

    /** The days are those of the oldest open invoice, and 0 or less where none is overdue. */
    public record Debtor(long customerId, Map<Age, Money> open, long days) {
        public Money at(Age age) {
            return open.getOrDefault(age, Money.ZERO);
        }

        public Money total() {
            return open.values().stream().reduce(Money.ZERO, Money::plus);
        }
    }

    private final AccountStore accounts;
    private final Clock clock;

    Debtors(AccountStore accounts, Clock clock) {
        this.accounts = accounts;
        this.clock = clock;
    }

    /** Those who are longest overdue first. */
    public List<Debtor> all(Actor actor) {
        actor.requireAdministrator();
        var today = BillingTime.day(clock.instant());
        ToLongFunction<Claim> days = claim -> ChronoUnit.DAYS.between(claim.dueOn(), today);
        return accounts.openClaims().stream().collect(Collectors.groupingBy(Claim::customerId)).entrySet().stream()
                .map(own -> new Debtor(
                        own.getKey(),
                        own.getValue().stream()
                                .collect(Collectors.toMap(
                                        claim -> Age.of(days.applyAsLong(claim)), Claim::open, Money::plus)),
                        own.getValue().stream().mapToLong(days).max().orElseThrow()))
                .sorted(Comparator.comparingLong(Debtor::days).reversed().thenComparingLong(Debtor::customerId))
                .toList();
    }
}
