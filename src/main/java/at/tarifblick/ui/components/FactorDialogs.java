package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.documents.QrCode;
import at.tarifblick.identity.OwnFactors;
import at.tarifblick.identity.Vouched;
import at.tarifblick.identity.factors.Authenticators;
import com.vaadin.flow.component.html.Image;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Sets up a passkey or an authenticator app, under Account or on the way in. The recovery codes are shown before it goes on. */
public record FactorDialogs(OwnFactors factors, Vouched vouched, Consumer<OwnFactors.Added> done) {
    public void passkey(String name) {
        var challenge = factors.challengeFor(vouched);
        PasskeyPrompt.show(challenge, answer -> finish(factors.addPasskey(vouched, challenge, answer, name)));
    }

    public void app() {
        var secret = Authenticators.newSecret();
        var picture = new Image(
                "data:image/png;base64,"
                        + Base64.getEncoder().encodeToString(QrCode.png(factors.appLink(vouched, secret))),
                t("account.app-code"));
        picture.setClassName("qr");
        var code = Fields.code(t("sign-in.code"));
        var added = new AtomicReference<OwnFactors.Added>();
        new Confirmation(
                        t("account.app-add"),
                        Blocks.paragraph(t("account.app-text")),
                        picture,
                        Blocks.span("secret", secret.replaceAll("(.{4})(?=.)", "$1 ")),
                        code)
                .askAnyone(
                        t("common.save"),
                        () -> added.set(factors.addApp(vouched, secret, code.getValue())),
                        () -> finish(requireNonNull(added.get())));
    }

    public static void showCodes(List<String> codes, Runnable closed) {
        Confirmation.showOnce(t("account.recovery"), t("account.recovery-text"), String.join("\n", codes), closed);
    }

    private void finish(OwnFactors.Added added) {
        if (added.recoveryCodes().isEmpty()) {
            done.accept(added);
        } else {
            showCodes(added.recoveryCodes(), () -> done.accept(added));
        }
    }
}
