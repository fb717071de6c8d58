package at.tarifblick.ui.web;

import at.tarifblick.storage.Turns;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Gives each kind of request its own share of the server's threads, so that none can starve another. The shares add up to
 * less than {@code server.tomcat.threads.max}. A request beyond its share is turned away at once.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 11)
class Lanes extends OncePerRequestFilter {
    private record Lane(Pattern requests, Turns threads) {
        Lane(String requests, int threads) {
            this(Pattern.compile(requests, Pattern.DOTALL), new Turns(threads, Duration.ZERO));
        }
    }

    private final List<Lane> lanes = List.of(
            new Lane("POST /api/v1/(usage|customers)|POST /VAADIN/dynamic/.*", 250),
            new Lane("POST /api/v1/(bill-runs|backups|bank-statements|direct-debits)", 4),
            new Lane("POST /api/v1/subscriptions/[^/]+/authorisations", 150),
            new Lane("GET /actuator/.*", 25),
            new Lane("POST /sign-in", 50),
            new Lane("GET /download/.*|\\w+ /api/.*", 100),
            new Lane(".*", 300));

    private final Duration patience;

    Lanes(@Value("${server.tomcat.connection-timeout}") Duration patience) {
        this.patience = patience;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        var line = request.getMethod() + " " + request.getServletPath();
        var lane = lanes.stream()
                .filter(each -> each.requests().matcher(line).matches())
                .findFirst()
                .orElseThrow();
        var turn = lane.threads().take();
        try (turn) {
            chain.doFilter(new PacedRequest(request, patience), response);
        }
    }
}
