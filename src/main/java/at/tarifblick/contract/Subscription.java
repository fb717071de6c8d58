package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.audit.Audit;
import at.tarifblick.catalog.Catalog;
import at.tarifblick.notice.Due;
import at.tarifblick.notice.Message;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.storage.Columns;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A phone number and its contract, as they stood when read.
 *
 * @param revision rises with every change to the contract or its usage
 * @param suspended whether it is blocked for arrears
 * @param imsi empty where none is known
 * @param numbers those of its line, its own included
 * @param carriedOver absent unless a customer file has stated it
 */
public record Subscription(
        long id,
        long customerId,
        SubscriberNumber number,
        Contract contract,
        long revision,
        Tenure tenure,
        Billable billable,
        String imsi,
        Wishes wishes,
        boolean suspended,
        NumberHistory numbers,
        @Nullable CarriedOver carriedOver) {
    /** One that was never handed over. */
    public Subscription(
            long id,
            long customerId,
            SubscriberNumber number,
            Contract contract,
            long revision,
            Tenure tenure,
            Billable billable,
            String imsi,
            Wishes wishes,
            boolean suspended) {
        this(
                id,
                customerId,
                number,
                contract,
                revision,
                tenure,
                billable,
                imsi,
                wishes,
                suspended,
                new NumberHistory(
                        0,
                        List.of(new NumberHistory.Period(id, number, firstDay(contract), contract.end(), tenure)),
                        null),
                null);
    }

    /** The data that a line brings along from another billing system, into the first month that is billed here. */
    public record CarriedOver(YearMonth into, long megabytes) {}
    /** The months, as yyyyMM, in which the number's usage is this subscription's: from one up to, but not in, another. */
    public record Tenure(int from, int until) {
        public static final Tenure ALWAYS = new Tenure(0, 999_912);

        /** Whether an earlier subscription had the number. */
        public boolean isTakenOver() {
            return from > 0;
        }

        /** Whether a later subscription has the number, or will. */
        public boolean isPassedOn() {
            return until < ALWAYS.until;
        }

        public boolean contains(YearMonth month) {
            return Columns.of(month) >= from && Columns.of(month) < until;
        }
    }

    /**
     * The months that this installation bills.
     *
     * @param from no earlier month is billed here; absent where the operator has not said
     * @param unaskedFrom no earlier month is billed but by a run that someone asks for, as another system may have billed it
     */
    public record Billable(@Nullable YearMonth from, YearMonth unaskedFrom) {
        /** The first month that is billed here without anyone asking. */
        public YearMonth first() {
            return requireNonNullElse(from, unaskedFrom);
        }

        public boolean allows(YearMonth month) {
            return from == null || !month.isBefore(from);
        }

        public boolean isOurs(YearMonth month) {
            return !month.isBefore(first());
        }
    }

    /** The first day that it covers. */
    public LocalDate start() {
        return firstDay(contract);
    }

    private static LocalDate firstDay(Contract contract) {
        return requireNonNullElse(contract.continuedOn(), requireNonNullElse(contract.start(), LocalDate.EPOCH));
    }

    /** The id under which everything is stored that stays with the line when its number changes: that of its first subscription. */
    public long lineId() {
        return numbers.first().subscriptionId();
    }

    /** The contract over all the line's numbers. Of the one-off fees and credits, it has only this number's. */
    public Contract lineContract() {
        if (numbers.periods().size() == 1) {
            return contract;
        }
        var first = numbers.start();
        return new Contract(
                contract.firstTariffId(),
                since(),
                numbers.end(),
                contract.events(),
                first.equals(since()) ? null : first);
    }

    /** The day from which its terms count, which a new number or owner does not move. */
    public LocalDate since() {
        return requireNonNull(contract.start());
    }

    public boolean holdsNumberIn(YearMonth month) {
        return tenure.contains(month);
    }

    /** Whether it was entered by mistake and taken back. It then covers no day, and holds its number in no month. */
    public boolean isWithdrawn() {
        return tenure.until() == 0;
    }

    /** Its own name, or else its number. */
    public String name() {
        return wishes.name().isEmpty() ? number.national() : wishes.name();
    }

    public Audit.Subject subject() {
        return new Audit.Subject(customerId, number.national());
    }

    /** Not texted, as the phone may be stolen. */
    public Message simNotice(boolean locked) {
        var key = locked ? "sim-locked" : "sim-unlocked";
        return Message.of(
                        key + ":" + revision,
                        Message.Topic.LOST_PHONE,
                        locked ? Message.Urgency.WARNING : Message.Urgency.INFORMATION,
                        key,
                        number)
                .untexted();
    }

    public Due due(List<Message> messages) {
        return new Due(customerId, id, number, messages);
    }

    /** The month nearest to the given one that the contract covers. */
    public YearMonth nearestMonth(YearMonth month) {
        var end = contract.end();
        if (end != null && month.isAfter(YearMonth.from(end))) {
            return YearMonth.from(isWithdrawn() ? start() : end);
        }
        return month.isBefore(YearMonth.from(start())) ? YearMonth.from(start()) : month;
    }

    /** Whether the month may be billed without anyone asking. What is charged before the start goes with the start. */
    public boolean isOursIn(YearMonth month) {
        return billable.allows(month) && billable.isOurs(Collections.max(List.of(month, YearMonth.from(start()))));
    }

    public boolean runsIn(YearMonth month) {
        return !isWithdrawn() && nearestMonth(month).equals(month);
    }

    /** Whether it had run elsewhere under a tariff that carries data over, and nobody has said how much it brings along. */
    public boolean opensWithUnknownData(Catalog catalog) {
        var before = billable.first().minusMonths(1);
        return carriedOver == null
                && runsIn(before)
                && runsIn(billable.first())
                && catalog.find(contract.tariffIdIn(before), before)
                        .filter(tariff -> tariff.included().carryOverMegabytes() > 0)
                        .isPresent();
    }

    Subscription opening(@Nullable Long megabytes) {
        return new Subscription(
                id,
                customerId,
                number,
                contract,
                revision,
                tenure,
                billable,
                imsi,
                wishes,
                suspended,
                numbers,
                megabytes == null ? null : new CarriedOver(billable.first(), megabytes));
    }

    Subscription with(Contract changed) {
        return new Subscription(
                id,
                customerId,
                number,
                changed,
                revision,
                tenure,
                billable,
                imsi,
                wishes,
                suspended,
                numbers,
                carriedOver);
    }
}
