package at.tarifblick.notice;

import jakarta.persistence.QueryHint;
import java.util.Collection;
import java.util.Set;
import org.hibernate.jpa.HibernateHints;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.QueryHints;

interface NoticeRows extends JpaRepository<Notice, Long> {
    /** A notice is inserted when it is saved, so an import need not check all its entities before each of these. */
    @QueryHints(@QueryHint(name = HibernateHints.HINT_FLUSH_MODE, value = "COMMIT"))
    @Query("select n.occasion from Notice n where n.subscriptionId = :subscriptionId and n.occasion in :occasions")
    Set<String> sentAmong(long subscriptionId, Collection<String> occasions);

    Slice<Notice> findByCustomerIdOrderByIdDesc(long customerId, Pageable page);

    long countByCustomerIdAndSeenFalse(long customerId);

    @Modifying
    @Query("update Notice n set n.seen = true where n.customerId = :customerId and n.id <= :newest and n.seen = false")
    void markSeen(long customerId, long newest);
}
