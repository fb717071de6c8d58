package at.tarifblick.api;

import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Months;
import at.tarifblick.outbox.Outbox;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** What an operator should alert on. These read the database, so every node gives the same values. */
@Component
class Gauges {
    Gauges(MeterRegistry meters, HeldRecords held, Months months, Outbox outbox, Clock clock) {
        Gauge.builder("tarifblick.records.held", held::count)
                .description("Records that wait for their cause to be mended")
                .register(meters);
        Gauge.builder("tarifblick.outbox.backlog", outbox::backlog)
                .description("Mails and webhooks not yet delivered")
                .register(meters);
        Gauge.builder(
                        "tarifblick.newest.record.age",
                        () -> months.newestRecord()
                                .map(start -> (double)
                                        Duration.between(start, clock.instant()).toSeconds())
                                .orElse(Double.NaN))
                .description("Since the start of the newest rated record")
                .baseUnit("seconds")
                .register(meters);
    }
}
