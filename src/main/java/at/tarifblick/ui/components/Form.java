package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.stream.Stream;

/** Fields with one button. Enter in a line of text submits; a refusal appears above the button, and nothing typed is lost. */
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
            action.run();
        } catch (Refused refused) {
            refusal.setText(t(refused.cause()));
        }
    }
}
