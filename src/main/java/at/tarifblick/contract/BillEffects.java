package at.tarifblick.contract;

import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;

/** What billing knows of a correction, for those below it who make one. */
public interface BillEffects {
    /** All that a subscription's billable months come to. The difference across a correction is its effect. */
    Money of(Subscription subscription);

    /** Tells the customer of a held subscription what was corrected, and by how much that changes their bills. */
    void tell(Subscription held, Phrase what, Money change);
}
