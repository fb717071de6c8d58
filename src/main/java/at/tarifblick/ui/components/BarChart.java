package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.ui.Viewer;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Bars drawn by Chart.js, with the same figures as a table that is made when it is opened. */
public final class BarChart extends Div {
    /** A bar: what has happened, with what is expected on top. Heights are for drawing only; the text is what is read. */
    public record Bar(String label, String name, double actual, double expected, String text) {}

    private final Div canvas = Blocks.div("chart-canvas");
    private final String drawing;

    public BarChart(String title, String unit, List<Bar> bars) {
        drawing = JsonMapper.shared()
                .writeValueAsString(
                        Map.of("unit", unit, "locale", Viewer.texts().language().code(), "bars", bars));
        canvas.getElement().setAttribute("role", "img").setAttribute("aria-label", title);
        var figures = Blocks.div("stack");
        var asTable = new NativeDetails(t("common.as-table"), figures);
        asTable.setClassName("as-table");
        asTable.addToggleListener(toggle -> {
            var table = new DataTable(t("common.when"), title).narrow().figuresFrom(1);
            bars.stream().filter(bar -> !bar.text().isEmpty()).forEach(bar -> table.row(bar.name(), bar.text()));
            Blocks.replace(figures, table);
        });
        add(canvas, asTable);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        canvas.getElement()
                .executeJs(
                        "import(new URL('scripts/chart.js', document.baseURI)).then(chart => chart.draw(this, JSON.parse($0)))",
                        drawing);
    }
}
