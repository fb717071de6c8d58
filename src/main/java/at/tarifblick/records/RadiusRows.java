package at.tarifblick.records;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Session;
import at.tarifblick.records.table.BadCell;
import at.tarifblick.records.table.Cells;
import java.util.Map;

/** Makes a JSON row a RADIUS gateway's report, where its field {@code radius_time} says whose clock gave its time. */
final class RadiusRows {
    static final String FIELD = "radius_time";

    private static final Map<String, Boolean> STAMPED = Map.of("gateway", true, "server", false);

    private RadiusRows() {}

    static UsageRecord read(UsageRecord record, Cells cells) {
        var stamped = cells.optional(FIELD, text -> CellRules.keyword(text, STAMPED));
        if (stamped == null) {
            return record;
        }
        var usage = record.usage();
        if (cells.text("id").isEmpty()
                || usage.service() != Service.DATA
                || Session.pieceOf(usage).isPart()) {
            throw new BadCell(FIELD, Causes.of("file.radius-without-session"));
        }
        return new UsageRecord(
                record.subscriber(),
                usage.fromRadius(stamped, cells.has("seconds"), cells.has("bytes_up") || cells.has("bytes_down")));
    }
}
