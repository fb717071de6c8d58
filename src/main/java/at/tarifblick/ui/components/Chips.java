package at.tarifblick.ui.components;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;

/** A choice of one among a few. Each chip is a link, so the choice survives a reload. */
public final class Chips extends Nav {
    public Chips(String label) {
        setClassName("chips");
        setAriaLabel(label);
    }

    public Anchor add(String text, String address, boolean chosen) {
        var chip = Blocks.link(text, address);
        chip.getElement().setAttribute("aria-current", Boolean.toString(chosen));
        add(chip);
        return chip;
    }
}
