package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Surprises;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H3;
import java.util.Optional;

/** What made a month dearer than usual, for subscribers and the hotline alike. */
public final class WhyHigher {
    private WhyHigher() {}

    public static Component of(MonthStatus status, Surprises.Findings findings) {
        return Blocks.div(
                "stack",
                new H3(Blocks.link(
                        comparison(status, findings),
                        Page.extraCharges(status.subscription().id(), status.month()))),
                causes(findings));
    }

    /** The question with its answer. A month that costs no more than usual does not raise it. */
    public static Optional<Component> ifItIs(MonthStatus status, Surprises.Findings findings) {
        var usually = findings.usually();
        boolean higher = !findings.causes().isEmpty()
                && (usually == null || findings.total().compareTo(usually) > 0);
        return higher
                ? Optional.of(Blocks.div(
                        "why-higher",
                        new H3(t("desk.why")),
                        Blocks.quiet(comparison(status, findings)),
                        causes(findings)))
                : Optional.empty();
    }

    private static String comparison(MonthStatus status, Surprises.Findings findings) {
        var usually = findings.usually();
        return usually == null
                ? t("desk.why.first", status.month(), Phrase.total(findings.total()))
                : t("desk.why.month", status.month(), Phrase.total(findings.total()), Phrase.total(usually));
    }

    private static Component causes(Surprises.Findings findings) {
        return findings.causes().isEmpty()
                ? Blocks.quiet(t("desk.why.nothing"))
                : Blocks.div("facts", findings.causes().stream().map(WhyHigher::cause));
    }

    private static Component cause(Surprises.Cause cause) {
        return Blocks.fact(
                cause.usually().cents() < 0 ? t("desk.why.less", cause.what()) : t(cause.what()),
                "+" + Viewer.formats().money(cause.excess()));
    }
}
