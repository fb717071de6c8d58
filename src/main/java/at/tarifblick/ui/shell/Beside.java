package at.tarifblick.ui.shell;

import com.vaadin.flow.component.Component;
import java.util.Optional;

/** Something that the frame shows along with a line's screens: the hotline's panel, or the demo's. */
public interface Beside {
    /** Drawn anew with the screen. */
    Optional<Component> draw(LineScreen screen);
}
