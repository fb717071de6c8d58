package at.tarifblick.contract;

import java.util.Collection;
import java.util.List;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface SubscriptionRows extends JpaRepository<SubscriptionEntity, Long> {
    String HEADS =
            "select s.id, s.customerId, s.subscriber, s.tariffId, s.startsOn, s.endsOn, s.revision, s.numberFrom, s.numberUntil, s.since, s.billedFrom, s.unaskedFrom, s.imsi, s.nickname, s.alertLevels, s.alertsByMail, s.alertsByText, s.suspended, s.chainId, s.carriedOverMb from SubscriptionEntity s ";

    /** Hibernate translates a query with a list anew each time, so one subscription has queries of its own. */
    @Query(HEADS + "where s.id = :id")
    List<SubscriptionEntity.Head> withId(long id);

    /** Whoever held or holds it, in their order. */
    @Query(HEADS + "where s.subscriber = :number and s.numberUntil > 0 order by s.startsOn")
    List<SubscriptionEntity.Head> withNumber(long number);

    @Query(HEADS + "where s.chainId = :chainId")
    List<SubscriptionEntity.Head> inChain(long chainId);

    @Query(HEADS + "where s.id in :ids")
    List<SubscriptionEntity.Head> withIds(Collection<Long> ids);

    @Query(HEADS + "where s.subscriber in :numbers")
    List<SubscriptionEntity.Head> withNumbers(Collection<Long> numbers);

    @Query(HEADS + "where s.customerId = :customerId order by s.id")
    List<SubscriptionEntity.Head> ofCustomer(long customerId);

    @Query(HEADS + "where s.id > :id order by s.id")
    List<SubscriptionEntity.Head> after(long id, Limit limit);

    @Query("select coalesce(sum(s.revision), 0) from SubscriptionEntity s where s.customerId = :customerId")
    long revisionOf(long customerId);
}
