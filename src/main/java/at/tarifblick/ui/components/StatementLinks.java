package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import com.vaadin.flow.component.html.Div;
import java.time.YearMonth;

/** A month's itemised statement, to download. */
public final class StatementLinks {
    private StatementLinks() {}

    public static Div of(long subscriptionId, YearMonth month) {
        var file = "line/" + subscriptionId + "/" + month;
        return Blocks.div(
                "actions",
                Blocks.download(t("charges.pdf"), file + ".pdf"),
                Blocks.download(t("charges.csv"), file + ".csv"));
    }
}
