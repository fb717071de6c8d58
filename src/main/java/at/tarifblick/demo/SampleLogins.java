package at.tarifblick.demo;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.identity.SignUp;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.signin.SignInHints;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;

/** The sign-in screen's card with the demo's logins. */
final class SampleLogins implements SignInHints {
    @Override
    public Component draw() {
        var newcomer = Story.WITHOUT_PASSWORD;
        var firstSignIn = Row.of(newcomer.email())
                .icon("account")
                .note(t("demo.story.without-password", newcomer.number()))
                .leadingTo(SignUp.PATH);
        var logins = Demo.logins(Viewer.texts()).entrySet().stream()
                .map(login -> Row.of(login.getKey()).note(login.getValue()).opening(() -> signIn(login.getKey())));
        var card = Blocks.card(
                t("demo.logins"),
                Row.list(InboxScreen.link(), firstSignIn),
                Blocks.paragraph(t("demo.password", Demo.PASSWORD)),
                Row.list(logins));
        card.addClassName("logins");
        return card;
    }

    private static void signIn(String login) {
        UI.getCurrent()
                .getPage()
                .executeJs(
                        "const form = document.querySelector('form'); form.username.value = $0; form.password.value = $1; form.submit()",
                        login,
                        Demo.PASSWORD);
    }
}
