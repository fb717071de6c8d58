package at.tarifblick.arrears;

import at.tarifblick.payments.ArrearsFee;
import org.jspecify.annotations.Nullable;

/** How a customer who does not pay is chased, in this order. */
public enum Step {
    FRIENDLY_REMINDER(7, null),
    /** It threatens the block. */
    LAST_REMINDER(14, ArrearsFee.REMINDER),
    /** The law gives the customer two whole weeks before it. */
    BLOCK(15, ArrearsFee.BLOCK);

    /** After the notice of the step before was sent, or for the first after the due day. */
    final int days;

    final @Nullable ArrearsFee fee;

    Step(int days, @Nullable ArrearsFee fee) {
        this.days = days;
        this.fee = fee;
    }
}
