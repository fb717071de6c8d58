package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.operator.Operator;
import at.tarifblick.ui.components.Row;
import com.vaadin.flow.component.Component;
import java.util.Optional;

/** The hotline's number, to call with a tap. */
public final class Hotline {
    private Hotline() {}

    /** Absent where the operator has named none. */
    public static Optional<Component> row(Operator operator) {
        return Optional.of(operator.hotline())
                .filter(number -> !number.isEmpty())
                .map(number -> {
                    var call = Row.of(number)
                            .icon("call")
                            .note(t("help.call"))
                            .leadingTo("tel:" + number.replaceAll("[^+\\d]", ""));
                    call.setRouterIgnore(true);
                    return call;
                });
    }
}
