package at.tarifblick.ui.web;

import at.tarifblick.identity.OpenSessions;
import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.SignUp;
import at.tarifblick.identity.SignedIn;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.web.filter.OncePerRequestFilter;

/** Ends a session that is idle or too old, that its owner has ended, or whose account was disabled or got a new password. It asks the database, so this holds on every node. */
final class SessionGuard extends OncePerRequestFilter {
    private final OpenSessions sessions;
    private final SignIn signIn;
    private final SignUp signUp;
    private final IdleSessions idleSessions;
    private final SecurityContextHolderStrategy contexts;

    SessionGuard(
            SignIn signIn,
            IdleSessions idleSessions,
            SecurityContextHolderStrategy contexts,
            OpenSessions sessions,
            SignUp signUp) {
        this.signUp = signUp;
        this.sessions = sessions;
        this.contexts = contexts;
        this.signIn = signIn;
        this.idleSessions = idleSessions;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getServletPath().matches("/(VAADIN/build|styles|scripts|webjars|brand)/.*");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        var authentication = contexts.getContext().getAuthentication();
        if (authentication != null && authentication.getPrincipal() instanceof SignedIn session) {
            causeToEnd(session, request).ifPresent(cause -> {
                contexts.clearContext();
                cause.end(request);
            });
        }
        chain.doFilter(request, response);
    }

    private Optional<SessionEnd> causeToEnd(SignedIn session, HttpServletRequest request) {
        if (idleSessions.isIdle(request)) {
            return Optional.of(SessionEnd.IDLE);
        }
        if (sessions.hasExpired(session)) {
            return Optional.of(SessionEnd.EXPIRED);
        }
        return signIn.isStillValid(session)
                        && sessions.goesOn(session, () -> Devices.of(request), request.getRemoteAddr())
                ? Optional.empty()
                : Optional.of(signUp.wasShutOut(session) ? SessionEnd.SIM_LOCKED : SessionEnd.REVOKED);
    }
}
