package at.tarifblick.storage;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.control.Bars;
import at.tarifblick.control.CostWatch;
import at.tarifblick.control.Packs;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Dispatcher;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.support.Network;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * Release 2 noted blocks by subscription, and packs not at all. These rows are what it stored by 16 April 2026, in its own schema, so
 * the migration runs with data on either database.
 */
@Tag("database")
class NetworkUpgradeTest {
    private static final String RELEASE_2 = "17";
    private static final long WITH_PACKS = 436770000001L;
    private static final long WITH_REFILL = 436770000002L;
    private static final long CHANGED_TARIFF = 436770000003L;
    private static final long COMING = 436770000004L;
    private static final String PACK =
            "{\"name\":null,\"in\":%s,\"to\":[],\"hours\":%s,\"most\":null,\"beganMillis\":null}";

    @Test
    void whatWasSentIsNotSentAgainAndWhatWasForgottenIsMadeUpFor() {
        var database = TestDatabase.create();
        if (database.url().isEmpty()) {
            try (var folder = DataFolder.open(database.folder().resolve("data"));
                    var embedded = EmbeddedDatabase.open(folder)) {
                storeAsRelease2(embedded);
            }
        } else {
            storeAsRelease2(new DriverManagerDataSource(database.url()));
        }

        try (var portal = new TestPortal(database, Sheets.WITH_SAMPLES)) {
            portal.clock.set("2026-04-17T10:00");
            portal.get(CostWatch.class).turnTheMonth();
            assertThat(Stream.of(WITH_PACKS, WITH_REFILL, COMING))
                    .allSatisfy(number -> assertThat(orders(portal, number)).isEmpty());
            assertThat(orders(portal, CHANGED_TARIFF)).containsExactly("add-on false");

            var boss = Actor.SYSTEM.because("A test");
            var subscriptions = portal.get(Subscriptions.class);
            portal.get(Bars.class).set(boss, 1, Bar.ROAMING, false);
            portal.get(Packs.class).cancel(boss, 1, "data-3gb", TestClock.at("2026-03-01T09:00"));
            portal.get(Corrections.class)
                    .apply(
                            boss,
                            2,
                            new Correction.WithdrawEvent(
                                    subscriptions.history(boss, 2).getFirst().id()));
            portal.clock.set("2026-05-01T00:01");
            portal.get(CostWatch.class).turnTheMonth();

            assertThat(orders(portal, WITH_PACKS)).containsExactly("bar roaming false", "add-on false");
            assertThat(orders(portal, WITH_REFILL)).containsExactly("refill false data-1000");
            assertThat(orders(portal, COMING)).containsExactly("unblock all");
        }
    }

    private static void storeAsRelease2(DataSource source) {
        Flyway.configure().dataSource(source).target(RELEASE_2).load().migrate();
        var jdbc = new JdbcTemplate(source);
        jdbc.update(
                "INSERT INTO customer (id, customer_number, name, email, street, postcode, city, language) VALUES (1, 'K1', 'Sample', '', '', '', '', 'GERMAN')");
        var line =
                "INSERT INTO subscription (id, customer_id, subscriber, tariff_id, starts_on) VALUES (?, 1, ?, ?, ?)";
        jdbc.update(line, 1, WITH_PACKS, "sample-light", LocalDate.of(2026, 1, 1));
        jdbc.update(line, 2, WITH_REFILL, Sheets.LIWEST, LocalDate.of(2026, 1, 1));
        jdbc.update(line, 3, CHANGED_TARIFF, "sample-light", LocalDate.of(2026, 1, 1));
        jdbc.update(line, 4, COMING, Sheets.LIWEST, LocalDate.of(2026, 5, 1));

        var sold =
                "INSERT INTO contract_event (subscription_id, effective_at, kind, subject, cents, flag, allowance, units, detail) VALUES (?, ?, ?, ?, ?, FALSE, 'DATA', ?, ?)";
        var addOn = PACK.formatted("[]", null);
        jdbc.update(sold, 1, at("2026-03-01T09:00"), "PACK", "data-3gb", 600, 3072, addOn);
        jdbc.update(sold, 1, at("2026-04-16T09:00"), "PACK", "swiss-week", 990, 1024, PACK.formatted("[\"CH\"]", 168));
        jdbc.update(sold, 2, at("2026-04-16T09:00"), "REFILL", "data-1000", 390, 1000, null);
        jdbc.update(sold, 3, at("2026-03-01T09:00"), "PACK", "data-3gb", 600, 3072, addOn);
        var set =
                "INSERT INTO contract_event (subscription_id, effective_at, kind, subject, flag) VALUES (?, ?, ?, ?, ?)";
        jdbc.update(set, 1, at("2026-04-02T09:00"), "BAR", "ROAMING", true);
        jdbc.update(set, 3, at("2026-04-01T00:00"), "TARIFF", "sample-pool", false);

        var told = "INSERT INTO network_state VALUES (?, 202604, ?, ?)";
        jdbc.update(told, 1, "BAR_ROAMING", TestClock.at("2026-04-23T09:00").toEpochMilli());
        jdbc.update(told, 4, "ALL", TestClock.at("2026-05-01T00:00").toEpochMilli());
    }

    private static OffsetDateTime at(String localTime) {
        return TestClock.at(localTime).atOffset(ZoneOffset.UTC);
    }

    private static List<String> orders(TestPortal portal, long number) {
        portal.get(Dispatcher.class).deliverWebhooks();
        return portal.network.about(new SubscriberNumber(number)).stream()
                .filter(order -> !order.isNotice())
                .map(Network.Order::summary)
                .toList();
    }
}
