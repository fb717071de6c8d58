package at.tarifblick.contract;

import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface EventRows extends JpaRepository<EventEntity, Long> {
    List<EventEntity> findBySubscriptionIdInAndWithdrawnFalseOrderById(Collection<Long> subscriptionIds);

    List<EventEntity> findBySubscriptionIdAndWithdrawnFalseOrderById(long subscriptionId);
}
