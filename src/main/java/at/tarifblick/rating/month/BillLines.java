package at.tarifblick.rating.month;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill.Kind;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Draws up a bill's lines from a month's balance. Lines of no amount are left out. */
final class BillLines {
    private final List<BillItem> items = new ArrayList<>();
    private final MonthTerms terms;

    private BillLines(MonthTerms terms) {
        this.terms = terms;
    }

    static List<Bill.Line> of(Balance balance) {
        return itemised(balance).stream().map(BillItem::line).toList();
    }

    static List<BillItem> itemised(Balance balance) {
        var bill = new BillLines(balance.terms());
        bill.addRecurringFees();
        bill.addBookings(balance);
        bill.add(Kind.USAGE, "", balance.tally().charged().payable());
        bill.addCredits(balance);
        return bill.items;
    }

    private void addRecurringFees() {
        var days = terms.activeDays();
        add(Kind.MONTHLY_FEE, "", days.size(), terms.month().lengthOfMonth(), terms.monthlyFee());
        addDiscounts();
        var start = terms.contract().start();
        if (start != null && !days.isEmpty()) {
            var fees = terms.tariff().fees();
            add(Kind.ACTIVATION, "", YearMonth.from(start).equals(terms.month()) ? fees.activation() : Money.ZERO);
            add(Kind.YEARLY_FEE, "", beginsAYear(yearlyFeeSince(start)) ? fees.yearly() : Money.ZERO);
        }
    }

    private void addDiscounts() {
        if (terms.contract().all(ContractEvent.DiscountSet.class).isEmpty()) {
            return;
        }
        var daily = terms.activeDays().stream()
                .flatMap(day -> terms.contract().discountIdOn(day).stream())
                .toList();
        for (var discount : terms.tariff().discounts()) {
            var months = discount.months();
            if (months == null || terms.contract().isAmongFirst(months, terms.month())) {
                int days = Collections.frequency(daily, discount.id());
                int ofMonth = terms.month().lengthOfMonth();
                var amount = discount.on(terms.monthlyFee(), days, ofMonth).negated();
                var price = discount.percent() == null
                        ? discount.on(terms.monthlyFee(), 1, 1).negated()
                        : terms.monthlyFee();
                add(new BillItem(
                        new Bill.Line(Kind.DISCOUNT, discount.id(), amount, true),
                        days,
                        ofMonth,
                        price,
                        discount.percent()));
            }
        }
    }

    /** No year begins for a contract that ends before the anniversary. */
    private boolean beginsAYear(LocalDate since) {
        return since.getMonth().equals(terms.month().getMonth())
                && !terms.contract().endsBefore(since.withYear(terms.month().getYear()));
    }

    /** The yearly fee is paid in advance, so where a tariff change brings it again, its year starts anew. */
    private LocalDate yearlyFeeSince(LocalDate start) {
        return terms.contract()
                .latest(ContractEvent.TariffChanged.class, terms.lastInstant())
                .filter(change -> terms.tariff().contract().yearlyFeeOnChange())
                .map(change -> BillingTime.day(change.at()))
                .orElse(start);
    }

    private void addBookings(Balance balance) {
        for (var booking : terms.bookings()) {
            var pack = booking.pack();
            if (pack.isPass()) {
                add(Kind.PASS, pack.id(), terms.priceOf(booking));
            } else {
                var line = new Bill.Line(Kind.ADD_ON, pack.id(), terms.priceOf(booking), true);
                add(new BillItem(line, terms.daysOf(booking), terms.month().lengthOfMonth(), pack.price(), null));
            }
        }
        for (var booking : terms.refills()) {
            add(Kind.REFILL, booking.refill().id(), booking.refill().price());
        }
        balance.bookedAutomatically().forEach(refill -> add(Kind.REFILL, refill.id(), refill.price()));
        for (var fee : terms.events(ContractEvent.FeeCharged.class)) {
            var line = new Bill.Line(Kind.ONE_OFF_FEE, fee.feeId(), fee.amount(), fee.taxable());
            add(new BillItem(line, 1, 1, fee.amount(), null));
        }
    }

    private void addCredits(Balance balance) {
        var credit = terms.tariff().included().credit();
        if (credit != null) {
            long minutesLeft = ownMinutesLeft(balance);
            var line = new Bill.Line(
                    Kind.UNUSED_MINUTES_CREDIT,
                    "",
                    credit.forMinutesLeft(minutesLeft).negated(),
                    true);
            add(new BillItem(
                    line, minutesLeft / credit.minutes(), 1, credit.amount().negated(), null));
        }
        for (var goodwill : terms.events(ContractEvent.CreditGranted.class)) {
            add(Kind.GOODWILL_CREDIT, "", goodwill.amount().negated());
        }
    }

    /** Of the package's limited minutes alone. Refills share their bucket, and count as used after them. */
    private long ownMinutesLeft(Balance balance) {
        long units = terms.tariff().included().units().getOrDefault(Allowance.MINUTES, 0L);
        long own = Quota.general(Allowance.MINUTES, units)
                .shared(terms.activeDays().size(), terms.month().lengthOfMonth());
        return Math.max(0, own - balance.tally().used(Allowance.MINUTES)) / Allowance.MINUTES.unit();
    }

    private void add(Kind kind, String reference, Money price) {
        add(new BillItem(new Bill.Line(kind, reference, price, true), 1, 1, price, null));
    }

    private void add(Kind kind, String reference, long quantity, long per, Money price) {
        add(new BillItem(new Bill.Line(kind, reference, price.share(quantity, per), true), quantity, per, price, null));
    }

    private void add(BillItem item) {
        if (!item.line().amount().isZero()) {
            items.add(item);
        }
    }
}
