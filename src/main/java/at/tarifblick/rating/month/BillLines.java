package at.tarifblick.rating.month;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill.Kind;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Draws up a bill's lines from a month's balance. Lines of no amount are left out. */
final class BillLines {
    private final List<Bill.Line> lines = new ArrayList<>();
    private final MonthTerms terms;

    private BillLines(MonthTerms terms) {
        this.terms = terms;
    }

    static List<Bill.Line> of(Balance balance) {
        var bill = new BillLines(balance.terms());
        bill.addRecurringFees();
        bill.addBookings(balance);
        bill.add(Kind.USAGE, "", balance.tally().charged().payable());
        bill.addCredits(balance);
        return bill.lines;
    }

    private void addRecurringFees() {
        var days = terms.activeDays();
        add(Kind.MONTHLY_FEE, "", share(terms.monthlyFee(), days.size()));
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
                add(
                        Kind.DISCOUNT,
                        discount.id(),
                        discount.on(
                                        terms.monthlyFee(),
                                        Collections.frequency(daily, discount.id()),
                                        terms.month().lengthOfMonth())
                                .negated());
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
            add(
                    booking.pack().isPass() ? Kind.PASS : Kind.ADD_ON,
                    booking.pack().id(),
                    terms.priceOf(booking));
        }
        for (var booking : terms.events(ContractEvent.RefillBooked.class)) {
            add(Kind.REFILL, booking.refill().id(), booking.refill().price());
        }
        balance.bookedAutomatically().forEach(refill -> add(Kind.REFILL, refill.id(), refill.price()));
        for (var fee : terms.events(ContractEvent.FeeCharged.class)) {
            add(new Bill.Line(Kind.ONE_OFF_FEE, fee.feeId(), fee.amount(), fee.taxable()));
        }
    }

    private void addCredits(Balance balance) {
        var credit = terms.tariff().included().credit();
        if (credit != null) {
            long minutesLeft = balance.left(Allowance.MINUTES) / Allowance.MINUTES.unit();
            add(
                    Kind.UNUSED_MINUTES_CREDIT,
                    "",
                    credit.forMinutesLeft(minutesLeft).negated());
        }
        for (var goodwill : terms.events(ContractEvent.CreditGranted.class)) {
            add(Kind.GOODWILL_CREDIT, "", goodwill.amount().negated());
        }
    }

    private Money share(Money monthly, long days) {
        return monthly.share(days, terms.month().lengthOfMonth());
    }

    private void add(Kind kind, String reference, Money amount) {
        add(new Bill.Line(kind, reference, amount, true));
    }

    private void add(Bill.Line line) {
        if (!line.amount().isZero()) {
            lines.add(line);
        }
    }
}
