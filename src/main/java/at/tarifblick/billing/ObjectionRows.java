package at.tarifblick.billing;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface ObjectionRows extends JpaRepository<Objection, Long> {
    List<Objection> findByAnswerNullOrderById(Limit limit);

    List<Objection> findByCustomerIdOrderByIdDesc(long customerId);

    List<Objection> findByInvoiceNumber(long invoiceNumber);

    @Query("select o.customerId from Objection o where o.id = :id")
    Optional<Long> customerOf(long id);
}
