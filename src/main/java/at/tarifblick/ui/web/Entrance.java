package at.tarifblick.ui.web;

import at.tarifblick.identity.SignedIn;
import at.tarifblick.identity.Vouched;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.stereotype.Component;

/** Turns a browser's session into a signed-in one, for every way in but the password form. */
@Component
public class Entrance {
    public static final String SECOND_FACTOR = "second-factor";
    private static final String HALFWAY = "halfway";

    private final SecurityContextHolderStrategy contexts;

    Entrance(SecurityContextHolderStrategy contexts) {
        this.contexts = contexts;
    }

    static Authentication authenticated(SignedIn session) {
        return UsernamePasswordAuthenticationToken.authenticated(
                session,
                null,
                List.of(new SimpleGrantedAuthority("ROLE_" + session.actor().role())));
    }

    /** From a screen. */
    public void enter(SignedIn session) {
        UI.getCurrent()
                .getPage()
                .setLocation(enter(session, VaadinServletRequest.getCurrent(), VaadinServletResponse.getCurrent()));
    }

    /** Returns where the browser was going, unless that is a file, which would leave it on the page that it is on. */
    String enter(SignedIn session, HttpServletRequest request, HttpServletResponse response) {
        request.getSession().removeAttribute(HALFWAY);
        request.changeSessionId();
        var context = contexts.createEmptyContext();
        context.setAuthentication(authenticated(session));
        contexts.setContext(context);
        new HttpSessionSecurityContextRepository().saveContext(context, request, response);
        var cache = new HttpSessionRequestCache();
        var saved = Optional.ofNullable(cache.getRequest(request, response))
                .map(SavedRequest::getRedirectUrl)
                .filter(address -> !address.contains("/download/"));
        cache.removeRequest(request, response);
        return saved.orElse(request.getContextPath() + "/");
    }

    /** Returns where the second factor is asked for. The session stays anonymous, so nothing else opens to it. */
    static String waitForFactor(Vouched halfway, HttpServletRequest request) {
        request.getSession().setAttribute(HALFWAY, halfway);
        request.changeSessionId();
        return request.getContextPath() + "/" + SECOND_FACTOR;
    }

    public static Optional<Vouched> halfway() {
        return Optional.ofNullable(
                (Vouched) VaadinServletRequest.getCurrent().getSession().getAttribute(HALFWAY));
    }
}
