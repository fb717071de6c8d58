package at.tarifblick.ui.components;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;

/** The portal's only dialog. It names its {@link Subject}, and closes when the page that opened it is left. */
final class PageDialog extends Dialog {
    PageDialog(String title) {
        setHeaderTitle(title);
        setWidth("30rem");
    }

    void show(Component content) {
        var subjects = Subject.names();
        if (!subjects.isEmpty()) {
            add(Blocks.span("subject", String.join("\n", subjects)));
        }
        add(content);
        // A dialog hangs on the UI and not on its screen, so it would outlive the browser's Back button.
        var leaving = UI.getCurrent().addBeforeLeaveListener(left -> close());
        addDetachListener(gone -> leaving.remove());
        open();
    }
}
