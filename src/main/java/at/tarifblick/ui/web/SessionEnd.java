package at.tarifblick.ui.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;

/** Why the portal ended a session. The session that follows keeps it for the sign-in screen. */
public enum SessionEnd {
    IDLE,
    EXPIRED,
    REVOKED,
    /** Its login was made by a code to a SIM that is now locked. */
    SIM_LOCKED;

    private static final String ATTRIBUTE = "session end";

    void end(HttpServletRequest request) {
        request.getSession().invalidate();
        request.getSession().setAttribute(ATTRIBUTE, this);
    }

    public static Optional<SessionEnd> before(HttpServletRequest request) {
        return Optional.ofNullable((SessionEnd) request.getSession().getAttribute(ATTRIBUTE));
    }
}
