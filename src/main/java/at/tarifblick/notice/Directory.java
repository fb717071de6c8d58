package at.tarifblick.notice;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Addressee;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How customers are reached today. */
public interface Directory {
    Map<Long, Addressee> addressees(Set<Long> customerIds);

    /** Those of the customers who can sign in. */
    Set<Long> withAccess(Set<Long> customerIds);

    /** Those of the customers who have chosen paper. */
    default Set<Long> wantingPaper(Set<Long> customerIds) {
        return Set.of();
    }

    /** Those whose contract runs. */
    Set<Long> inService(Set<Long> subscriptionIds);

    Optional<SubscriberNumber> numberInService(long customerId);
}
