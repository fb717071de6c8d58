package at.tarifblick.audit;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** It has no way to change or delete an entry. */
interface AuditEntries extends Repository<AuditEntry, Long> {
    void save(AuditEntry entry);

    List<AuditEntry> findByCustomerIdAndKindInOrderByIdDesc(
            long customerId, Collection<AuditEntry.Kind> kinds, Pageable page);

    @Query("""
            select e from AuditEntry e
            where e.happenedAt >= :from and e.happenedAt < :until
              and locate(:text, lower(concat(e.actorName, ' ', e.subject, ' ', e.german, ' ', e.english, ' ', e.reason))) > 0
            order by e.id desc""")
    Slice<AuditEntry> search(String text, Instant from, Instant until, Pageable page);
}
