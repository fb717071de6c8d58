package at.tarifblick.ui.overview;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Subscription;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LanguageChoice;
import at.tarifblick.ui.shell.Lines;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.ElementUtil;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Puts a subscriber's figures into the page itself. On a slow line they are there seconds before the scripts, whose screen then takes their place. */
@SpringComponent
class EarlyGlance implements VaadinServiceInitListener {
    private static final Pattern OVERVIEW = Pattern.compile("/|/line/(\\d{1,18})(/all)?");

    private final Lines lines;

    private final LanguageChoice languages;

    EarlyGlance(Lines lines, LanguageChoice languages) {
        this.lines = lines;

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
            boolean ofAll = Viewer.decides() && (path.group(1) == null || path.group(2) != null);
            var language = languages.shown();
            var early = Viewer.reading(language, () -> figures(line, ofAll));
            early.getElement().setAttribute("lang", language.code());
            page.getDocument().body().prependChild(ElementUtil.toJsoup(page.getDocument(), early.getElement()));
            page.getVaadinResponse().setHeader("Cache-Control", "no-store");
        } catch (Unavailable | Refused nothingToShow) {
            // The screen says why.
        }
    }

    private Div figures(Subscription line, boolean ofAllLines) {
        var running = lines.months().running();
        var all = ofAllLines ? AllLinesScreen.statusesBeside(lines, line) : List.<MonthStatus>of();
        if (all.size() > 1) {
            return Blocks.div("early", AllLinesScreen.total(running, all));
        }
        var status = lines.months().status(line, line.nearestMonth(running));
        return Blocks.div(
                "early",
                Blocks.div(
                        "pair",
                        MetersCard.of(status),
                        Row.list(MonthCosts.total(status).plain())));
    }
}
