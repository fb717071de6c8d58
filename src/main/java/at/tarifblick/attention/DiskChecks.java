package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.control.Level;
import at.tarifblick.storage.EmbeddedDatabase;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Whether the embedded database has room. PostgreSQL's disk is not ours to see. */
@Component
class DiskChecks implements Checks {
    /** Writes stop at the reserve, so the warning comes at this multiple of it. */
    private static final int RESERVES = 4;

    private final Optional<EmbeddedDatabase> embedded;

    DiskChecks(Optional<EmbeddedDatabase> embedded) {
        this.embedded = embedded;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        return embedded.stream().map(database -> room(database.freeBytes(), database.reserveBytes()));
    }

    static Check room(long free, long reserve) {
        if (free >= RESERVES * reserve) {
            return Check.well(Topic.DISK, size(free));
        }
        boolean full = free < reserve;
        return Check.of(
                Topic.DISK,
                full ? Level.REACHED : Level.NEAR,
                Phrase.of(full ? "home.disk.full" : "home.disk.low"),
                List.of(Phrase.of("home.disk.text", size(free), size(reserve))));
    }

    private static Phrase size(long bytes) {
        return bytes >> 30 >= 10
                ? Phrase.of("home.size.gigabytes", bytes >> 30)
                : Phrase.of("home.size.megabytes", bytes >> 20);
    }
}
