package at.tarifblick.ui.web;

import at.tarifblick.operator.PortalAddress;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a sign-in that a page of another site has posted. A post that names no origin comes from no page, and passes. */
final class OwnOrigin extends OncePerRequestFilter {
    private final PortalAddress portal;

    OwnOrigin(PortalAddress portal) {
        this.portal = portal;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST") || !request.getServletPath().equals("/sign-in");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        var origin = request.getHeader(HttpHeaders.ORIGIN);
        // A proxy may have changed the host, but no page can set Sec-Fetch-Site.
        if (origin == null
                || origin.equalsIgnoreCase(portal.origin())
                || origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST))
                || "same-origin".equals(request.getHeader("Sec-Fetch-Site"))) {
            chain.doFilter(request, response);
        } else {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }
}
