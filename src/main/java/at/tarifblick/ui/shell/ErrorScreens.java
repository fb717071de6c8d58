package at.tarifblick.ui.shell;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Unavailable;
import at.tarifblick.identity.SignedIn;
import at.tarifblick.storage.Outage;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.signin.WholeAccountScreen;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.servlet.http.HttpServletResponse;

/** What is shown in place of a screen. What does not exist and what is another's look the same. */
public final class ErrorScreens {
    private ErrorScreens() {}

    abstract static class Base extends Div implements HasDynamicTitle {
        private String title = "";

        int show(String key, String text, int status) {
            title = t("error." + key + ".title");
            setClassName("card");
            Blocks.replace(
                    this,
                    new H1(title),
                    Blocks.paragraph(text),
                    Blocks.div("actions", Blocks.linkButton(t("error.home"), "./")));
            return status;
        }

        int showNotFound() {
            return show("not-found", t("error.not-found.text"), HttpServletResponse.SC_NOT_FOUND);
        }

        @Override
        public String getPageTitle() {
            return title;
        }
    }

    @AnonymousAllowed
    @ParentLayout(PublicFrame.class)
    public static class NotFound extends Base implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
            return showNotFound();
        }
    }

    @AnonymousAllowed
    @ParentLayout(PublicFrame.class)
    public static class NotYours extends Base implements HasErrorParameter<Unavailable> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Unavailable> error) {
            if (Viewer.session().filter(SignedIn::isByCode).isPresent()) {
                int status = show("whole-account", t("error.whole-account.text"), HttpServletResponse.SC_NOT_FOUND);
                addComponentAtIndex(
                        2,
                        Blocks.div(
                                "actions",
                                Blocks.primaryLink(
                                        t("sign-in.whole"),
                                        WholeAccountScreen.leadingBackTo(
                                                event.getLocation().getPath()))));
                return status;
            }
            return Viewer.session().isPresent() && !Viewer.decides()
                    ? show("not-found", t("error.whole-account.holder-only"), HttpServletResponse.SC_NOT_FOUND)
                    : showNotFound();
        }
    }

    @AnonymousAllowed
    @ParentLayout(PublicFrame.class)
    public static class Failed extends Base implements HasErrorParameter<Exception> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
            boolean outage = Outage.caused(error.getException());
            return show(
                    outage ? "outage" : "failed",
                    Failures.explain(error.getException()),
                    outage ? HttpServletResponse.SC_SERVICE_UNAVAILABLE : HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        }
    }
}
