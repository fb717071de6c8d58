package at.tarifblick.ui.web;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Ends sessions whose user has done nothing for a while. An open page keeps asking for news, so requests do not count. */
@Component
public class IdleSessions {
    private static final String LAST_ACTIVITY = "last activity";

    private final Clock clock;
    private final Duration timeout;

    IdleSessions(Clock clock, @Value("${server.servlet.session.timeout}") Duration timeout) {
        this.clock = clock;
        this.timeout = timeout;
    }

    public void touch(HttpServletRequest request) {
        request.getSession().setAttribute(LAST_ACTIVITY, clock.instant());
    }

    boolean isIdle(HttpServletRequest request) {
        if (request.getSession().getAttribute(LAST_ACTIVITY) instanceof Instant last) {
            return last.plus(timeout).isBefore(clock.instant());
        }
        touch(request);
        return false;
    }
}
