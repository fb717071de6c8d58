package at.tarifblick.ui.components;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a {@link Row} after what a tap does. Screen readers read its words as its description. */
public final class RowName {
    private RowName() {}

    public static NativeButton of(String name, NativeButton row) {
        row.setAriaLabel(name);
        row.getElement().setAttribute("aria-description", words(row).collect(Collectors.joining(", ")));
        return row;
    }

    private static Stream<String> words(Component part) {
        return Stream.concat(
                        Stream.of(part.getElement().getText()),
                        part.getChildren().flatMap(RowName::words))
                .filter(text -> !text.isEmpty());
    }
}
