package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.identity.factors.Passkeys;
import com.vaadin.flow.component.UI;
import java.util.function.Consumer;

/** Has the browser make or use a passkey. */
public final class PasskeyPrompt {
    private PasskeyPrompt() {}

    /** A refusal, the browser's or ours, is shown as a toast. */
    public static void show(Passkeys.Challenge challenge, Consumer<String> answered) {
        UI.getCurrent()
                .getPage()
                .executeJs(
                        "return import(new URL('scripts/passkey.js', document.baseURI)).then(script => script.answer($0))",
                        challenge.json())
                .then(
                        String.class,
                        answer -> {
                            try {
                                answered.accept(answer);
                            } catch (Refused refused) {
                                Blocks.toast(t(refused.cause()));
                            }
                        },
                        failure -> Blocks.toast(t("account.passkey-cancelled")));
    }
}
