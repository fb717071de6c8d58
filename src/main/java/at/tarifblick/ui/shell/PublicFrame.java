package at.tarifblick.ui.shell;

import at.tarifblick.operator.Operator;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** The frame of the screens that need no sign-in. */
@AnonymousAllowed
public class PublicFrame extends Div implements RouterLayout {
    private final Main content = new Main();

    PublicFrame(Operator operator, LanguageChoice languages) {
        setClassName("public");
        add(new Header(Brand.mark(operator), languages.toggle()), content, Brand.footer(operator));
    }

    @Override
    public void showRouterLayoutContent(HasElement screen) {
        content.getElement().appendChild(screen.getElement());
    }
}
