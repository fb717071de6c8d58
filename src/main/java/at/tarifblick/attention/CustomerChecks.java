package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Errands;
import at.tarifblick.control.Level;
import at.tarifblick.selfservice.WorseVersions;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What customers are owed: their post, and three months' notice of a worse tariff. Neither is mentioned while it is well. */
@Component
class CustomerChecks implements Checks {
    private final Errands errands;
    private final WorseVersions worse;
    private final Census census;

    CustomerChecks(Errands errands, WorseVersions worse, Census census) {
        this.errands = errands;
        this.worse = worse;
        this.census = census;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        var late = worse.coming().stream()
                .filter(next -> worse.isAnnouncedLate(next)
                        && census.of(YearMonth.from(next.version().from()).minusMonths(1)).stream()
                                .anyMatch(group -> group.tariffId().equals(next.id())))
                .map(next -> Check.of(
                        Check.Topic.ANNOUNCEMENTS,
                        Level.NEAR,
                        Phrase.of("home.worse", next.name(), next.version().from()),
                        List.of(Phrase.of("home.worse-text"))));
        return Stream.concat(
                Stream.of(errands.count())
                        .filter(count -> count > 0)
                        .map(count -> Check.counting(Check.Topic.POST, count, "home.post")),
                late);
    }
}
