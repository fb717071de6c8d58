package at.tarifblick.ui.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;

/** Names a browser and its system, as far as its owner needs to know them again. */
final class Devices {
    /** Each with its name. Browsers claim to be those after them too. */
    private static final List<String> BROWSERS = List.of(
            "Edg=Edge",
            "SamsungBrowser=Samsung Internet",
            "OPR=Opera",
            "Firefox=Firefox",
            "FxiOS=Firefox",
            "CriOS=Chrome",
            "Chrome=Chrome",
            "Safari=Safari");

    private static final List<String> SYSTEMS = List.of(
            "iPhone=iPhone",
            "iPad=iPad",
            "Android=Android",
            "Windows=Windows",
            "Mac OS=macOS",
            "CrOS=ChromeOS",
            "Linux=Linux");

    private Devices() {}

    static String of(HttpServletRequest request) {
        var agent = requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), "");
        return Stream.of(BROWSERS, SYSTEMS)
                .flatMap(names -> names.stream()
                        .map(name -> name.split("=", 2))
                        .filter(name -> agent.contains(name[0]))
                        .limit(1)
                        .map(name -> name[1]))
                .collect(Collectors.joining(", "));
    }
}
