package at.tarifblick.ui.signin;

import com.vaadin.flow.component.Component;

/** What the sign-in screen shows below its form. Only the demo has any. */
public interface SignInHints {
    Component draw();
}
