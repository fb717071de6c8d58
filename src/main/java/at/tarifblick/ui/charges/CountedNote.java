package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.tariff.Item;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;

/** The list sums what was used, and the meters what the allowances were charged with. This repeats theirs, and says why. */
final class CountedNote {
    private CountedNote() {}

    static Optional<Component> of(MonthStatus status, Statements.Sums sums) {
        var words = Viewer.words(status.tariff());
        var counted = AllowanceStanding.all(status).stream()
                .filter(standing -> standing.used() > 0
                        && (listed(sums, standing.allowance().measure()) > 0
                                || (standing.allowance().paysFor(Item.SMS) && sums.messages() > 0)))
                .map(standing -> standing.allowance().measure() == Measure.VOLUME
                                || !standing.stock().scope().isGeneral()
                        ? t(
                                "charges.counted-volume",
                                words.roughUp(standing.allowance(), standing.used()),
                                words.name(standing.stock()))
                        : words.roughUp(standing.allowance(), standing.used()))
                .toList();
        return counted.isEmpty()
                ? Optional.empty()
                : Optional.of(Blocks.quiet(t("charges.counted", String.join(" · ", counted))));
    }

    /** "51.1 GB · 146 minutes · 21 SMS": the overview's figures, which stay when a month's records are erased. */
    static String used(MonthStatus status) {
        var words = Viewer.words(status.tariff());
        return AllowanceStanding.all(status).stream()
                .filter(meter ->
                        meter.stock().scope().isGeneral() && !meter.stock().isEuLimit())
                .filter(meter -> meter.standing().used() > 0)
                .sorted(Comparator.comparing(meter -> meter.allowance().measure() != Measure.VOLUME))
                .map(meter -> words.roughUp(meter.allowance(), meter.standing().used()))
                .collect(Collectors.joining(" · "));
    }

    private static long listed(Statements.Sums sums, Measure measure) {
        return switch (measure) {
            case TIME -> sums.seconds();
            case COUNT -> sums.messages();
            case VOLUME -> sums.bytes();
        };
    }
}
