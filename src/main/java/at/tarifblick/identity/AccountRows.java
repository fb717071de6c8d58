package at.tarifblick.identity;

import at.tarifblick.access.Role;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface AccountRows extends JpaRepository<Account, Long> {
    Optional<Account> findByEmail(String email);

    Optional<Account> findBySubscriptionId(long subscriptionId);

    Optional<Account> findByCustomerId(long customerId);

    List<Account> findByRoleNameNotOrderByName(Role role);

    Optional<Account> findBySsoSubject(String subject);

    @Query("select count(a) > 0 from Account a where a.id = :id and a.sessionEpoch = :epoch and a.enabled")
    boolean isInEpoch(long id, long epoch);

    /** Holds every administrator, so that two of them cannot remove each other at once. */
    @Modifying
    @Query(value = "UPDATE account SET enabled = enabled WHERE role_name = 'ADMINISTRATOR'", nativeQuery = true)
    void holdAdministrators();

    @Modifying
    @Query(value = "UPDATE account SET enabled = enabled WHERE id = :id", nativeQuery = true)
    void hold(long id);
}
