package at.tarifblick.contract;

import at.tarifblick.wording.Language;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "customer")
@DynamicUpdate
class CustomerEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String customerNumber;

    @Embedded
    private Contact contact;

    @Enumerated(EnumType.STRING)
    private Language language;

    private @Nullable LocalDate fullNumbersFrom;

    private String vatId = "";

    private boolean paperBills;

    protected CustomerEntity() {}

    void change(Contact changed) {
        contact = changed;
    }

    void identifyAs(String business) {
        vatId = business;
    }

    void choosePaper(boolean paper) {
        paperBills = paper;
    }

    void speak(Language chosen) {
        language = chosen;
    }

    void showFullNumbersFrom(@Nullable YearMonth month) {
        fullNumbersFrom = month == null ? null : month.atDay(1);
    }

    Customer snapshot() {
        return new Customer(
                id,
                customerNumber,
                contact,
                language,
                fullNumbersFrom == null ? null : YearMonth.from(fullNumbersFrom),
                vatId,
                paperBills);
    }
}
