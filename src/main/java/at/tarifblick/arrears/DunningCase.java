package at.tarifblick.arrears;

import at.tarifblick.keyword.Keywords;
import java.time.LocalDate;
import java.util.List;

/** The last step taken against a customer, which was about the invoices due before a day. */
record DunningCase(long customerId, Step step, LocalDate takenOn, LocalDate dueBefore, Fee fee) {
    /** The fee that a reminder names. The names are stored. */
    enum Fee {
        NONE,
        /** It is charged once the reminder no longer waits for the post. */
        DUE,
        CHARGED
    }

    /** Of the notice that tells the customer. */
    String occasion() {
        return Keywords.of(step) + ":" + takenOn;
    }

    List<Chased.Debt> among(List<Chased.Debt> debts) {
        return debts.stream()
                .filter(debt -> debt.claim().dueOn().isBefore(dueBefore))
                .toList();
    }

    DunningCase charged() {
        return new DunningCase(customerId, step, takenOn, dueBefore, Fee.CHARGED);
    }
}
