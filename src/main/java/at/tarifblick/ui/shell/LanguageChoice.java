package at.tarifblick.ui.shell;

import at.tarifblick.identity.OwnAccount;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** German unless English is asked for: by the account, or by a browser in which nobody has chosen. A choice made before signing in becomes the account's. */
@Component
public class LanguageChoice {
    private static final String BEFORE_SIGNING_IN = "language";
    private static final String COOKIE = "language";
    private static final Duration REMEMBERED = Duration.ofDays(365);

    private final OwnAccount account;

    LanguageChoice(OwnAccount account) {
        this.account = account;
    }

    Language current() {
        var shown = shown();
        var session = VaadinSession.getCurrent().getSession();
        if (Viewer.session().isPresent() && session.getAttribute(BEFORE_SIGNING_IN) != null) {
            session.removeAttribute(BEFORE_SIGNING_IN);
            account.chooseLanguage(Viewer.actor(), shown);
        }
        return shown;
    }

    /** Stores nothing. */
    public Language shown() {
        if (VaadinSession.getCurrent().getSession().getAttribute(BEFORE_SIGNING_IN) instanceof Language chosen) {
            return chosen;
        }
        var request = VaadinServletRequest.getCurrent();
        var remembered = Optional.ofNullable(WebUtils.getCookie(request, COOKIE))
                .map(cookie -> Language.of(Locale.of(cookie.getValue())));
        if (Viewer.session().isEmpty()) {
            return remembered.orElse(ofBrowser(request));
        }
        var stored = account.languageOf(Viewer.actor());
        // Every account starts in German, so that alone is no choice.
        return stored == Language.GERMAN && remembered.isEmpty() ? ofBrowser(request) : stored;
    }

    static Language ofBrowser(@Nullable VaadinRequest request) {
        var header = request == null ? null : request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
        return header == null ? Language.GERMAN : Language.accepted(header);
    }

    /** A button to the other language, named in that language. */
    public Button toggle() {
        var other = Viewer.texts().language() == Language.GERMAN ? Language.ENGLISH : Language.GERMAN;
        return button(Texts.in(other).of("common.language", other), other);
    }

    public Button button(String text, Language language) {
        var button = Blocks.button(text, () -> choose(language));
        button.getElement().setAttribute("lang", language.code());
        return button;
    }

    private static void choose(Language language) {
        VaadinSession.getCurrent().getSession().setAttribute(BEFORE_SIGNING_IN, language);
        var cookie = new Cookie(COOKIE, language.code());
        cookie.setPath("/");
        cookie.setMaxAge((int) REMEMBERED.toSeconds());
        cookie.setHttpOnly(true);
        cookie.setSecure(VaadinServletRequest.getCurrent().isSecure());
        cookie.setAttribute("SameSite", "Lax");
        VaadinResponse.getCurrent().addCookie(cookie);
        UI.getCurrent().getPage().reload();
    }
}
