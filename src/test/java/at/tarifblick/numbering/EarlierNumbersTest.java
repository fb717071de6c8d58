package at.tarifblick.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.support.TestDatabase;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What release 1 stored, and understood otherwise. */
@Tag("database")
class EarlierNumbersTest {
    private static final List<List<String>> RECORDS = List.of(
            List.of("ORDINARY", "01143900123456", "US"),
            List.of("FOREIGN", "+1143900123456", "AU"),
            List.of("ORDINARY", "01043900123456", "JP"),
            List.of("SHORT_CODE", "11943900123456", "CU"),
            List.of("ORDINARY", "01143900123456", "AT"),
            List.of("ORDINARY", "06641234567", "US"),
            List.of("NONE", "", "AU"));

    @Test
    void monthsWithANumberBehindAnExitCodeAreRatedAgain() {
        try (var database = TestDatabase.create()) {
            var source = new DriverManagerDataSource(
                    database.url().isEmpty() ? "jdbc:hsqldb:mem:earlier-numbers" : database.url());
            Flyway.configure().dataSource(source).target("4").load().migrate();
            var jdbc = JdbcClient.create(source);
            for (int subscriber = 0; subscriber < RECORDS.size(); subscriber++) {
                jdbc.sql("INSERT INTO usage_record VALUES (?, 'an-id', 0, 'CALL', FALSE, ?, ?, NULL, ?,"
                                + " 600, 0, 0, NULL, FALSE, NULL, 0, TRUE, '')")
                        .param(subscriber)
                        .params(RECORDS.get(subscriber))
                        .update();
                jdbc.sql("INSERT INTO month_balance VALUES (?, 202503, 'liwest 1',"
                                + " 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, FALSE)")
                        .param(subscriber)
                        .update();
            }

            Flyway.configure().dataSource(source).target("6").load().migrate();

            assertThat(jdbc.sql("SELECT subscriber FROM month_balance WHERE rated_under = 'liwest earlier-numbering'")
                            .query(Integer.class)
                            .list())
                    .containsExactlyInAnyOrder(0, 1, 2, 3);
        }
    }
}
