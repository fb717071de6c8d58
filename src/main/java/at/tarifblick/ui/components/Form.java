package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.stream.Stream;

/** Fields with one button. Enter in a line of text submits; a refusal appears at its field, or else above the button, and nothing typed is lost. */
public final class Form extends Div {
    private final Div fields = Blocks.div("stack");
    private final Div refusal = Blocks.div("refusal");
    private final Div actions = Blocks.div("actions");
    private final Button button;
    private final Runnable action;

    public Form(String submit, Runnable action, Component... content) {
        this.action = action;
        setClassName("form stack");
        refusal.getElement().setAttribute("role", "alert");
        button = Blocks.primary(submit, this::submit);
        actions.add(button);
        add(fields, refusal, actions);
        Stream.of(content).forEach(this::field);
    }

    public void field(Component field) {
        fields.add(field);
        submitOnEnterIn(field);
    }

    void submitOnEnterIn(Component field) {
        if (field instanceof TextField || field instanceof PasswordField) {
            field.getElement().addEventListener("keydown", key -> submit()).setFilter("event.key === 'Enter'");
        }
    }

    void secondary(Button other) {
        actions.add(other);
    }

    void rename(String submit) {
        button.setText(submit);
    }

    private void submit() {
        try {
            refusal.setText("");
            inputsOf(fields).forEach(input -> ((HasValidation) input).setInvalid(false));
            action.run();
        } catch (Refused refused) {
            inputsOf(fields)
                    .filter(input -> input.isVisible() && Fields.isToBlame(input, refused))
                    .findFirst()
                    .ifPresentOrElse(
                            input -> showAt(input, t(refused.cause())), () -> refusal.setText(t(refused.cause())));
        }
    }

    private static void showAt(Component input, String cause) {
        var field = (HasValidation) input;
        field.setManualValidation(true);
        field.setErrorMessage(cause);
        field.setInvalid(true);
        input.getElement().callJsFunction("focus");
    }

    private static Stream<Component> inputsOf(Component part) {
        return part instanceof HasValidation
                ? Stream.of(part)
                : part.getChildren().flatMap(Form::inputsOf);
    }
}
