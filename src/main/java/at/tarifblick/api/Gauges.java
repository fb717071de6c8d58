package at.tarifblick.api;

import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Months;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.outbox.Outbox;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** What an operator should alert on. These read the database, so every node gives the same values. */
@Component
class Gauges {
    Gauges(MeterRegistry meters, HeldRecords held, Months months, Outbox outbox, Backlog backlog, Clock clock) {
        Gauge.builder("tarifblick.records.held", held::count)
                .description("Records that wait for their cause to be mended")
                .register(meters);
        Gauge.builder("tarifblick.outbox.backlog", outbox::backlog)
                .description("Mails and webhooks not yet delivered")
                .register(meters);
        Gauge.builder("tarifblick.orders.waiting", backlog::waitingOrders)
                .description("Orders that the network has yet to confirm")
                .register(meters);
        Gauge.builder("tarifblick.orders.given.up", backlog::givenUpOrders)
                .description("Orders that were given up, and not made good since")
                .register(meters);
        Gauge.builder("tarifblick.messages.given.up", backlog::givenUpMailsAndNotices)
                .description("Mails and notices given up in the last 31 days")
                .register(meters);
        Gauge.builder("tarifblick.webhook.paused", () -> backlog.pause().isPresent() ? 1 : 0)
                .description("Whether the endpoint has asked to be left alone, or is gone")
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
