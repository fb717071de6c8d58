package at.tarifblick.outbox;

import java.time.Instant;
import java.util.List;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

@Transactional
interface OutboxMessages extends JpaRepository<OutboxMessage, Long> {
    /** Only the oldest message for each recipient is due, which keeps them in order. */
    @Query("""
            select m from OutboxMessage m
            where m.channel = :channel and m.nextAttemptAt <= :now
              and not exists (select 1 from OutboxMessage e where e.channel = m.channel and e.recipient = m.recipient and e.id < m.id)
            order by m.id""")
    List<OutboxMessage> due(OutboxMessage.Channel channel, Instant now, Limit limit);

    /** Of several nodes, one wins. */
    @Modifying
    @Query(
            "update OutboxMessage m set m.attempts = m.attempts + 1, m.nextAttemptAt = :until where m.id = :id and m.attempts = :attempts")
    int claim(long id, int attempts, Instant until);

    @Modifying
    @Query("update OutboxMessage m set m.lastError = :error, m.nextAttemptAt = :next where m.id = :id")
    void failed(long id, String error, Instant next);

    @Modifying
    @Query("update OutboxMessage m set m.nextAttemptAt = :now where m.lastError is not null")
    void makeFailedDue(Instant now);

    List<OutboxMessage> findByLastErrorNotNullOrderById(Limit limit);
}
