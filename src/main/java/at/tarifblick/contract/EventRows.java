package at.tarifblick.contract;

import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface EventRows extends JpaRepository<EventEntity, Long> {
    String COUNTING = "from EventEntity e where e.withdrawn = false and e.notSold = false and e.subscriptionId ";

    @Query(COUNTING + "in :subscriptionIds")
    List<EventEntity> counting(Collection<Long> subscriptionIds);

    @Query(COUNTING + "= :subscriptionId")
    List<EventEntity> counting(long subscriptionId);

    /** Also those that the line's tariff does not sell. */
    @Query("from EventEntity e where e.withdrawn = false and e.kind = PACK and e.subscriptionId = :subscriptionId")
    List<EventEntity> packsOf(long subscriptionId);
}
