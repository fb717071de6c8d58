package at.tarifblick.ui.roaming;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.control.FairUseCase;
import at.tarifblick.control.FairUseStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import com.vaadin.flow.component.Component;

/** Whether lasting use in the EU costs surcharges, and on a tap the figures behind that. */
record FairUseRow(MonthStatus status, FairUseStanding standing) {
    Component draw() {
        var level = standing.isSurcharged()
                ? Level.REACHED
                : standing.stage() == FairUseCase.Stage.WARNED ? Level.NEAR : Level.FINE;
        var row = Row.of(t("roaming.fair-use"));
        var state = t("roaming.fair-use.level", level);
        return (level == Level.FINE ? row.note(state) : row.note(inWords()).badge(level, state))
                .opening(() -> Sheet.showing(
                        t("roaming.fair-use"),
                        Blocks.paragraph(inWords()),
                        table(),
                        Blocks.quiet(t("roaming.fair-use.rule")),
                        Blocks.quiet(t("roaming.fair-use.measured"))));
    }

    private String inWords() {
        var surcharges = FairUseStanding.surcharges(status);
        return switch (standing.stage()) {
            case CLEARED ->
                t(standing.pattern().isMostlyAbroad() ? "roaming.fair-use.observing" : "roaming.fair-use.cleared");
            case WARNED -> t("roaming.fair-use.warned", standing.deadline(), surcharges);
            case SURCHARGED -> t("roaming.fair-use.surcharged", requireNonNull(standing.since()), surcharges);
            case SET_BY_STAFF -> t("roaming.fair-use.set-by-staff", requireNonNull(standing.since()), surcharges);
        };
    }

    private Component table() {
        var home = standing.pattern().atHome();
        var eu = standing.pattern().inEu();
        var words = Viewer.words(status.tariff());
        var table = new DataTable(t("roaming.since", standing.observedFrom()), t("roaming.at-home"), t("roaming.in-eu"))
                .narrow()
                .figuresFrom(1);
        table.row(
                t("roaming.days"),
                standing.pattern().homeDays(),
                standing.pattern().euDays());
        if (status.tariff().services().contains(Service.CALL)) {
            table.row(t("usage.allowance.minutes"), home.seconds() / 60, eu.seconds() / 60);
        }
        table.row(t("usage.allowance.sms"), home.sms(), eu.sms());
        table.row(
                t("usage.allowance.data"),
                words.usedVolume(home.bytes() * Volume.BYTE),
                words.usedVolume(eu.bytes() * Volume.BYTE));
        return table;
    }
}
