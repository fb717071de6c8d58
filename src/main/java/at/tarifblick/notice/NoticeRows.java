package at.tarifblick.notice;

import java.util.Collection;
import java.util.Set;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface NoticeRows extends JpaRepository<Notice, Long> {
    record Sent(long subscriptionId, String occasion) {}

    @Query(
            "select n.subscriptionId, n.occasion from Notice n where n.subscriptionId in :subscriptionIds and n.occasion in :occasions")
    Set<Sent> sentAmong(Collection<Long> subscriptionIds, Collection<String> occasions);

    Slice<Notice> findByCustomerIdOrderByIdDesc(long customerId, Pageable page);

    long countByCustomerIdAndSeenFalse(long customerId);

    @Modifying
    @Query("update Notice n set n.seen = true where n.customerId = :customerId and n.id <= :newest and n.seen = false")
    void markSeen(long customerId, long newest);
}
