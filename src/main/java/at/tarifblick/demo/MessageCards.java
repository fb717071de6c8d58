package at.tarifblick.demo;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Catcher.CaughtMail;
import at.tarifblick.outbox.Catcher.CaughtSms;
import at.tarifblick.outbox.Enclosures.Enclosure;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.IFrame;
import com.vaadin.flow.component.html.IFrame.SandboxType;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.jsoup.Jsoup;

/** Shows a caught mail or SMS as its reader would see it. */
final class MessageCards {
    private final PortalAddress portal;

    MessageCards(PortalAddress portal) {
        this.portal = portal;
    }

    Component of(Inbox.Entry entry) {
        return switch (entry) {
            case Inbox.MailEntry caught -> of(caught.mail());
            case Inbox.SmsEntry caught -> of(caught.sms());
        };
    }

    private Component of(CaughtSms sms) {
        var address = withPort(sms.link());
        var link = Blocks.link(address, address);
        link.setRouterIgnore(true);
        return Blocks.card(
                sms.title(),
                Blocks.quiet(t("demo.inbox.to", sms.to(), sms.written())),
                Blocks.span("demo-text", sms.text()),
                link);
    }

    private Component of(CaughtMail mail) {
        var card = Blocks.card(mail.subject(), Blocks.quiet(t("demo.inbox.to", mail.to(), mail.written())));
        mail.enclosure().ifPresent(enclosure -> card.add(Blocks.div("actions", download(enclosure))));
        var text = Blocks.span("demo-text", withPort(mail.text()));
        if (mail.html().isEmpty()) {
            card.add(text);
        } else {
            card.add(frame(mail), Blocks.details(t("demo.inbox.plain"), text));
        }
        return card;
    }

    /** No script runs in it and no form is sent. It has the page's origin only so that the page can measure it. */
    private IFrame frame(CaughtMail mail) {
        var document = Jsoup.parse(withPort(mail.html()));
        document.outputSettings().prettyPrint(false);
        document.select("a").attr("target", "_top");
        var frame = new IFrame();
        frame.setSandbox(SandboxType.ALLOW_SAME_ORIGIN, SandboxType.ALLOW_TOP_NAVIGATION_BY_USER_ACTIVATION);
        frame.setTitle(mail.subject());
        frame.setSrcdoc(document.outerHtml());
        frame.getElement().executeJs("""
                const fit = () => this.style.height = `${this.contentDocument?.body?.offsetHeight}px`;
                this.addEventListener('load', fit);
                new ResizeObserver(() => requestAnimationFrame(fit)).observe(this)""");
        return frame;
    }

    private static Anchor download(Supplier<Optional<Enclosure>> enclosure) {
        var link = new Anchor(
                DownloadHandler.fromInputStream(request -> enclosure
                        .get()
                        .map(file -> new DownloadResponse(
                                new ByteArrayInputStream(file.content()),
                                file.fileName(),
                                file.contentType(),
                                file.content().length))
                        .orElseGet(() -> DownloadResponse.error(HttpServletResponse.SC_NOT_FOUND))),
                t("demo.inbox.attachment"));
        link.setClassName("button");
        link.addComponentAsFirst(Blocks.icon("download"));
        return link;
    }

    /** The samples' messages are written before the server has its port. */
    private String withPort(String text) {
        return text.replaceAll("http://localhost:\\w+/", portal.of(""));
    }
}
