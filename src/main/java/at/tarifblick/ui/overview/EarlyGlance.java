package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.advice.Forecasts;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.LanguageChoice;
import at.tarifblick.ui.shell.Lines;
import com.vaadin.flow.dom.ElementUtil;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.HashSet;
import java.util.Objects;
import java.util.regex.Pattern;

/** Puts a subscriber's figures into the page itself. On a slow line they are there seconds before the scripts, whose screen then takes their place. */
@SpringComponent
class EarlyGlance implements VaadinServiceInitListener {
    private static final Pattern OVERVIEW = Pattern.compile("/|/line/(\\d{1,18})");

    private final Lines lines;
    private final Forecasts forecasts;
    private final LanguageChoice languages;

    EarlyGlance(Lines lines, Forecasts forecasts, LanguageChoice languages) {
        this.lines = lines;
        this.forecasts = forecasts;
        this.languages = languages;
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(this::fill);
    }

    private void fill(IndexHtmlResponse page) {
        var request = page.getVaadinRequest();
        var path = OVERVIEW.matcher(Objects.requireNonNullElse(request.getPathInfo(), "/"));
        if (!path.matches()
                || request.getParameter("month") != null
                || Viewer.session().isEmpty()
                || Viewer.actor().isStaff()) {
            return;
        }
        try {
            var line = path.group(1) == null
                    ? lines.firstOf(Viewer.actor())
                    : lines.subscriptions().get(Viewer.actor(), Long.parseLong(path.group(1)));
            var status =
                    lines.months().status(line, line.nearestMonth(lines.months().running()));
            var forecast = forecasts.of(status, lines.months().records(status));
            var language = languages.shown();
            var early = Viewer.reading(
                    language,
                    () -> Blocks.div(
                            "early",
                            Blocks.span("early-title", t("nav.overview")),
                            Glance.of(status, forecast, new HashSet<>())));
            early.getElement().setAttribute("lang", language.code());
            page.getDocument().body().prependChild(ElementUtil.toJsoup(page.getDocument(), early.getElement()));
            page.getVaadinResponse().setHeader("Cache-Control", "no-store");
        } catch (Unavailable | Refused nothingToShow) {
            // The screen says why.
        }
    }
}
