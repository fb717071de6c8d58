package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.NativeButton;
import java.util.Optional;

/** The portal's only dialog: a bottom sheet on a phone. It names its {@link Subject}, and the browser's Back button closes it. */
public final class Sheet extends Dialog {
    public Sheet(String title) {
        setHeaderTitle(title);
        // From scripts/sheet.js.
        getElement().addEventListener("back-pressed", pressed -> close());
    }

    /** Opens a sheet that is only to be read, or to choose from. A sheet that is opened from it takes its place. */
    public static Sheet showing(String title, Component... content) {
        var sheet = new Sheet(title);
        var text = Blocks.div("stack", content);
        // There may be no control in it, and the keyboard needs a place to scroll it from.
        text.getElement().setAttribute("tabindex", "0");
        sheet.show(text);
        ComponentUtil.setData(UI.getCurrent(), Sheet.class, sheet);
        return sheet;
    }

    public void show(Component... content) {
        var close = new NativeButton("", click -> close());
        close.setClassName("sheet-close");
        close.setAriaLabel(t("common.dismiss"));
        close.add(Blocks.icon("close"));
        getHeader().add(close);
        var subjects = Subject.names();
        if (!subjects.isEmpty()) {
            add(Blocks.span("subject", String.join("\n", subjects)));
        }
        add(Blocks.div("stack", content));
        var ui = UI.getCurrent();

        Optional.ofNullable(ComponentUtil.getData(ui, Sheet.class)).ifPresent(Sheet::close);

        Subject.inherit(this, subjects);
        // A dialog hangs on the UI and not on its screen, so it would outlive a link that is followed from it.
        var leaving = ui.addBeforeLeaveListener(left -> close());
        addDetachListener(gone -> {
            leaving.remove();
            if (equals(ComponentUtil.getData(ui, Sheet.class))) {
                ComponentUtil.setData(ui, Sheet.class, null);
            }
        });
        open();
        ui.getPage().executeJs("dispatchEvent(new Event('sheet-opened'))");
    }
}
