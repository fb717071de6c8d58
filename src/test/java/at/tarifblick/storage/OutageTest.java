package at.tarifblick.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import at.tarifblick.Sheets;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("postgres")
class OutageTest {
    @Test
    void withoutItsDatabaseThePortalAnswers503CalmlyAndRecoversByItself() {
        try (var portal = new TestPortal(Map.of("spring.datasource.hikari.connection-timeout", "500"));
                var tab = Tab.phone(portal.address())) {
            var line = portal.line(Sheets.LIWEST).withPassword();
            var api = portal.api();
            var month = "subscriptions/" + line.number().digits() + "/months/2025-03";
            tab.signIn(line.row().email());

            portal.database.setReachable(false);
            assertThat(List.of(
                            api.get(month).status(),
                            api.csv("usage", Line.HEADER).status(),
                            api.get("/actuator/health").status()))
                    .containsOnly(503);
            assertThat(tab.page.reload().status()).isEqualTo(503);
            tab.shows("Wir sind gleich wieder da").lacks("Exception").picture("outage");

            portal.database.setReachable(true);
            await().atMost(Duration.ofMinutes(1)).until(() -> api.get(month).status() == 200);
            tab.follow("Noch einmal versuchen").shows("Noch 60 GB");
        }
    }

    @Test
    void aConnectionLostInsideATransactionIsAnOutageThoughItsRollbackFailsToo() {
        try (var portal = new TestPortal(Map.of())) {
            var jdbc = new JdbcTemplate(portal.get(DataSource.class));

            assertThatThrownBy(() -> portal.get(Transactions.class)
                            .run(() -> jdbc.execute("SELECT pg_terminate_backend(pg_backend_pid())")))
                    .matches(Outage::caused);
            assertThatThrownBy(() -> portal.get(Transactions.class).run(() -> jdbc.execute("SELECT 1 / 0")))
                    .matches(failure -> !Outage.caused(failure));
        }
    }
}
