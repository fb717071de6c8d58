package at.tarifblick.ui.shell;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.operator.Operator;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Footer;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import java.util.Map;
import java.util.stream.Stream;

/** The operator's name, logo and legal links. */
final class Brand {
    private Brand() {}

    static Anchor mark(Operator operator) {
        var home = new Anchor("./");
        home.setClassName("brand");
        home.add(
                operator.logo() == null ? Blocks.icon("mark") : new Image("brand/logo", ""), new Span(operator.name()));
        return home;
    }

    static Footer footer(Operator operator) {
        var footer = new Footer();
        footer.setClassName("legal");
        if (!operator.hotline().isEmpty()) {
            footer.add(outside(
                    t("common.hotline", operator.hotline()),
                    "tel:" + operator.hotline().replaceAll("[^+\\d]", "")));
        }
        Stream.of(
                        Map.entry("imprint", operator.imprintUrl()),
                        Map.entry("privacy", operator.privacyUrl()),
                        Map.entry("accessibility", operator.accessibilityUrl()))
                .filter(link -> !link.getValue().isEmpty())
                .forEach(link -> footer.add(outside(t("common." + link.getKey()), link.getValue())));
        return footer;
    }

    private static Anchor outside(String text, String href) {
        var link = Blocks.link(text, href);
        link.setRouterIgnore(true);
        return link;
    }
}
