package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Surprises;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H3;

/** Why the bill is higher than usual. A caller's "bill" is as often the last month's as the running one. */
record WhyCard(Months months, Surprises surprises) {
    Component draw(MonthStatus status) {
        var card = Blocks.card(t("desk.why"), month(status));
        card.addClassName("why-high");
        if (status.current()) {
            months.find(status.subscription(), status.month().minusMonths(1))
                    .filter(last ->
                            !last.terms().activeDays().isEmpty() && !last.sums().erased())
                    .filter(last -> last.sums().rated() > 0
                            || !surprises.of(last).causes().isEmpty())
                    .ifPresent(last -> card.add(month(last)));
        }
        return card;
    }

    private Component[] month(MonthStatus status) {
        var findings = surprises.of(status);
        var usually = findings.usually();
        var title = usually == null
                ? t("desk.why.first", status.month(), Phrase.total(findings.total()))
                : t("desk.why.month", status.month(), Phrase.total(findings.total()), Phrase.total(usually));
        return new Component[] {
            new H3(Blocks.link(title, Page.extraCharges(status.subscription().id(), status.month()))),
            findings.causes().isEmpty()
                    ? Blocks.quiet(t("desk.why.nothing"))
                    : Blocks.div("facts", findings.causes().stream().map(WhyCard::cause))
        };
    }

    private static Component cause(Surprises.Cause cause) {
        return Blocks.fact(
                cause.usually().cents() < 0 ? t("desk.why.less", cause.what()) : t(cause.what()),
                "+" + Viewer.formats().money(cause.excess()));
    }
}
