package at.tarifblick.ui.components;

import at.tarifblick.control.Level;
import at.tarifblick.keyword.Keywords;
import com.vaadin.flow.component.html.Div;

/** A bar that empties as something is used up, with its meaning in words for those who cannot see it. */
public final class Meter extends Div {
    public Meter(String name, long left, long whole, Level level, String inWords) {
        // Rounded up, so that only nothing looks like nothing.
        long percent = whole <= 0 ? 0 : Math.clamp(Math.ceilDiv(left * 100, whole), 0, 100);
        setClassName("meter " + Keywords.of(level));
        getStyle().set("--filled", percent + "%");
        getElement()
                .setAttribute("role", "meter")
                .setAttribute("aria-label", name)
                .setAttribute("aria-valuemin", "0")
                .setAttribute("aria-valuemax", "100")
                .setAttribute("aria-valuenow", Long.toString(percent))
                .setAttribute("aria-valuetext", inWords);
    }

    /** The bar below a line with a name and a figure. */
    public Div labelled(String name, String figure) {
        return Blocks.div("gauge", Blocks.span("name", name), Blocks.span("figure", figure), this);
    }
}
