package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.components.Row;
import com.vaadin.flow.component.Component;
import java.util.Comparator;
import java.util.stream.Stream;

/** The limits in one row. It tells of the one that is nearest to its stop. */
final class LimitsRow {
    private LimitsRow() {}

    static Component of(MonthStatus status) {
        var row = Row.of(t("overview.limits"));
        Stream.of(Limit.values())
                .filter(limit -> limit != Limit.DATA_HOME || status.tariff().chargesForHomeData())
                .filter(limit ->
                        limit != Limit.DATA_ABROAD || status.tariff().roaming().isOffered())
                .map(limit -> LimitStanding.of(status, limit))
                .filter(standing -> standing.amount() != null)
                .min(Comparator.comparing(LimitStanding::level)
                        .reversed()
                        .thenComparing(LimitsRow::left)
                        .thenComparing(standing -> standing.spent().isZero()))
                .ifPresentOrElse(standing -> describe(row, standing), () -> row.note(t("overview.no-limit")));
        return row.leadingTo(Page.COST_CONTROL.path(status.subscription().id()));
    }

    private static void describe(Row row, LimitStanding standing) {
        row.note(t("overview.limit", t("usage.limit", standing.limit()), requireNonNull(standing.amount())));
        if (standing.level() == Level.FINE) {
            row.state(t("overview.still", left(standing)));
        } else {
            row.badge(standing.level(), t("control.limit-level", standing.level()));
        }
    }

    private static Money left(LimitStanding standing) {
        return requireNonNull(standing.amount()).minus(standing.spent().payable());
    }
}
