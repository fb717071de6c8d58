package at.tarifblick.ui.components;

import at.tarifblick.control.Level;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import org.jspecify.annotations.Nullable;

/**
 * Something that needs a subscriber's attention. The overview shows the most urgent one.
 *
 * @param remedy a filled button or link; absent where there is nothing to do about it
 */
public record Alert(
        Level level, String title, String text, @Nullable Component remedy) {
    public Div draw() {
        return remedy == null ? Blocks.alert(level, title, text) : Blocks.alert(level, title, text, remedy);
    }
}
