package at.tarifblick.storage;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.identity.ApiTokens;
import at.tarifblick.identity.Scope;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Relay;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
            tab.follow("Noch einmal versuchen").shows("Daten übrig 60 GB");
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

    @Test
    void aServerThatGoesSilentIsSurvivedAndItsOrphanedTransactionEnds() throws IOException {
        var database = TestDatabase.create();
        int port = URI.create(database.url().substring("jdbc:".length())).getPort();
        try (var relay = new Relay(port);
                var portal = new TestPortal(
                        database,
                        Map.of(
                                "spring.datasource.url", database.url().replace(":" + port, ":" + relay.port()),
                                "spring.datasource.hikari.connection-timeout", "1000",
                                "spring.datasource.hikari.validation-timeout", "250",
                                "tarifblick.storage.timeout-seconds", "5"))) {
            var line = portal.line(Sheets.LIWEST);
            var api = portal.api();
            var network =
                    api.with(portal.get(ApiTokens.class).issue(Actor.SYSTEM, "Network", Set.of(Scope.AUTHORISATIONS)));
            Function<String, Api.Answer> ask = number -> network.json(
                    "subscriptions/" + line.number().digits() + "/authorisations",
                    "{\"service\": \"call\", \"number\": \"" + number + "\"}");
            var file = line.file(call("+4930123456", 61).at(TestClock.at("2025-03-10T10:00"), "r1"));
            assertThat(ask.apply(MOBILE).status()).isEqualTo(200);

            assertThatThrownBy(() -> portal.get(Transactions.class).run(() -> {
                        portal.get(Subscriptions.class).hold(Actor.SYSTEM, line.id());
                        relay.setSilent(true);
                    }))
                    .matches(Outage::caused);
            assertThat(List.of(
                            api.csv("usage", file).status(),
                            api.get("/actuator/health").status(),
                            ask.apply(MOBILE).status()))
                    .containsOnly(503);
            assertThat(ask.apply("112").json().get("allowed").asBoolean()).isTrue();

            relay.setSilent(false);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> api.csv("usage", file).status() == 200);
            assertThat(line.total()).isEqualTo("20.44");
        }
    }
}
