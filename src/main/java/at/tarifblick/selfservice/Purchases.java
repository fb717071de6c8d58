package at.tarifblick.selfservice;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.advice.Bisection;
import at.tarifblick.billing.Dues;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.Withdrawals;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The right to withdraw from a tariff change, a refill or an add-on for fourteen days. What was used of it is paid pro rata. */
@Service
public class Purchases {
    private static final int DAYS = 14;

    public record Purchase(long subscriptionId, long eventId, Phrase name, Instant ordered) {
        public LocalDate lastDay() {
            return BillingTime.day(ordered).plusDays(DAYS);
        }
    }

    private final Subscriptions subscriptions;
    private final Contracts contracts;
    private final Withdrawals withdrawals;
    private final Customers customers;
    private final Tariffs tariffs;
    private final Months months;
    private final Dues dues;
    private final Transactions transactions;
    private final Clock clock;

    Purchases(
            Subscriptions subscriptions,
            Contracts contracts,
            Withdrawals withdrawals,
            Customers customers,
            Tariffs tariffs,
            Months months,
            Dues dues,
            Transactions transactions,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.contracts = contracts;
        this.withdrawals = withdrawals;
        this.customers = customers;
        this.tariffs = tariffs;
        this.months = months;
        this.dues = dues;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Newest first. */
    public List<Purchase> open(Actor actor, Subscription line) {
        return subscriptions.history(actor, line.id()).reversed().stream()
                .filter(recorded -> recorded.ordered() != null)
                .flatMap(recorded -> nameOf(line, recorded.event())
                        .map(name -> new Purchase(line.id(), recorded.id(), name, requireNonNull(recorded.ordered())))
                        .stream())
                .filter(purchase -> !purchase.lastDay().isBefore(BillingTime.day(clock.instant())))
                .toList();
    }

    /** By how much the bills so far would change. */
    public Money effectOf(Actor actor, Purchase purchase) {
        return transactions.tryOut(() -> carryOut(actor.because("–"), purchase));
    }

    public void withdraw(Actor actor, Purchase purchase) {
        transactions.run(() -> carryOut(actor, purchase));
    }

    private Money carryOut(Actor actor, Purchase purchase) {
        var held = subscriptions.hold(actor, purchase.subscriptionId());
        if (open(actor, held).stream().noneMatch(open -> open.eventId() == purchase.eventId())) {
            throw new Refused("not-withdrawable");
        }
        var history = subscriptions.history(actor, held.id());
        var recorded = history.stream()
                .filter(each -> each.id() == purchase.eventId())
                .findFirst()
                .orElseThrow();
        var others = history.stream()
                .filter(each -> each.id() != recorded.id())
                .map(Subscriptions.Recorded::event)
                .toList();
        var before = dues.ofLine(held);
        var used = usedOf(held, recorded.event(), others);
        var after = withdrawals.replace(actor, held, recorded, used);
        var effect = dues.ofLine(after).minus(before);
        var receipt = Message.of(
                "revoked:" + recorded.id(),
                Message.Topic.CONTRACT,
                Message.Urgency.INFORMATION,
                "revoked",
                purchase.name(),
                purchase.ordered(),
                clock.instant(),
                said(effect));
        customers.tell(after, List.of(receipt));
        return effect;
    }

    public static Phrase said(Money effect) {
        return effect.cents() < 0
                ? Phrase.of("contract.effect.less", effect.negated())
                : Phrase.of(effect.isZero() ? "contract.effect.none" : "contract.effect.more", effect);
    }

    /** What stays in its place: the fewest units of a refill, or days of an add-on, with which all use so far is rated as it was. */
    private List<ContractEvent> usedOf(Subscription held, ContractEvent event, List<ContractEvent> others) {
        if (event instanceof ContractEvent.RefillBooked(var at, var refill)) {
            return least(
                    statusIn(held, BillingTime.month(at)),
                    others,
                    refill.units(),
                    units -> units == 0
                            ? List.of()
                            : List.of(new ContractEvent.RefillBooked(
                                    at,
                                    new Refill(
                                            refill.id(),
                                            refill.allowance(),
                                            units,
                                            refill.price().share(units, refill.units())))));
        }
        if (event instanceof ContractEvent.PackBooked(var at, var pack)) {
            var present = subscriptions.sameLineIn(held, months.running());
            var status = statusIn(held, present.nearestMonth(months.running()));
            var first = BillingTime.day(at);
            long passed = ChronoUnit.DAYS.between(first, BillingTime.day(clock.instant()));
            long toTheEnd = ChronoUnit.DAYS.between(first, status.month().atEndOfMonth()) + 1;
            return least(
                    status,
                    others,
                    Math.max(0, toTheEnd),
                    days -> Math.max(days, passed) <= 0
                            ? List.of()
                            : List.of(
                                    event,
                                    new ContractEvent.PackEnded(
                                            BillingTime.startOf(first.plusDays(Math.max(days, passed))),
                                            pack.id(),
                                            at)));
        }
        return List.of();
    }

    private MonthStatus statusIn(Subscription line, YearMonth month) {
        return months.status(subscriptions.sameLineIn(line, month), month);
    }

    private List<ContractEvent> least(
            MonthStatus status, List<ContractEvent> others, long most, LongFunction<List<ContractEvent>> events) {
        var now = months.records(status);
        var was = status.terms().contract();
        LongPredicate enough = size -> {
            var contract = new Contract(
                    was.firstTariffId(),
                    was.start(),
                    was.end(),
                    Stream.concat(others.stream(), events.apply(size).stream()).toList(),
                    was.continuedOn());
            var opening = new Balance(
                    new MonthTerms(status.tariff(), contract, status.month()),
                    Tally.openingWith(now.balance().tally().opening()));
            return beyondThePackage(RatedMonth.after(opening, now.records())).equals(beyondThePackage(now));
        };
        return events.apply(
                enough.test(0) ? 0 : Bisection.lastBefore(most, enough).orElse(most - 1) + 1);
    }

    private static List<Part> beyondThePackage(RatedMonth month) {
        return month.entries().stream()
                .flatMap(entry -> entry.outcome() instanceof Charge charge ? charge.parts().stream() : Stream.empty())
                .filter(part -> part instanceof Part.Priced
                        || part instanceof Part.Stopped
                        || part instanceof Part.Throttled
                        || part instanceof Part.Refilled)
                .toList();
    }

    private Optional<Phrase> nameOf(Subscription line, ContractEvent event) {
        return switch (event) {
            case ContractEvent.RefillBooked booked ->
                Optional.of(Phrase.of(
                        "bill.line.refill",
                        Phrase.under(contracts.tariffOf(line), words -> words.refill(booked.refill()))));
            case ContractEvent.PackBooked booked
            when !booked.pack().isPass() ->
                Optional.of(Phrase.of(
                        "bill.line.add-on",
                        Phrase.under(
                                contracts.tariffOf(line),
                                words -> words.quota(booked.pack().quota()))));
            case ContractEvent.TariffChanged changed ->
                Optional.of(Phrase.of(
                        "contract.change",
                        tariffs.catalog()
                                .find(changed.tariffId(), BillingTime.month(changed.at()))
                                .map(Tariff::name)
                                .orElse(changed.tariffId())));
            default -> Optional.empty();
        };
    }
}
