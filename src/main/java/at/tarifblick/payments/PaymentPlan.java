package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The one answer to "what do I owe, by when, and how is it paid?". Invoices, mails, screens, reminders and the debit file
 * all take their amounts and days from it.
 *
 * @param balance invoiced less received; negative for a credit
 * @param items what the debits under way leave to be paid, in the order of the invoices
 * @param underDebit what objections have put in question of the amounts that are debited all the same
 */
public record PaymentPlan(Money balance, DebitPosition debits, List<Item> items, Money underDebit) {
    public enum Way {
        /** The next debit file will have it. */
        DEBIT,
        TRANSFER,
        /** Its debit has failed, and staff have yet to say how it is paid. */
        IN_REVIEW
    }

    /**
     * What is asked for one invoice.
     *
     * @param day of the debit, or by which it is to be transferred
     * @param spared what is open besides the amount, but is not asked for now
     */
    public record Item(Claim claim, Way way, Money amount, LocalDate day, Dispute spared) {
        public static Money sum(List<Item> items) {
            return items.stream().map(Item::amount).reduce(Money.ZERO, Money::plus);
        }

        /** With what is spared. */
        public Money whole() {
            return amount.plus(spared.total());
        }
    }

    /** Those that ask for anything. */
    public List<Item> by(Way way) {
        return items.stream()
                .filter(item -> item.way() == way && !item.amount().isZero())
                .toList();
    }

    public Optional<Item> itemOf(long invoice) {
        return items.stream().filter(item -> item.claim().invoice() == invoice).findFirst();
    }

    public List<DebitPosition.UnderWay> underWayFor(long invoice) {
        return debits.underWay().stream()
                .filter(debit -> debit.invoice() == invoice)
                .toList();
    }

    /** What the customer will have paid too much once every debit is collected and every item paid. */
    public Money creditAfterwards() {
        return Stream.concat(
                        debits.underWay().stream().map(DebitPosition.UnderWay::amount),
                        items.stream().map(Item::whole))
                .reduce(balance.negated(), Money::plus);
    }

    Dispute spared() {
        return items.stream().map(Item::spared).reduce(Dispute.NONE, Dispute::plus);
    }
}
