package at.tarifblick.ui.components;

import at.tarifblick.contract.Customer;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Whom or what a screen, card or row is about. A dialog names the subjects around the button that opened it. */
public record Subject(Phrase name) {
    private record Pressed(Component button) {}

    public static Phrase of(Customer customer) {
        return Phrase.of("common.subject.customer", customer.contact().name(), customer.number());
    }

    public static Phrase of(Customer customer, SubscriberNumber number) {
        return Phrase.of("common.subject.line", of(customer), number);
    }

    /** The name is worked out only when a dialog opens. */
    public static <C extends Component> C mark(C part, Phrase name) {
        ComponentUtil.setData(part, Subject.class, new Subject(name));
        return part;
    }

    /** So that a sheet which is opened from this one names the same subjects. */
    static void inherit(Sheet sheet, List<String> names) {
        mark(sheet, texts -> String.join("\n", names));
    }

    static void whilePressed(Component button, Runnable action) {
        var ui = UI.getCurrent();
        ComponentUtil.setData(ui, Pressed.class, new Pressed(button));
        try {
            action.run();
        } finally {
            ComponentUtil.setData(ui, Pressed.class, null);
        }
    }

    /** The screen's, then the card's, then the row's. The screen's counts for the panels beside it too. */
    static List<String> names() {
        var ui = UI.getCurrent();
        var pressed = ComponentUtil.getData(ui, Pressed.class);
        var around = Stream.iterate(
                        pressed == null ? null : pressed.button(),
                        Objects::nonNull,
                        (Component part) -> part.getParent().orElse(null))
                .toList();
        return Stream.concat(Stream.of(ui.getCurrentView()), around.reversed().stream())
                .map(part -> ComponentUtil.getData(part, Subject.class))
                .filter(Objects::nonNull)
                .flatMap(subject -> Viewer.t(subject.name()).lines())
                .distinct()
                .toList();
    }
}
