package at.tarifblick.metering;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/** What release 2 stored under rules that no longer hold. The tariff file is the same, so only the migration can tell. */
@Tag("database")
class EarlierRulesTest {
    private static final String BY_THE_MB = """
            id: by-the-mb
            based-on: austria
            valid-from: 2023-01-01
            name: By the MB
            brand: Own
            fees: {monthly: 0}
            included: {minutes: 1000}
            home: {call: none, sms: 0.039, data: 0.009 per MB in 1 kB steps}
            """;

    @Test
    void aSurchargeWithoutABundleAndAHeldCallWithinTheMinutesAreRatedAgain() throws IOException {
        try (var portal = new TestPortal(Map.of())) {
            portal.publishTariff("by-the-mb.yaml", BY_THE_MB);
            var surcharged = portal.line("by-the-mb").use(megabytes(1024).in("IT"));
            var held = portal.line("by-the-mb").use(call(MOBILE, 60));
            portal.line("by-the-mb").use(megabytes(1024));
            var jdbc = portal.get(JdbcTemplate.class);
            // In 2025, the surcharge is €1.56 a GB.
            change(
                    surcharged,
                    "usage_record SET charge_micros = 10776000, explanation = explanation || ';P,EU_SURCHARGE,10737418240,1560000,VOLUME,10737418240,1560000'",
                    "month_balance SET charged_micros = 10776000");
            change(
                    held,
                    "usage_record SET held = 'NO_PRICE', explanation = ''",
                    "month_balance SET held = 1, rated = 0, counters = '||'");
            assertThat(surcharged.total()).isEqualTo("10.78");

            new ResourceDatabasePopulator(new ClassPathResource("db/migration/V19_1__earlier_rules.sql"))
                    .execute(portal.get(DataSource.class));

            assertThat(jdbc.queryForList(
                            "SELECT subscriber FROM month_balance WHERE rated_under = 'by-the-mb earlier-rules'",
                            Long.class))
                    .containsExactlyInAnyOrder(
                            surcharged.number().digits(), held.number().digits());
            portal.get(Rerating.class).catchUp();
            assertThat(surcharged.total()).as("1,024 × 0.009").isEqualTo("9.22");
            assertThat(held.status().sums().tally().seconds()).isEqualTo(60);
            assertThat(jdbc.queryForObject("SELECT COUNT(held) FROM usage_record", Integer.class))
                    .isZero();
        }
    }

    private static void change(Line line, String... updates) {
        Stream.of(updates)
                .forEach(update -> line.portal()
                        .get(JdbcTemplate.class)
                        .update(
                                "UPDATE " + update + " WHERE subscriber = ?",
                                line.number().digits()));
    }
}
