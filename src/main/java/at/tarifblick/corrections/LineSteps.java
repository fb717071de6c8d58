package at.tarifblick.corrections;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.billing.Objections;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.HandOvers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.Withdrawals;
import at.tarifblick.metering.RecordCorrections;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.Times;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.wording.Phrase;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import org.springframework.stereotype.Component;

/** What each correction of one subscription does, and how it is said. */
@Component
class LineSteps {

    private final Amendments amendments;
    private final Withdrawals withdrawals;
    private final HandOvers handOvers;
    private final Contracts contracts;
    private final Objections objections;
    private final RecordCorrections records;
    private final Subscriptions subscriptions;
    private final Tariffs tariffs;

    LineSteps(
            Amendments amendments,
            Withdrawals withdrawals,
            HandOvers handOvers,
            Contracts contracts,
            Objections objections,
            RecordCorrections records,
            Subscriptions subscriptions,
            Tariffs tariffs) {
        this.tariffs = tariffs;
        this.amendments = amendments;
        this.withdrawals = withdrawals;
        this.handOvers = handOvers;
        this.contracts = contracts;
        this.objections = objections;
        this.records = records;
        this.subscriptions = subscriptions;
    }

    Step of(Actor actor, Subscription line, Correction.OfLine correction) {
        var other = switch (correction) {
            case Correction.OtherNumber it -> number(it.number());
            case Correction.HandOver it when it.number() != null -> number(it.number());
            default -> line.number();
        };
        return new Step(
                List.of(line.number(), other),
                correction instanceof Correction.Answer ? null : describe(line, correction),
                () -> Effect.of(make(actor, line, correction, other) ? 1 : 0));
    }

    /** False where it was so already. */
    private boolean make(Actor actor, Subscription line, Correction.OfLine correction, SubscriberNumber other) {
        long id = line.id();
        return switch (correction) {
            case Correction.End it -> amendments.end(actor, id, it.lastDay());
            case Correction.Reopen it -> amendments.end(actor, id, null);
            case Correction.Start it -> amendments.start(actor, id, it.firstDay());
            case Correction.OtherTariff it -> amendments.tariff(actor, id, it.tariff(), it.from());
            case Correction.OtherNumber it -> amendments.number(actor, id, other);
            case Correction.BilledFrom it -> amendments.billedFrom(actor, id, it.month());
            case Correction.WithdrawEvent it -> always(() -> withdrawals.withdraw(actor, id, it.event()));
            case Correction.WithdrawContract it -> always(() -> amendments.withdrawEnrolment(actor, id));
            case Correction.HandOver it -> always(() -> handOvers.handOver(actor, id, it.from(), other, it.customer()));
            case Correction.Credit it -> always(() -> contracts.giveGoodwill(actor, id, money(it.amount())));
            case Correction.GrantDiscount it ->
                always(() -> contracts.grantDiscount(actor, id, it.discount(), it.registered()));
            case Correction.Answer it -> always(() -> answer(actor, line, it));
            case Correction.VoidRecord it -> records.setVoid(actor, line, it.id(), true);
            case Correction.RestoreRecord it -> records.setVoid(actor, line, it.id(), false);
            case Correction.ReplaceRecord it -> records.replace(actor, line, it.id(), usage -> replaced(usage, it));
        };
    }

    private static boolean always(Runnable change) {
        change.run();
        return true;
    }

    Phrase describe(Subscription line, Correction.OfLine correction) {
        var values = switch (correction) {
            case Correction.End it -> List.of(it.lastDay());
            case Correction.Start it -> List.of(it.firstDay());
            case Correction.OtherTariff it ->
                List.of(nameOf(it.tariff()), requireNonNullElse(it.from(), YearMonth.from(line.start())));
            case Correction.OtherNumber it -> List.of(number(it.number()));
            case Correction.BilledFrom it -> List.of(requireNonNullElse(it.month(), "–"));
            case Correction.WithdrawEvent it ->
                List.of(subscriptions.history(Actor.SYSTEM, line.id()).stream()
                        .filter(recorded -> recorded.id() == it.event())
                        .findFirst()
                        .flatMap(recorded -> Withdrawals.nameOf(recorded.event()))
                        .orElse(texts -> "–"));
            case Correction.HandOver it -> List.of(it.from());
            case Correction.Credit it -> List.of(money(it.amount()));
            case Correction.GrantDiscount it ->
                List.of(
                        contracts
                                .tariffOf(line)
                                .discount(it.discount())
                                .<Object>map(discount -> discount.name())
                                .orElse(it.discount()),
                        it.registered());
            case Correction.Answer it -> List.of(money(it.credit()), it.text());
            case Correction.VoidRecord it -> List.of(it.id());
            case Correction.RestoreRecord it -> List.of(it.id());
            case Correction.ReplaceRecord it -> List.of(it.id());
            case Correction.Reopen it -> List.of();
            case Correction.WithdrawContract it -> List.of();
        };
        for (Object value : values) {
            if (value instanceof Temporal time && !Times.isPlausible(time.get(ChronoField.YEAR))) {
                throw new Refused(
                        "year-implausible",
                        time.toString(),
                        Integer.toString(Times.FIRST_YEAR),
                        Integer.toString(Times.LAST_YEAR));
            }
        }
        return Phrase.of("correction.said." + Correction.kindOf(correction.getClass()), values.toArray());
    }

    private Object nameOf(String tariff) {
        var versions = tariffs.catalog().versionsOf(tariff);
        return versions.isEmpty() ? tariff : versions.getLast().name();
    }

    private void answer(Actor actor, Subscription line, Correction.Answer answer) {
        if (objections.ofCustomer(actor, line.customerId()).stream()
                .noneMatch(own -> own.id() == answer.objection() && own.subscriptionId() == line.id())) {
            throw new Unavailable();
        }
        objections.answer(actor, answer.objection(), answer.text(), money(answer.credit()));
    }

    private static Usage replaced(Usage was, Correction.ReplaceRecord by) {
        long seconds = requireNonNullElse(by.seconds(), was.seconds());
        long up = requireNonNullElse(by.bytesUp(), was.bytesUp());
        long down = requireNonNullElse(by.bytesDown(), was.bytesDown());
        if (Math.min(seconds, Math.min(up, down)) < 0
                || seconds
                        > (was.service().measure() == Measure.VOLUME
                                ? UsageRecord.MOST_SECONDS_OF_DATA
                                : UsageRecord.MOST_SECONDS)
                || Math.max(up, down) > UsageRecord.MOST_BYTES) {
            throw new Refused("not-a-quantity");
        }
        return new Usage(
                was.id(),
                was.start(),
                was.service(),
                was.direction(),
                was.destination(),
                was.country(),
                seconds,
                up,
                down,
                was.providerPrice());
    }

    private static SubscriberNumber number(String typed) {
        return SubscriberNumber.tryParse(typed).orElseThrow(() -> new Refused("not-a-subscriber", typed));
    }

    private static Money money(BigDecimal euros) {
        if (euros.stripTrailingZeros().scale() > 2 || euros.precision() - euros.scale() > 9) {
            throw new Refused("not-an-amount");
        }
        return Money.of(euros);
    }
}
