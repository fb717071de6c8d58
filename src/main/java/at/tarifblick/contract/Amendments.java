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
import org.springframework.context.ApplicationEventPublisher;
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
    private final ApplicationEventPublisher publisher;

    Amendments(
            Subscriptions subscriptions,
            Customers customers,
            NoticeDeliveries deliveries,
            Tenures tenures,
            SearchIndex index,
            Tariffs tariffs,
            JdbcClient jdbc,
            Audit audit,
            ApplicationEventPublisher publisher) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.deliveries = deliveries;
        this.tenures = tenures;
        this.index = index;
        this.tariffs = tariffs;
        this.jdbc = jdbc;
        this.audit = audit;
        this.publisher = publisher;
    }

    /** The day is the last one. Without one, the contract goes on. */
    public boolean end(Actor actor, long id, @Nullable LocalDate lastDay) {
        return end(actor, hold(actor, id), lastDay, texts -> "");
    }

    /** The customer's own notice, for a day that their contract allows. Without a day, it is taken back. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void notice(Actor actor, Subscription held, @Nullable LocalDate lastDay, Phrase receipt) {
        end(actor, held, lastDay, receipt);
        jdbc.sql("UPDATE subscription SET notice_for = ? WHERE id = ?")
                .param(1, lastDay, Types.DATE)
                .param(2, held.id())
                .update();
    }

    public boolean endsByNotice(Subscription line) {
        return jdbc.sql("SELECT COUNT(*) FROM subscription WHERE id = ? AND notice_for = ends_on")
                        .param(line.id())
                        .query(Long.class)
                        .single()
                > 0;
    }

    private boolean end(Actor actor, Subscription held, @Nullable LocalDate lastDay, Phrase more) {
        long id = held.id();
        var before = held.contract().end();
        if (Objects.equals(before, lastDay)) {
            return false;
        }
        if (lastDay != null && lastDay.isBefore(held.start())) {
            throw new Refused("end-too-early", held.start());
        }
        tenures.requireFree(held.number(), held.start(), lastDay, id);
        var ends = Stream.of(before, lastDay)
                .map(end -> end == null ? Correcting.FOR_EVER.atDay(1) : end)
                .sorted()
                .toList();
        publisher.publishEvent(
                new Correcting(held, YearMonth.from(ends.getFirst().plusDays(1)), YearMonth.from(ends.getLast())));
        jdbc.sql("UPDATE subscription SET ends_on = ? WHERE id = ?")
                .param(1, lastDay, Types.DATE)
                .param(2, id)
                .update();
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
        publisher.publishEvent(
                new Correcting(held, YearMonth.from(starts.getFirst()), YearMonth.from(starts.getLast())));
        // A line that was ours from its start stays so.
        var unasked = held.billable().unaskedFrom();
        boolean wasOurs = !unasked.isAfter(YearMonth.from(held.start()));
        jdbc.sql("UPDATE subscription SET starts_on = ?, unasked_from = ? WHERE id = ?")
                .params(firstDay, Columns.of(wasOurs ? YearMonth.from(firstDay) : unasked), id)
                .update();
        moveFirstEvents(held, firstDay);
        audit.change(actor, held.subject(), Phrase.of("audit.start-corrected", held.start(), firstDay));
        tenures.rearrange(held.number(), null);
        return true;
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
        var first = YearMonth.from(held.start());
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
        publisher.publishEvent(new Correcting(held, month, last));
        // No change may be left that changes nothing, as a yearly fee falls due with each.
        for (var recorded : subscriptions.history(actor, id)) {
            if (recorded.event() instanceof ContractEvent.TariffChanged change
                    && (BillingTime.month(change.at()).equals(month)
                            || (BillingTime.month(change.at()).equals(last.plusMonths(1))
                                    && change.tariffId().equals(tariffId)))) {
                subscriptions.withdraw(recorded);
            }
        }
        if (month.equals(first)
                && held.contract()
                        .latest(ContractEvent.TariffChanged.class, BillingTime.startOf(month.minusMonths(1)))
                        .isEmpty()) {
            jdbc.sql("UPDATE subscription SET tariff_id = ? WHERE id = ?")
                    .params(tariffId, id)
                    .update();
        } else if (!held.contract().tariffIdIn(month.minusMonths(1)).equals(tariffId)) {
            subscriptions.copy(id, List.of(new ContractEvent.TariffChanged(BillingTime.startOf(month), tariffId)));
        }
        audit.change(actor, held.subject(), Phrase.of("audit.tariff-corrected", was, tariffId, month));
        subscriptions.reread(id, FROM_THE_START);
        return true;
    }

    /** It had this number all along. The records of the wrong one go back to whoever holds that, or are held. */
    public boolean number(Actor actor, long id, SubscriberNumber number) {
        var held = hold(actor, id);
        if (number.equals(held.number())) {
            return false;
        }
        subscriptions.holdAll(List.of(number));
        tenures.requireFree(number, held.start(), held.contract().end(), id);
        publisher.publishEvent(new Correcting(held, FROM_THE_START, Correcting.FOR_EVER));
        jdbc.sql("UPDATE subscription SET subscriber = ?, number_from = -id WHERE id = ?")
                .params(number.digits(), id)
                .update();
        index.write(customers.get(actor, held.customerId()), id, number);
        audit.change(actor, held.subject(), Phrase.of("audit.number-corrected", held.number(), number));
        tenures.rearrange(held.number(), held);
        tenures.rearrange(number, null);
        return true;
    }

    /** Without a month, it is as if none had been given. */
    public boolean billedFrom(Actor actor, long id, @Nullable YearMonth month) {
        actor.requireAdministrator();
        var held = hold(actor, id);
        if (Objects.equals(held.billable().from(), month)) {
            return false;
        }
        jdbc.sql("UPDATE subscription SET billed_from = ? WHERE id = ?")
                .param(1, month == null ? null : Columns.of(month), Types.INTEGER)
                .param(2, id)
                .update();
        audit.change(actor, held.subject(), Phrase.of("audit.billed-from", month == null ? "–" : month));
        return true;
    }

    /** For one that should never have been entered. What it was billed is credited, and its number is free again. */
    public void withdrawEnrolment(Actor actor, long id) {
        var held = hold(actor, id);
        publisher.publishEvent(new Correcting(held, FROM_THE_START, Correcting.FOR_EVER));
        subscriptions.history(actor, id).forEach(subscriptions::withdraw);
        jdbc.sql("UPDATE subscription SET ends_on = ?, number_until = 0, imsi = NULL WHERE id = ?")
                .params(held.start().minusDays(1), id)
                .update();
        deliveries.withdraw(held.customerId(), ContractConfirmations.occasion(id));
        audit.change(actor, held.subject(), Phrase.of("audit.enrolment-withdrawn"));
        tenures.rearrange(held.number(), held);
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
