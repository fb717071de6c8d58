package at.tarifblick.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/** Answers 400 to a NUL in any text of a query or a JSON body. PostgreSQL can neither store one nor look for it. */
@Component
class NulCheck implements WebMvcConfigurer, HandlerInterceptor {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/api/**", "/download/**");
    }

    /** Reads the query as it was sent, as asking for the parameters could use up a file in the body. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        for (var parameter : requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            if (parameter.contains("%00")) {
                throw refusal("The parameter " + parameter.split("=", 2)[0]);
            }
        }
        return true;
    }

    static void inspect(byte[] body) {
        try (var json = JsonMapper.shared().createParser(body)) {
            var field = "The body";
            for (var token = json.nextToken(); token != null; token = json.nextToken()) {
                boolean isName = token == JsonToken.PROPERTY_NAME;
                if ((isName || token == JsonToken.VALUE_STRING)
                        && json.getString().indexOf('\0') >= 0) {
                    throw refusal(isName ? "The name of a field" : field);
                }
                field = isName ? "The field " + json.getString() : field;
            }
        } catch (JacksonException notJson) {
            // The route says what it expected instead.
        }
    }

    private static ResponseStatusException refusal(String place) {
        return Arguments.bad(place + " has a NUL character (U+0000). Send it without.");
    }
}
