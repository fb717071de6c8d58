package at.tarifblick.ui.web;

import at.tarifblick.identity.SignIn;
import at.tarifblick.identity.SignedIn;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.web.filter.OncePerRequestFilter;

/** Ends a session that is idle, or whose account was disabled or got a new password. It asks the database, so this holds on every node. */
final class SessionGuard extends OncePerRequestFilter {
    private final SignIn signIn;
    private final IdleSessions idleSessions;
    private final SecurityContextHolderStrategy contexts;

    SessionGuard(SignIn signIn, IdleSessions idleSessions, SecurityContextHolderStrategy contexts) {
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
            boolean idle = idleSessions.isIdle(request);
            if (idle || !signIn.isStillValid(session)) {
                contexts.clearContext();
                (idle ? SessionEnd.IDLE : SessionEnd.REVOKED).end(request);
            }
        }
        chain.doFilter(request, response);
    }
}
