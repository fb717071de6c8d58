package at.tarifblick.ui.components;

import at.tarifblick.control.Level;
import at.tarifblick.keyword.Keywords;
import com.vaadin.flow.component.html.Div;

/** A bar that fills up, with its meaning in words for those who cannot see it. */
public final class Meter extends Div {
    public Meter(String name, long used, long whole, Level level, String inWords) {
        long percent = whole <= 0 ? 100 : Math.min(100, used * 100 / whole);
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
}
