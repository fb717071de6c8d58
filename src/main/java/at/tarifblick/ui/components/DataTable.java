package at.tarifblick.ui.components;

import at.tarifblick.numbering.Ibans;
import at.tarifblick.ui.Viewer;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeTable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table that turns into one card a row on a phone. A cell is a component, or a value that is written as text. */
public final class DataTable extends NativeTable {
    private final List<String> headings;
    private int firstFigure = Integer.MAX_VALUE;

    public DataTable(String... headings) {
        this.headings = List.of(headings);
        setClassName("data");
        var head = getHead().addRow();
        for (var heading : headings) {
            head.addHeaderCell().setText(heading);
        }
    }

    /** Takes the headings {@code PREFIX.NAME}. */
    public static DataTable of(String prefix, String... names) {
        return new DataTable(
                Stream.of(names).map(name -> Viewer.t(prefix + "." + name)).toArray(String[]::new));
    }

    /** The columns from this one on are set to the right. */
    public DataTable figuresFrom(int column) {
        firstFigure = column;
        getHead().getRows().getFirst().getHeaderCells().stream()
                .skip(column)
                .forEach(cell -> cell.setClassName("figure"));
        return this;
    }

    /** For a table narrow enough to stay one on a phone. */
    public DataTable narrow() {
        addClassName("narrow");
        return this;
    }

    /** Its first two values name it in a dialog that one of its buttons opens. */
    public void row(Object... cells) {
        var row = Subject.mark(
                getBody().addRow(),
                texts -> Stream.of(cells)
                        .filter(cell -> !(cell instanceof Component))
                        .limit(2)
                        .map(texts::show)
                        .map(Ibans::maskedIn)
                        .collect(Collectors.joining(" · ")));
        for (int i = 0; i < cells.length; i++) {
            var cell = row.addDataCell();
            cell.getElement().setAttribute("data-label", headings.get(i));
            cell.setClassName("figure", i >= firstFigure);
            if (cells[i] instanceof Component component) {
                cell.add(component);
            } else {
                cell.setText(Ibans.maskedIn(Viewer.texts().show(cells[i])));
            }
        }
    }
}
