package at.tarifblick.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** A problem document from a filter, where Spring MVC does not write it. */
public final class ProblemResponse {
    static final String MALFORMED = "The request's address, method or headers cannot be taken.";

    private ProblemResponse() {}

    public static void send(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(text(status, detail).getBytes(UTF_8));
    }

    /** The same response, whose errors become problem documents instead of the server's error page. */
    public static HttpServletResponse insteadOfErrorPages(HttpServletResponse response) {
        return new HttpServletResponseWrapper(response) {
            @Override
            public void sendError(int status) throws IOException {
                sendError(status, "");
            }

            @Override
            public void sendError(int status, @Nullable String message) throws IOException {
                resetBuffer();
                send(
                        this,
                        HttpStatus.valueOf(status),
                        status == SC_BAD_REQUEST
                                ? MALFORMED
                                : HttpStatus.valueOf(status).getReasonPhrase() + ".");
                flushBuffer();
            }
        };
    }

    static String text(HttpStatus status, String detail) {
        return JsonMapper.shared()
                .createObjectNode()
                .put("title", status.getReasonPhrase())
                .put("status", status.value())
                .put("detail", detail)
                .toString();
    }
}
