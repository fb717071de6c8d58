package at.tarifblick.selfservice;

import at.tarifblick.access.Actor;
import at.tarifblick.advice.Comparisons;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Tells customers in time that their minimum term ends, and that their tariff gets worse. Each goes out once. */
@Component
public class Reminders {
    /** The notice of up to two months, and one to think. */
    private static final int MONTHS_AHEAD = 3;

    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Contracts contracts;
    private final Comparisons comparisons;
    private final WorseVersions worse;
    private final Tariffs tariffs;
    private final Transactions transactions;
    private final Clock clock;

    Reminders(
            Subscriptions subscriptions,
            Customers customers,
            Contracts contracts,
            Comparisons comparisons,
            WorseVersions worse,
            Tariffs tariffs,
            Transactions transactions,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.contracts = contracts;
        this.comparisons = comparisons;
        this.worse = worse;
        this.tariffs = tariffs;
        this.transactions = transactions;
        this.clock = clock;
    }

    @Scheduled(cron = "0 0 9 * * *", zone = "Europe/Vienna")
    public void remind() {
        var coming = worse.coming();
        var running = BillingTime.month(clock.instant());
        var due = subscriptions
                .all(Actor.SYSTEM)
                .filter(line -> line.numbers().in(running).subscriptionId() == line.id())
                .filter(line -> termEnding(line).isPresent()
                        || coming.stream().anyMatch(next -> WorseVersions.concerns(next, line)));
        transactions.runEach(due, line -> {
            var held = subscriptions.hold(Actor.SYSTEM, line.id());
            customers.tell(
                    held,
                    Stream.concat(
                                    termEnding(held).map(end -> reminder(held, end)).stream(),
                                    coming.stream()
                                            .filter(next -> WorseVersions.concerns(next, held))
                                            .map(next -> announcement(held, next)))
                            .toList());
        });
        transactions.run(() -> coming.forEach(worse::noteAnnounced));
    }

    private Optional<LocalDate> termEnding(Subscription line) {
        var today = BillingTime.day(clock.instant());
        return tariffs.catalog()
                .terms(line.contract(), YearMonth.from(today))
                .filter(terms -> line.numbers().end() == null)
                .flatMap(terms -> contracts.minimumTermEnd(line, terms.tariff()))
                .filter(end -> end.isAfter(today) && !end.isAfter(today.plusMonths(MONTHS_AHEAD)));
    }

    /** The comparison is worked out only if the reminder is new. */
    private Message reminder(Subscription line, LocalDate end) {
        var best = SingletonSupplier.of(() -> comparisons
                .cheaper(line)
                .map(cheaper ->
                        Phrase.of("overview.cheaper", cheaper.change().target().name(), cheaper.monthlySaving()))
                .orElse(Phrase.of("contract.no-cheaper")));
        return Message.of(
                "term-ends:" + end, Message.Topic.CONTRACT, Message.Urgency.INFORMATION, "term-ends", end, (Phrase)
                        texts -> best.obtain().in(texts));
    }

    private static Message announcement(Subscription line, Tariff next) {
        return Message.of(
                "worse:" + next.version().from() + ":" + next.version().fingerprint(),
                Message.Topic.CONTRACT,
                Message.Urgency.WARNING,
                "worse",
                next.name(),
                next.version().from(),
                new MonthTerms(next, line.contract(), WorseVersions.monthOf(next)).monthlyFee());
    }
}
