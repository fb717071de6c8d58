package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.ui.Viewer;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A dialog that says what will happen before it does. It acts at most once, and only while it is open. */
public final class Confirmation {
    private final String title;
    private final List<Component> content = new ArrayList<>();
    private @Nullable TextField reason;

    public Confirmation(String title, Component... content) {
        this.title = title;
        this.content.addAll(List.of(content));
    }

    /** Staff who act for a customer are asked why. */
    public Confirmation forCustomer() {
        return Viewer.actor().isStaff() ? withReason() : this;
    }

    public Confirmation withReason() {
        var field = Fields.text(t("common.reason"), Audit.LONGEST_REASON);
        field.setRequiredIndicatorVisible(true);
        content.add(Fields.answeringFor(field, "reason-missing"));
        reason = field;
        return this;
    }

    public void ask(String confirm, Consumer<Actor> action, Runnable afterwards) {
        askAnyone(
                confirm,
                () -> action.accept(
                        reason == null ? Viewer.actor() : Viewer.actor().because(reason.getValue())),
                afterwards);
    }

    /** Also someone who is not signed in. */
    public void askAnyone(String confirm, Runnable action, Runnable afterwards) {
        var dialog = new Sheet(title);
        var form = new Form(
                confirm,
                () -> {
                    // A press can still be on its way when the dialog closes.
                    if (dialog.isOpened()) {
                        action.run();

                        dialog.close();
                        afterwards.run();
                    }
                },
                content.toArray(Component[]::new));
        form.secondary(Blocks.button(t("common.cancel"), dialog::close));
        dialog.show(form);
        content.stream()
                .filter(TextField.class::isInstance)
                .map(TextField.class::cast)
                .findFirst()
                .ifPresent(TextField::focus);
    }

    /** A button with the text of a key, whose dialog has that of {@code KEY-text} about a name. */
    public static Button button(String key, String name, Consumer<Actor> action, Runnable afterwards) {
        return Blocks.button(
                t(key),
                () -> new Confirmation(t(key), Blocks.paragraph(t(key + "-text", name)))
                        .ask(t(key), action, afterwards));
    }

    /** Only to be read. */
    public static void tell(String title, String text) {
        var dialog = new Sheet(title);
        dialog.show(Blocks.div(
                "stack",
                Blocks.paragraph(text),
                Blocks.div("actions", Blocks.primary(t("common.close"), dialog::close))));
    }

    /** Shows a secret that cannot be shown again. */
    public static void showOnce(String title, String explanation, String secret) {
        showOnce(title, explanation, secret, () -> {});
    }

    public static void showOnce(String title, String explanation, String secret, Runnable closed) {
        var dialog = new Sheet(title);
        dialog.setCloseOnOutsideClick(false);
        dialog.addOpenedChangeListener(change -> {
            if (!change.isOpened()) {
                closed.run();
            }
        });
        dialog.show(Blocks.div(
                "stack",
                Blocks.paragraph(explanation),
                Blocks.span("secret", secret),
                Blocks.div("actions", Blocks.primary(t("common.close"), dialog::close))));
    }
}
