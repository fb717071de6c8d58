package at.tarifblick.api;

import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Answers with a problem document where the server itself turns a request away, such as for a malformed address. */
@Component
class EarlyProblems implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    @Override
    public void customize(TomcatServletWebServerFactory server) {
        server.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new Valve()));
    }

    private static final class Valve extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            // An address that cannot be parsed is not known, and no browser sends one.
            boolean api =
                    request.getRequestURI() == null || request.getRequestURI().startsWith("/api/");
            if (api
                    && response.getStatus() >= 400
                    && response.getContentWritten() == 0
                    && response.setErrorReported()) {
                try {
                    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
                    var out = response.getReporter();
                    if (out != null) {
                        out.write(ProblemResponse.text(
                                HttpStatus.valueOf(response.getStatus()), ProblemResponse.MALFORMED));
                        response.finishResponse();
                    }
                } catch (IOException senderGone) {
                    // Nobody is left to tell.
                }
            }
        }
    }
}
