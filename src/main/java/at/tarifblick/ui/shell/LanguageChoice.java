package at.tarifblick.ui.shell;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.identity.OwnAccount;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.server.VaadinSession;
import org.springframework.stereotype.Component;

/** German unless English is asked for. A choice made before signing in becomes the account's. */
@Component
public class LanguageChoice {
    private static final String BEFORE_SIGNING_IN = "language";

    private final OwnAccount account;

    LanguageChoice(OwnAccount account) {
        this.account = account;
    }

    Language current() {
        var session = VaadinSession.getCurrent().getSession();
        var chosen = (Language) session.getAttribute(BEFORE_SIGNING_IN);
        if (Viewer.session().isEmpty()) {
            return requireNonNullElse(chosen, Language.GERMAN);
        }
        if (chosen != null) {
            session.removeAttribute(BEFORE_SIGNING_IN);
            account.chooseLanguage(Viewer.actor(), chosen);
        }
        return account.languageOf(Viewer.actor());
    }

    /** A button to the other language, named in that language. */
    public Button toggle() {
        var other = Viewer.texts().language() == Language.GERMAN ? Language.ENGLISH : Language.GERMAN;
        var button = Blocks.button(Texts.in(other).of("common.language", other), () -> {
            VaadinSession.getCurrent().getSession().setAttribute(BEFORE_SIGNING_IN, other);
            UI.getCurrent().getPage().reload();
        });
        button.getElement().setAttribute("lang", other.code());
        return button;
    }
}
