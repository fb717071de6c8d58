package at.tarifblick.api;

import at.tarifblick.storage.EmbeddedDatabase;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Whether the embedded database can write, as a health state and as metrics. PostgreSQL's disk is not ours to see. */
@Component
class StorageHealth implements HealthIndicator {
    private final Optional<EmbeddedDatabase> embedded;

    StorageHealth(Optional<EmbeddedDatabase> embedded, MeterRegistry meters) {
        this.embedded = embedded;
        embedded.ifPresent(database -> {
            Gauge.builder("tarifblick.storage.writable", () -> database.state() == EmbeddedDatabase.State.SOUND ? 1 : 0)
                    .description("Whether writes are taken")
                    .register(meters);
            Gauge.builder("tarifblick.storage.free", database::freeBytes)
                    .description("On the data folder's disk")
                    .baseUnit("bytes")
                    .register(meters);
            Gauge.builder("tarifblick.storage.reserve", database::reserveBytes)
                    .description("Below this much free space, writes are refused")
                    .baseUnit("bytes")
                    .register(meters);
            Gauge.builder(
                            "tarifblick.storage.damaged.logs",
                            () -> database.folder().damagedLogs().size())
                    .description("Copies of damaged logs in the data folder")
                    .register(meters);
        });
    }

    @Override
    public Health health() {
        return switch (embedded.map(EmbeddedDatabase::state).orElse(EmbeddedDatabase.State.SOUND)) {
            case SOUND -> Health.up().build();
            case READ_ONLY -> Health.status("READ_ONLY").build();
            case RECOVERING -> Health.down().build();
        };
    }
}
