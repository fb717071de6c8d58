package at.tarifblick.contract;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface CustomerRows extends JpaRepository<CustomerEntity, Long> {
    Optional<CustomerEntity> findByCustomerNumber(String customerNumber);

    List<CustomerEntity> findByContactEmailOrderById(String email, Limit limit);

    @Query("select c.id from CustomerEntity c where c.id > :id order by c.id")
    List<Long> idsAfter(long id, Limit limit);
}
