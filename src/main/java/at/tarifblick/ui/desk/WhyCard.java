package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Surprises;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.WhyHigher;
import com.vaadin.flow.component.Component;

/** Why the bill is higher than usual. A caller's "bill" is as often the last month's as the running one. */
record WhyCard(Months months, Surprises surprises) {
    Component draw(MonthStatus status) {
        var card = Blocks.card(t("desk.why"), month(status));
        card.addClassName("why-high");
        if (status.current()) {
            months.findOfLine(status.subscription(), status.month().minusMonths(1))
                    .filter(last ->
                            !last.terms().activeDays().isEmpty() && !last.sums().erased())
                    .filter(last -> last.sums().rated() > 0
                            || !surprises.of(last).causes().isEmpty())
                    .ifPresent(last -> card.add(month(last)));
        }
        return card;
    }

    private Component month(MonthStatus status) {
        return WhyHigher.of(status, surprises.of(status));
    }
}
