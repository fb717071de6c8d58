package at.tarifblick.ui.signin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.identity.SignIn;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.PasskeyPrompt;
import at.tarifblick.ui.web.Entrance;
import com.vaadin.flow.component.Component;

/** Signs in with one tap, or shows the second factor. */
final class PasskeyButton {
    private PasskeyButton() {}

    static Component of(SignIn signIn, Entrance entrance) {
        return Blocks.button(t("sign-in.passkey"), () -> {
            var challenge = signIn.passkeyChallenge();
            PasskeyPrompt.show(
                    challenge, answer -> entrance.enter(signIn.withPasskey(challenge, answer, Entrance.halfway())));
        });
    }
}
