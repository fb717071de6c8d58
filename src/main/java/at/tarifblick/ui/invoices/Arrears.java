package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.arrears.Dunning;
import at.tarifblick.control.Level;
import at.tarifblick.rating.money.Money;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import java.time.LocalDate;
import java.util.List;

/**
 * What a customer should have transferred by now, and what follows if they do not.
 *
 * @param reminded whether a reminder has gone out for it
 * @param coming the steps ahead; none where the operator sends no reminders
 */
public record Arrears(Money amount, int invoices, LocalDate since, boolean reminded, List<Dunning.Coming> coming) {
    /** The block, or else the next reminder. Empty where neither comes. */
    public String consequence() {
        return coming.isEmpty()
                ? ""
                : Viewer.texts()
                        .of(
                                "invoices.consequence",
                                coming.getLast().step(),
                                Viewer.formats().day(coming.getLast().day()));
    }

    public Alert alert(long lineId) {
        return new Alert(
                Level.NEAR,
                t("invoices.overdue-amount", amount),
                (t("invoices.due-since", Viewer.formats().day(since)) + ". " + consequence()).strip(),
                Blocks.primaryLink(t("invoices.pay"), Page.INVOICES.path(lineId)));
    }
}
