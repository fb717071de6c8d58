package at.tarifblick.contract;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Written once through this class, and afterwards read as a {@link Head}, which is never stale. */
@Entity
@Table(name = "subscription")
class SubscriptionEntity {
    record Head(
            long id,
            long customerId,
            long subscriber,
            String tariffId,
            LocalDate startsOn,
            @Nullable LocalDate endsOn,
            long revision) {
        Subscription with(List<ContractEvent> events) {
            return new Subscription(
                    id,
                    customerId,
                    new SubscriberNumber(subscriber),
                    new Contract(tariffId, startsOn, endsOn, events),
                    revision);
        }
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long customerId;
    long subscriber;
    String tariffId;
    LocalDate startsOn;

    @Nullable
    LocalDate endsOn;

    long revision;

    protected SubscriptionEntity() {}

    SubscriptionEntity(long customerId, SubscriberNumber number, String tariffId, LocalDate startsOn) {
        this.customerId = customerId;
        subscriber = number.digits();
        this.tariffId = tariffId;
        this.startsOn = startsOn;
    }
}
