package at.tarifblick.ui.web;

import at.tarifblick.api.ProblemResponse;
import at.tarifblick.storage.Outage;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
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

/** Answers what nothing else has: an outage with a calm page, and any failure of the API with a problem document. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class FailureFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(FailureFilter.class);

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean api = request.getServletPath().startsWith("/api/")
                || request.getRequestURI().startsWith("/api/");
        try {
            chain.doFilter(request, api ? ProblemResponse.insteadOfErrorPages(response) : response);
        } catch (ServletException | RuntimeException failure) {
            var outage = Outage.behind(failure);
            if (response.isCommitted() || !(outage.isPresent() || api)) {
                throw failure;
            }
            response.reset();
            if (outage.isPresent()) {
                answer(outage.get(), response, api);
            } else {
                LOG.error("A request of the API failed", failure);
                ProblemResponse.send(
                        response, HttpStatus.INTERNAL_SERVER_ERROR, "The request failed. Sending it again is safe.");
            }
        }
    }

    private static void answer(Outage outage, HttpServletResponse response, boolean api) throws IOException {
        if (outage == Outage.DATABASE_AWAY) {
            LOG.warn("The database cannot be reached");
        }
        response.setHeader(HttpHeaders.RETRY_AFTER, "15");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (api) {
            ProblemResponse.send(
                    response,
                    outage == Outage.NO_ROOM ? HttpStatus.INSUFFICIENT_STORAGE : HttpStatus.SERVICE_UNAVAILABLE,
                    Texts.in(Language.ENGLISH).of("outage.api", outage));
        } else {
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            response.setContentType("text/html;charset=UTF-8");
            response.getOutputStream().write(new ClassPathResource("static/error/5xx.html").getContentAsByteArray());
        }
    }
}
