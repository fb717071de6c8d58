package at.tarifblick.records;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.support.Population;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class GatheringTest {
    private final Gathering gathering = new Gathering();

    @Test
    void eachSubscriberGetsBackTheirRecordsWholeAndInOrder() {
        var population = new Population(40);
        var records = new ArrayList<>(population.usage(Sheets.MARCH, 20_000).toList());
        records.add(new UsageRecord(
                population.number(3),
                new Usage(
                        "€".repeat(98) + "𝄞",
                        Instant.parse("2099-12-31T23:59:59.999Z"),
                        Service.FAX,
                        Direction.IN,
                        Destinations.parse("+870773111632"),
                        new Country("XK"),
                        2_678_400,
                        10L << 40,
                        7,
                        new ProviderPrice(Amount.of("2.170001"), true))));
        var expected = new TreeMap<SubscriberNumber, List<Arrival>>();

        for (int line = 0; line < records.size(); line++) {
            var record = records.get(line);
            gathering.add(line, record);
            expected.computeIfAbsent(record.subscriber(), number -> new ArrayList<>())
                    .add(new Arrival(line, record.subscriber(), record.usage()));
        }

        var shares = gathering.bySubscriber();
        assertThat(shares.keySet()).containsExactlyElementsOf(expected.keySet());
        expected.forEach((subscriber, arrivals) ->
                assertThat(shares.get(subscriber).unpack()).isEqualTo(arrivals));
    }
}
