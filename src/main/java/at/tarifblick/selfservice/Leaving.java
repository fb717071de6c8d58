package at.tarifblick.selfservice;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Amendments;
import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A customer cancels, takes that back, or asks what porting would mean. */
@Service
@Transactional
public class Leaving {

    private static final int PORTING_DAYS = 90;

    /**
     * What a notice given today comes to.
     *
     * @param remaining the fixed fees of the months after the running one
     * @param early whether a worse tariff version lets the customer leave sooner than the contract would
     */
    public record Terms(
            LocalDate lastDay, Money remaining, @Nullable LocalDate minimumTermEnd, boolean early) {}

    private final Subscriptions subscriptions;
    private final Contracts contracts;
    private final Amendments amendments;
    private final Customers customers;
    private final WorseVersions worse;

    private final Months months;
    private final Audit audit;
    private final Clock clock;

    Leaving(
            Subscriptions subscriptions,
            Contracts contracts,
            Amendments amendments,
            Customers customers,
            WorseVersions worse,
            Months months,
            Audit audit,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.contracts = contracts;
        this.amendments = amendments;
        this.customers = customers;
        this.worse = worse;

        this.months = months;
        this.audit = audit;
        this.clock = clock;
    }

    /** A month's notice to a month's end, and not before the minimum term is over. An end that is set already stands if it is sooner. */
    public Terms termsFor(Subscription line) {
        var running = months.running();
        var termEnd = contracts.minimumTermEnd(line, contracts.tariffOf(line)).filter(end -> !end.isBefore(today()));
        var usual = termEnd.filter(running.plusMonths(1).atEndOfMonth()::isBefore)
                .orElse(running.plusMonths(1).atEndOfMonth());
        var beforeWorse = worse.coming().stream()
                .filter(next -> WorseVersions.concerns(next, line))
                .map(next -> next.version().from().minusDays(1))
                .filter(usual::isAfter)
                .min(Comparator.naturalOrder());
        var lastDay = Stream.concat(
                        Stream.of(beforeWorse.orElse(usual)),
                        Stream.ofNullable(line.numbers().end()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new Terms(lastDay, contracts.feesAhead(line, lastDay), termEnd.orElse(null), beforeWorse.isPresent());
    }

    public boolean canCancel(Subscription line) {
        return line.numbers().end() == null && line.contract().covers(today());
    }

    public boolean canTakeBack(Subscription line) {
        return line.contract().covers(today()) && amendments.endsByNotice(line);
    }

    public void cancel(Actor actor, long id, Terms shown) {
        var held = subscriptions.hold(actor, id);
        if (!canCancel(held)) {
            throw new Refused("not-cancellable");
        }
        if (!termsFor(held).equals(shown)) {
            throw new Refused("offer-outdated");
        }
        amendments.notice(
                actor, held, shown.lastDay(), Phrase.of("contract.receipt", clock.instant(), shown.remaining()));
    }

    /** An end that the operator has set is not the customer's to lift. */
    public void takeBack(Actor actor, long id) {
        var held = subscriptions.hold(actor, id);
        if (!canTakeBack(held)) {
            throw new Refused("no-notice");
        }
        amendments.notice(actor, held, null, texts -> "");
    }

    /** Returns it, and sends it to the inbox and by mail. It is free, and can be had until a month after the end. */
    public Phrase portingInformation(Actor actor, long id) {
        var held = subscriptions.hold(actor, id);
        if (!canPort(held)) {
            throw new Refused("contract-inactive");
        }
        var terms = termsFor(held);
        var termEnd = terms.minimumTermEnd();
        var message = Message.of(
                        "porting:" + held.revision(),
                        Message.Topic.CONTRACT,
                        Message.Urgency.INFORMATION,
                        "porting",
                        held.number(),
                        today(),
                        today().plusDays(PORTING_DAYS),
                        terms.lastDay(),
                        terms.remaining(),
                        termEnd == null ? Phrase.of("contract.no-term") : Phrase.of("contract.term", termEnd))
                .untexted();
        audit.change(actor, held.subject(), Phrase.of("audit.porting"));
        customers.tell(held, List.of(message));
        return message.body();
    }

    public boolean canPort(Subscription line) {
        return line.holdsNumberIn(months.running())
                && (line.contract().covers(today()) || line.contract().covers(today().minusMonths(1)));
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
