package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Level;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Whether the tariff files and the price index can be read, and the tariffs that contracts have keep the law. */
@Component
class TariffChecks implements Checks {
    private final Tariffs tariffs;
    private final Census census;
    private final IndexAdjustments index;
    private final Clock clock;
    private final Law law = Law.shipped();

    TariffChecks(Tariffs tariffs, Census census, IndexAdjustments index, Clock clock) {
        this.index = index;
        this.tariffs = tariffs;
        this.census = census;
        this.clock = clock;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        var problems = tariffs.problems();
        var indexFault = index.fault()
                .map(fault -> Check.of(
                        Topic.PRICE_INDEX, Level.NEAR, Phrase.of("home.index"), Check.quoting(List.of(fault))));
        return Stream.concat(
                indexFault.stream(),
                Stream.of(
                        problems.isEmpty()
                                ? Check.well(Topic.TARIFF_FILES)
                                : Check.of(
                                        Topic.TARIFF_FILES,
                                        Level.REACHED,
                                        Phrase.of("home.tariff-files"),
                                        Check.quoting(problems)),
                        againstTheLaw(BillingTime.day(clock.instant()))));
    }

    private Check againstTheLaw(LocalDate today) {
        var inUse = census.of(YearMonth.from(today)).stream()
                .map(Census.Group::tariffId)
                .collect(Collectors.toSet());
        var behind = tariffs.catalog().allOn(today).stream()
                .filter(tariff -> inUse.contains(tariff.id())
                        && !LawCheck.of(law, tariff, today).isEmpty())
                .map(Tariff::name)
                .toList();
        if (behind.isEmpty() && law.capsOn(today).isEmpty()) {
            return Check.of(Topic.LAW, Level.NEAR, Phrase.of("law.no-caps"), List.of());
        }
        return Check.counting(Topic.LAW, behind.size(), "home.law", texts -> String.join(", ", behind));
    }
}
