package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import com.vaadin.flow.component.html.Div;
import java.time.YearMonth;

/** A month's itemised statement, to download. */
public final class StatementLinks {
    private StatementLinks() {}

    public static Div of(long subscriptionId, YearMonth month) {
        var file = "line/" + subscriptionId + "/" + month;
        return Row.list(
                Row.of(t("charges.pdf")).downloading(file + ".pdf"),
                Row.of(t("charges.csv")).downloading(file + ".csv"));
    }
}
