package at.tarifblick.ui.web;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.SignedIn;
import at.tarifblick.identity.Vouched;
import at.tarifblick.storage.Columns;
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
    /** Where a login that was made by code becomes one for the whole account. */
    public static final String WHOLE_ACCOUNT = "account/whole";

    public static final int LONGEST_LOGIN = 200;
    private static final String HALFWAY = "halfway";
    private static final String TYPED_LOGIN = "typed login";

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

    /** From a screen, to the given address of the portal. */
    public void enter(SignedIn session, String path) {
        enter(session, VaadinServletRequest.getCurrent(), VaadinServletResponse.getCurrent());
        UI.getCurrent().getPage().setLocation(path);
    }

    /** From the screen that has set a new password. */
    public void goOn(SignIn.Result result) {
        var request = VaadinServletRequest.getCurrent();
        var address = switch (result) {
            case SignIn.Result.Granted(var session) -> enter(session, request, VaadinServletResponse.getCurrent());
            case SignIn.Result.Halfway(var vouched) -> waitForFactor(vouched, request);
            case SignIn.Result.Declined declined -> "sign-in?password-set";
        };
        UI.getCurrent().getPage().setLocation(address);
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

    /** Returns the sign-in screen with a flag. The login waits in the session, so that it is in no address. */
    static String tryAgain(String flag, HttpServletRequest request) {
        var login = requireNonNullElse(request.getParameter("username"), "");
        request.getSession().setAttribute(TYPED_LOGIN, Columns.fitted(login, LONGEST_LOGIN));
        return request.getContextPath() + "/sign-in?" + flag;
    }

    /** The login of the attempt that has just failed. It is given once. */
    public static Optional<String> takeTypedLogin() {
        var session = VaadinServletRequest.getCurrent().getSession();
        var login = Optional.ofNullable((String) session.getAttribute(TYPED_LOGIN));
        session.removeAttribute(TYPED_LOGIN);
        return login;
    }

    /** Whether the browser was on its way to this address when it was asked to sign in. */
    public static boolean leadsTo(String path) {
        var request = VaadinServletRequest.getCurrent();
        return Optional.ofNullable(
                        new HttpSessionRequestCache().getRequest(request, VaadinServletResponse.getCurrent()))
                .map(saved ->
                        saved.getRedirectUrl().replaceFirst("^\\w+://[^/]*", "").replaceFirst("\\?.*", ""))
                .filter((request.getContextPath() + "/" + path)::equals)
                .isPresent();
    }
}
