package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import java.util.List;
import java.util.Optional;

/**
 * One step after the loss of a phone.
 *
 * @param due the button that takes it; absent once it is done, or where it is not the viewer's to take
 */
record LostPhoneStep(String title, boolean done, Optional<Button> due, List<Component> content) {

    static LostPhoneStep toDo(String title, Button button, Component... content) {
        return new LostPhoneStep(title, false, Optional.of(button), List.of(content));
    }

    static LostPhoneStep finished(String title, Component... content) {
        return new LostPhoneStep(title, true, Optional.empty(), List.of(content));
    }

    static LostPhoneStep told(String title, Component... content) {
        return new LostPhoneStep(title, false, Optional.empty(), List.of(content));
    }

    Component draw(int number, int steps) {
        var head = Blocks.div("card-head", Blocks.span("quiet", t("help.lost.step", number, steps)));
        if (done) {
            head.add(Blocks.badge(Level.FINE, t("help.lost.done")));
        }
        var card = Blocks.div("card", Blocks.div("", head, new H2(title)));
        card.add(content);
        due.ifPresent(button -> card.add(Blocks.div("actions", button)));
        return card;
    }
}
