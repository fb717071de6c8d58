package at.tarifblick.ui.shell;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.storage.Outage;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.UI;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one place where a screen's failure is put into words. */
final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private Failures() {}

    static void report(Throwable failure) {
        var message = explain(failure);
        if (UI.getCurrent() != null) {
            Blocks.toast(message);
        }
    }

    /** In words for the viewer. What no rule explains is logged. */
    static String explain(Throwable failure) {
        if (failure instanceof Refused refused) {
            return t(refused.cause());
        }
        if (failure instanceof Unavailable) {
            return t("error.not-found.text");
        }
        var outage = Outage.behind(failure);
        if (outage.isPresent()) {
            return t("outage.page", outage.get());
        }
        LOG.error("A screen failed", failure);
        return t("error.failed.text");
    }
}
