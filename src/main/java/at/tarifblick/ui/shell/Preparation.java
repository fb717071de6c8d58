package at.tarifblick.ui.shell;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.storage.Outage;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.wording.Texts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Gives every session its one error handler, and every page its language. */
@Component
class Preparation implements VaadinServiceInitListener {
    private static final Logger LOG = LoggerFactory.getLogger(Preparation.class);

    private final LanguageChoice languages;

    Preparation(LanguageChoice languages) {
        this.languages = languages;
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        var service = event.getSource();
        service.addSessionInitListener(
                started -> started.getSession().setErrorHandler(error -> report(error.getThrowable())));
        service.addUIInitListener(started -> prepare(started.getUI()));
        // After the session has ended, a page reloads by itself, which leads to the sign-in.
        service.setSystemMessagesProvider(asked -> {
            var messages = new CustomizedSystemMessages();
            messages.setInternalErrorNotificationEnabled(false);
            return messages;
        });
    }

    private void prepare(UI ui) {
        var texts = Texts.in(languages.current());
        ui.setLocale(texts.locale());
        ui.getPage()
                .executeJs("document.documentElement.lang = $0", texts.locale().toLanguageTag());
        ui.getReconnectDialogConfiguration().setDialogText(texts.get("error.reconnecting"));
        ui.getReconnectDialogConfiguration().setDialogTextGaveUp(texts.get("error.offline"));
    }

    private static void report(Throwable failure) {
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
        if (Outage.caused(failure)) {
            return t("error.outage.text");
        }
        LOG.error("A screen failed", failure);
        return t("error.failed.text");
    }
}
