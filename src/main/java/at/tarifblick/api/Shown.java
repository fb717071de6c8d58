package at.tarifblick.api;

import at.tarifblick.access.Totals;
import at.tarifblick.rating.money.Money;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The count and the sum that a preview gave. A request that has them is refused if its own differ. */
record Shown(@Nullable Long count, @Nullable String sum) {
    static @Nullable Totals totalsOf(@Nullable Shown shown) {
        if (shown == null) {
            return null;
        }
        var sum = Arguments.required("shown.sum", shown.sum());
        if (!sum.matches("-?\\d{1,15}(\\.\\d{1,2})?")) {
            throw Arguments.bad("shown.sum must be written like 60.00 or -60.00.");
        }
        return new Totals(Arguments.required("shown.count", shown.count()), Money.of(sum));
    }

    /** From a body that is read as a tree. */
    static @Nullable Shown in(JsonNode body) {
        var shown = body.path("shown");
        if (shown.isMissingNode() || shown.isNull()) {
            return null;
        }
        var count = shown.path("count");
        if (!count.isIntegralNumber() || !count.canConvertToLong()) {
            throw Arguments.bad("shown.count must be a whole number.");
        }
        return new Shown(count.asLong(), shown.path("sum").asString(""));
    }
}
