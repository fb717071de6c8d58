package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.control.Level;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Months;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Whether usage comes in, and can be rated. */
@Component
class UsageChecks implements Checks {
    private final Months months;
    private final HeldRecords held;
    private final Figures figures;
    private final Clock clock;
    private final Duration staleAfter;

    UsageChecks(
            Months months,
            HeldRecords held,
            Figures figures,
            Clock clock,
            @Value("${tarifblick.intake.stale-after:36h}") Duration staleAfter) {
        this.months = months;
        this.held = held;
        this.figures = figures;
        this.clock = clock;
        this.staleAfter = staleAfter;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        return Stream.of(
                months.newestRecord().map(this::feed).orElseGet(this::silence),
                Check.counting(Topic.HELD, held.count(), "home.held", Phrase.of("home.held.text")));
    }

    private Check feed(Instant newest) {
        var age = Duration.between(newest, clock.instant());
        return age.compareTo(staleAfter) <= 0
                ? Check.well(Topic.FEED, inWords(age))
                : Check.of(
                        Topic.FEED,
                        Level.REACHED,
                        Phrase.of("home.feed.stale", inWords(age)),
                        List.of(Phrase.of("home.feed.stale-text", newest)));
    }

    /** A feed that never began has not stopped. */
    private Check silence() {
        return figures.hasRatedUsage()
                ? Check.of(Topic.FEED, Level.REACHED, Phrase.of("home.feed.silent"), List.of())
                : Check.of(Topic.FEED, Level.NEAR, Phrase.of("home.feed.never"), List.of());
    }

    private static Phrase inWords(Duration age) {
        if (age.toDays() >= 2) {
            return Phrase.of("home.age.days", age.toDays());
        }
        return age.toHours() >= 2
                ? Phrase.of("home.age.hours", age.toHours())
                : texts -> texts.count("home.age.minutes", Math.max(1, age.toMinutes()));
    }
}
