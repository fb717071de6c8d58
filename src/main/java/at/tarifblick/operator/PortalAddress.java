package at.tarifblick.operator;

import java.util.Locale;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Makes links to the portal. They never come from a request's Host header, which a stranger can choose. */
@Component
public class PortalAddress {
    private final Operator operator;
    private final Environment environment;

    PortalAddress(Operator operator, Environment environment) {
        this.operator = operator;
        this.environment = environment;
    }

    public String of(String path) {
        var base = operator.url().isEmpty()
                ? "http://localhost:" + environment.getProperty("local.server.port")
                : operator.url();
        return base + "/" + path;
    }

    /** As a browser names it. */
    public String origin() {
        return of("").replaceFirst("^(\\w+://[^/]+).*", "$1").toLowerCase(Locale.ROOT);
    }
}
