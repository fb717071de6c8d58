package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Usage;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.UUID;

/**
 * Gives the rows of one file that have no id one of their own. It comes from what the row means, not from its spelling,
 * so a file that was saved again still finds its duplicates. Stored records depend on this recipe: it must not change.
 */
final class DerivedIds {
    private final LongIntHashMap occurrences = new LongIntHashMap();

    Usage identify(SubscriberNumber subscriber, Usage usage) {
        var content = String.join(
                "|",
                subscriber.toString(),
                Long.toString(usage.start().toEpochMilli()),
                usage.service().name(),
                usage.direction().name(),
                usage.destination().number(),
                usage.country().code(),
                usage.seconds() + "|" + usage.bytesUp() + "|" + usage.bytesDown(),
                usage.providerPrice().amount() + "|" + usage.providerPrice().perCall());
        var hash = UUID.nameUUIDFromBytes(content.getBytes(UTF_8));
        int occurrence = occurrences.addTo(hash.getLeastSignificantBits() ^ hash.getMostSignificantBits(), 1);
        return usage.as(hash + "-" + occurrence, usage.start());
    }
}
