package at.tarifblick.ui.web;

import at.tarifblick.api.ProblemResponse;
import at.tarifblick.storage.Outage;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Answers what nothing else has: an outage with 503 and a calm page, and any failure of the API with a problem document. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class FailureFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(FailureFilter.class);

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            boolean outage = Outage.caused(failure);
            boolean api = request.getServletPath().startsWith("/api/");
            if (response.isCommitted() || !(outage || api)) {
                throw failure;
            }
            response.reset();
            if (outage) {
                LOG.warn("The database cannot be reached");
                answerOutage(response, api);
            } else {
                LOG.error("A request of the API failed", failure);
                ProblemResponse.send(
                        response, HttpStatus.INTERNAL_SERVER_ERROR, "The request failed. Sending it again is safe.");
            }
        }
    }

    private static void answerOutage(HttpServletResponse response, boolean api) throws IOException {
        response.setHeader(HttpHeaders.RETRY_AFTER, "15");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (api) {
            ProblemResponse.send(
                    response,
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The database cannot be reached. Sending the request again later is safe.");
        } else {
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            response.setContentType("text/html;charset=UTF-8");
            response.getOutputStream().write(new ClassPathResource("static/error/5xx.html").getContentAsByteArray());
        }
    }
}
