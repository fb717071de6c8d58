package at.tarifblick.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.support.TestDatabase;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What release 2 left among its errands and mandates. */
@Tag("database")
class EarlierLettersTest {
    @Test
    void invoicesAmongTheErrandsBecomeLettersAndReferencesThatDifferInCaseStay() {
        try (var database = TestDatabase.create()) {
            var source = new DriverManagerDataSource(
                    database.url().isEmpty() ? "jdbc:hsqldb:mem:earlier-letters" : database.url());
            Flyway.configure().dataSource(source).target("17").load().migrate();
            var jdbc = JdbcClient.create(source);
            Stream.of(
                            "customer (customer_number, name, email, street, postcode, city, language) VALUES ('K1', 'Sample', '', 'Probeweg 2', '4020', 'Linz', 'GERMAN')",
                            "subscription (customer_id, subscriber, tariff_id, starts_on) VALUES (1, 436770000001, 'any', DATE '2025-02-01')",
                            "invoice (invoice_number, customer_id, billing_month, issued_on, total_cents, erased, document) VALUES (12, 1, 202502, DATE '2025-03-03', 2000, FALSE, '{}')",
                            "notice (customer_id, subscription_id, occasion, sent_at, topic, urgency, title_german, title_english, body_german, body_english, seen)"
                                    + " VALUES (1, 1, 'invoice:00000012', CURRENT_TIMESTAMP, 'INVOICES', 'INFORMATION', 'Rechnung', 'Invoice', '', '', FALSE)",
                            "errand VALUES (1, 12, 0), (1, 0, 0)",
                            "mandate VALUES ('m1', 1, 'Sample', 'AT1', DATE '2025-01-01', TRUE), ('M1', 1, 'Sample', 'AT1', DATE '2025-02-01', FALSE)")
                    .forEach(rows -> jdbc.sql("INSERT INTO " + rows).update());

            Flyway.configure().dataSource(source).load().migrate();

            assertThat(new DeliveryStore(jdbc, null).oldest(DeliveryStore.Pile.TO_PRINT, 10))
                    .extracting(letter -> letter.content().enclosure(), NoticeDelivery::datedOn)
                    .containsExactly(tuple(12L, LocalDate.of(2025, 3, 3)));
            assertThat(jdbc.sql("SELECT invoice_number FROM errand")
                            .query(Long.class)
                            .list())
                    .as("the SIM card")
                    .containsExactly(0L);
            assertThat(jdbc.sql("SELECT reference FROM mandate WHERE reference_key = 'M1'")
                            .query(String.class)
                            .list())
                    .containsExactlyInAnyOrder("m1", "M1");
        }
    }
}
