package at.tarifblick.ui.components;

import at.tarifblick.access.Refused;
import com.vaadin.flow.component.Component;

/** A refusal of what one field holds. A {@link Form} shows it at that field. */
final class FieldRefusal extends Refused {
    private final transient Component field;

    FieldRefusal(Component field, String key, Object... values) {
        super(key, values);
        this.field = field;
    }

    Component field() {
        return field;
    }
}
