package at.tarifblick.ui.shell;

import at.tarifblick.wording.Texts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.springframework.stereotype.Component;

/** Gives every session its one error handler, and every page its language. */
@Component
class Preparation implements VaadinServiceInitListener {

    private final LanguageChoice languages;

    Preparation(LanguageChoice languages) {
        this.languages = languages;
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        var service = event.getSource();
        service.addSessionInitListener(
                started -> started.getSession().setErrorHandler(error -> Failures.report(error.getThrowable())));
        service.addUIInitListener(started -> prepare(started.getUI()));
        // After the session has ended, a page reloads by itself, which leads to the sign-in.
        service.setSystemMessagesProvider(asked -> {
            var messages = new CustomizedSystemMessages();
            messages.setInternalErrorNotificationEnabled(false);
            var texts = Texts.in(LanguageChoice.ofBrowser(asked.getRequest()));
            messages.setCookiesDisabledCaption(texts.get("error.no-cookie.title"));
            messages.setCookiesDisabledMessage(texts.get("error.no-cookie.text"));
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
}
