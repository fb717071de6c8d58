package at.tarifblick.contract;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.notice.Message;
import at.tarifblick.notice.NoticeDeliveries;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Phrase;
import java.sql.Types;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Sets a contract's own facts, also for the past. Its months are rated again, and the next invoice has the difference. Each returns false where it was so already. */
@Service
@Transactional
public class Amendments {
    private static final YearMonth FROM_THE_START = YearMonth.from(LocalDate.EPOCH);

    private final Subscriptions subscriptions;
    private final Customers customers;
    private final NoticeDeliveries deliveries;
    private final Tenures tenures;
    private final SearchIndex index;
    private final Tariffs tariffs;
    private final JdbcClient jdbc;
    private final Audit audit;
    private final AddOnValidity addOns;

    Amendments(
            Subscriptions subscriptions,
            Customers customers,
            NoticeDeliveries deliveries,
            Tenures tenures,
            SearchIndex index,
            Tariffs tariffs,
            JdbcClient jdbc,
            Audit audit,
            AddOnValidity addOns) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.deliveries = deliveries;
        this.tenures = tenures;
        this.index = index;
        this.tariffs = tariffs;
        this.jdbc = jdbc;
        this.audit = audit;
        this.addOns = addOns;
    }

    /** The day is the line's last one, under whichever number it has by then. Without one, the contract goes on. */
    public boolean end(Actor actor, long id, @Nullable LocalDate lastDay) {
        return end(actor, hold(actor, id), lastDay, texts -> "");
    }

    /** The customer's own notice, for a day that their contract allows. Without a day, it is taken back. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void notice(Actor actor, Subscription held, @Nullable LocalDate lastDay, Phrase receipt) {
        end(actor, held, lastDay, receipt);
        jdbc.sql("UPDATE subscription SET notice_for = ? WHERE id = ?")
                .param(1, lastDay, Types.DATE)
                .param(2, held.lineId())
                .update();
    }

    public boolean endsByNotice(Subscription line) {
        return jdbc.sql("SELECT notice_for FROM subscription WHERE id = ?")
                .param(line.lineId())
                .query(LocalDate.class)
                .optional()
                .filter(day -> day.equals(line.numbers().end()))
                .isPresent();
    }

    private boolean end(Actor actor, Subscription held, @Nullable LocalDate lastDay, Phrase more) {
        long id = held.id();
        var numbers = held.numbers();
        var before = numbers.end();
        if (Objects.equals(before, lastDay)) {
            return false;
        }
        if (lastDay != null && lastDay.isBefore(numbers.start())) {
            throw new Refused("end-too-early", numbers.start());
        }
        var newOwnerFrom = numbers.newOwnerFrom();
        if (newOwnerFrom != null && (lastDay == null || !lastDay.isBefore(newOwnerFrom))) {
            throw new Refused("has-new-owner", newOwnerFrom);
        }
        var ends = Stream.of(before, lastDay)
                .map(end -> end == null ? Correcting.FOR_EVER.atDay(1) : end)
                .sorted()
                .toList();
        subscriptions.correcting(held, YearMonth.from(ends.getFirst().plusDays(1)), YearMonth.from(ends.getLast()));
        endEachNumber(numbers, lastDay);
        audit.change(
                actor,
                held.subject(),
                lastDay == null ? Phrase.of("audit.reopened") : Phrase.of("audit.ended", lastDay));
        var key = lastDay == null ? "reopened" : "ended";
        customers.tell(
                subscriptions.reread(id, YearMonth.from(ends.getFirst())),
                List.of(Message.of(
                                key + ":" + held.revision(),
                                Message.Topic.CONTRACT,
                                Message.Urgency.INFORMATION,
                                key,
                                held.number(),
                                requireNonNullElse(lastDay, ""))
                        .adding(more)));
        return true;
    }

    /** A number ends with the line, or else on the day before the next number begins. */
    private void endEachNumber(NumberHistory numbers, @Nullable LocalDate lastDay) {
        var end = lastDay;
        for (var period : numbers.periods().reversed()) {
            var dayBefore = period.start().minusDays(1);
            boolean reached = end == null || end.isAfter(dayBefore);
            if (reached) {
                tenures.requireFree(period.number(), period.start(), end, period.subscriptionId());
            }
            jdbc.sql("UPDATE subscription SET ends_on = ? WHERE id = ?")
                    .param(1, reached ? end : dayBefore, Types.DATE)
                    .param(2, period.subscriptionId())
                    .update();
            end = reached ? dayBefore : end;
        }
    }

    public boolean start(Actor actor, long id, LocalDate firstDay) {
        var held = hold(actor, id);
        var end = held.contract().end();
        if (firstDay.equals(held.start())) {
            return false;
        }
        if (end != null && firstDay.isAfter(end)) {
            throw new Refused("start-too-late", end);
        }
        if (held.contract().continuedOn() != null) {
            throw new Refused("start-continued");
        }
        tenures.requireFree(held.number(), firstDay, end, id);
        var starts = Stream.of(held.start(), firstDay).sorted().toList();
        subscriptions.correcting(held, YearMonth.from(starts.getFirst()), YearMonth.from(starts.getLast()));
        // A line that was ours from its start stays so.
        var unasked = held.billable().unaskedFrom();
        boolean wasOurs = !unasked.isAfter(YearMonth.from(held.start()));
        jdbc.sql("UPDATE subscription SET starts_on = ?, unasked_from = ? WHERE id = ?")
                .params(firstDay, Columns.of(wasOurs ? YearMonth.from(firstDay) : unasked), id)
                .update();
        moveFirstEvents(held, firstDay);
        audit.change(actor, held.subject(), Phrase.of("audit.start-corrected", held.start(), firstDay));
        tenures.rearrange(held.number(), null);
        rateLinkedAgain(held);
        return true;
    }

    /** The numbers that follow take their terms and their opening from this one. */
    private void rateLinkedAgain(Subscription held) {
        if (held.numbers().isLinked()) {
            subscriptions.reread(held.id(), FROM_THE_START);
        }
    }

    /** What held from the start, such as a discount, does so from the new one. */
    private void moveFirstEvents(Subscription held, LocalDate firstDay) {
        jdbc.sql(
                        "UPDATE contract_event SET effective_at = ? WHERE subscription_id = ? AND effective_at = ? AND kind IN ('DISCOUNT', 'BAR', 'LIMIT')")
                .params(
                        BillingTime.startOf(firstDay).atOffset(ZoneOffset.UTC),
                        held.id(),
                        BillingTime.startOf(held.start()).atOffset(ZoneOffset.UTC))
                .update();
    }

    /** From a month, or from the start, until the next change that was ordered. It costs no fee. */
    public boolean tariff(Actor actor, long id, String tariffId, @Nullable YearMonth from) {
        var held = hold(actor, id);
        if (tariffs.catalog().versionsOf(tariffId).isEmpty()) {
            throw new Refused(
                    "no-such-tariff",
                    tariffId,
                    String.join(", ", tariffs.catalog().ids()));
        }
        var first = YearMonth.from(held.numbers().start());
        var month = from == null || from.isBefore(first) ? first : from;
        var was = held.contract().tariffIdIn(month);
        if (was.equals(tariffId)) {
            return false;
        }
        var last = held.contract().all(ContractEvent.TariffChanged.class).stream()
                .map(change -> BillingTime.month(change.at()))
                .filter(month::isBefore)
                .findFirst()
                .map(next -> next.minusMonths(1))
                .orElse(Correcting.FOR_EVER);
        subscriptions.correcting(held, month, last);
        addOns.across(held, () -> setTariff(held, tariffId, month, last));
        audit.change(actor, held.subject(), Phrase.of("audit.tariff-corrected", was, tariffId, month));
        subscriptions.reread(id, FROM_THE_START);
        return true;
    }

    private void setTariff(Subscription held, String tariffId, YearMonth first, YearMonth last) {
        // No change may be left that changes nothing, as a yearly fee falls due with each.
        for (var recorded : subscriptions.history(Actor.SYSTEM, held.id())) {
            if (recorded.event() instanceof ContractEvent.TariffChanged change
                    && (BillingTime.month(change.at()).equals(first)
                            || (BillingTime.month(change.at()).equals(last.plusMonths(1))
                                    && change.tariffId().equals(tariffId)))) {
                subscriptions.withdraw(recorded);
            }
        }
        var origin = subscriptions.linked(held).getFirst();
        if (first.equals(YearMonth.from(origin.start()))
                && held.contract()
                        .latest(ContractEvent.TariffChanged.class, BillingTime.startOf(first.minusMonths(1)))
                        .isEmpty()) {
            jdbc.sql("UPDATE subscription SET tariff_id = ? WHERE id = ?")
                    .params(tariffId, origin.id())
                    .update();
        } else if (!held.contract().tariffIdIn(first.minusMonths(1)).equals(tariffId)) {
            subscriptions.add(held, List.of(new ContractEvent.TariffChanged(BillingTime.startOf(first), tariffId)));
        }
    }

    /** It had this number all along. The records of the wrong one go back to whoever holds that, or are held. */
    public boolean number(Actor actor, long id, SubscriberNumber number) {
        var held = hold(actor, id);
        if (number.equals(held.number())) {
            return false;
        }
        subscriptions.holdAll(List.of(number));
        tenures.requireFree(number, held.start(), held.contract().end(), id);
        subscriptions.correcting(held, firstMonthOf(held), Correcting.FOR_EVER);
        jdbc.sql("UPDATE subscription SET subscriber = ?, number_from = -id WHERE id = ?")
                .params(number.digits(), id)
                .update();
        index.write(customers.get(actor, held.customerId()), id, number);
        audit.change(actor, held.subject(), Phrase.of("audit.number-corrected", held.number(), number));
        tenures.rearrange(held.number(), held);
        tenures.rearrange(number, null);
        rateLinkedAgain(held);
        return true;
    }

    /** Without a month, it is as if none had been given. */
    public boolean billedFrom(Actor actor, long id, @Nullable YearMonth month) {
        actor.requireAdministrator();
        var held = hold(actor, id);
        if (Objects.equals(held.billable().from(), month)) {
            return false;
        }
        for (var period : held.numbers().periods()) {
            jdbc.sql("UPDATE subscription SET billed_from = ? WHERE id = ?")
                    .param(1, month == null ? null : Columns.of(month), Types.INTEGER)
                    .param(2, period.subscriptionId())
                    .update();
        }
        audit.change(actor, held.subject(), Phrase.of("audit.billed-from", month == null ? "–" : month));
        if (held.carriedOver() != null) {
            subscriptions.reread(id, FROM_THE_START);
        }
        return true;
    }

    /** The data with which the line opens the first month that is billed here. Without any, it follows from the months before. */
    void carriedOver(Subscription held, @Nullable Long megabytes) {
        subscriptions.correcting(held, FROM_THE_START, Correcting.FOR_EVER);
        jdbc.sql("UPDATE subscription SET carried_over_mb = ? WHERE id = ?")
                .param(1, megabytes, Types.BIGINT)
                .param(2, held.lineId())
                .update();
        subscriptions.reread(held.id(), FROM_THE_START);
    }

    /**
     * For one that should never have been entered. What it was billed is credited, and its number is free again. Where it was a
     * line's new number, what was booked under it stays with the line.
     */
    public void withdrawEnrolment(Actor actor, long id) {
        var held = hold(actor, id);
        HandOvers.requireLast(held);
        subscriptions.correcting(held, firstMonthOf(held), Correcting.FOR_EVER);
        var origin = subscriptions.linked(held).getFirst();
        jdbc.sql("UPDATE contract_event SET withdrawn = TRUE WHERE subscription_id = ?")
                .param(id)
                .update();
        jdbc.sql("UPDATE subscription SET ends_on = ?, number_until = 0, imsi = NULL, chain_id = NULL WHERE id = ?")
                .params(held.start().minusDays(1), id)
                .update();
        deliveries.withdraw(held.customerId(), ContractConfirmations.occasion(id));
        audit.change(actor, held.subject(), Phrase.of("audit.enrolment-withdrawn"));
        tenures.rearrange(held.number(), held);
        if (origin.id() != id) {
            subscriptions.reread(origin.id(), YearMonth.from(held.start()).minusMonths(1));
        }
    }

    /** Of those that a correction of this subscription alone reaches. The months of the numbers before it stay as they are. */
    private static YearMonth firstMonthOf(Subscription held) {
        return held.contract().continuedOn() == null ? FROM_THE_START : YearMonth.from(held.start());
    }

    private Subscription hold(Actor actor, long id) {
        actor.requireStaff();
        var held = subscriptions.hold(actor, id);
        if (held.isWithdrawn()) {
            throw new Refused("enrolment-withdrawn");
        }
        return held;
    }
}
