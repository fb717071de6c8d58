package at.tarifblick.metering;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
class IdleTest {
    @Test
    void anIdlePortalDoesNotGoThroughItsMonthsButFollowsAChangedCatalog() throws IOException {
        try (var portal = new TestPortal(Map.of())) {
            var line = portal.line(Sheets.LIWEST).use(call("+4930123456", 61));
            var rerating = portal.get(Rerating.class);
            IntStream.range(0, 10).forEach(look -> rerating.catchUp());
            // Only a look at every month could find this.
            portal.get(JdbcTemplate.class)
                    .update("UPDATE month_balance SET rated_under = 'liwest-go-5g other', charged_micros = 0");

            portal.get(Tariffs.class).reload();
            rerating.catchUp();
            assertThat(line.total()).isEqualTo("20.00");

            portal.publishTariff(
                    "next.yaml", "{id: liwest-go-5g, based-on: liwest-go-5g@2024-10-21, valid-from: 2026-01-01}");
            assertThat(line.total()).isEqualTo("20.44");
        }
    }
}
