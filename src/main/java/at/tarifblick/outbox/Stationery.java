package at.tarifblick.outbox;

import at.tarifblick.operator.Operator;
import at.tarifblick.wording.Texts;
import java.util.Optional;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.springframework.stereotype.Component;

/**
 * Sets a mail's text as HTML in the operator's brand. Whatever is put in stays text. Tables and inline styles are what
 * all mail programs understand; only the dark scheme needs a stylesheet.
 */
@Component
class Stationery {
    /** The Content-ID under which the logo travels in the mail. */
    static final String LOGO = "logo@tarifblick";

    private static final String PAPER = "#ffffff";
    private static final String DARK_PAPER = "#1a2228";
    private static final String FONT = "font-family:-apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif;"
            + "overflow-wrap:anywhere;word-break:break-word;";

    private final Operator operator;
    private final Optional<Enclosures.Enclosure> logo;
    private final String accent;
    private final String darkScheme;

    Stationery(Operator operator) {
        this.operator = operator;
        logo = operator.logoImage()
                .map(image -> image.length > 0 && image[0] == (byte) 0xff
                        ? new Enclosures.Enclosure("logo.jpg", "image/jpeg", image)
                        : new Enclosures.Enclosure("logo.png", "image/png", image));
        var brand = Shade.of(operator.accent());
        accent = brand.readableOn(Shade.of(PAPER)).hex();
        darkScheme =
                """
                @media (prefers-color-scheme: dark) {
                  .ground { background: #0f1519 !important }
                  .paper { background: %1$s !important; border-color: %2$s !important; color: #e9eef1 !important }
                  .accent { color: %2$s !important }
                  .quiet { color: #a3b1bb !important }
                  .button { background: %2$s !important; color: %1$s !important }
                }""".formatted(DARK_PAPER, brand.readableOn(Shade.of(DARK_PAPER)).hex());
    }

    Optional<Enclosures.Enclosure> logo() {
        return logo;
    }

    /** Absent for a mail that an earlier release wrote, as nothing says which of its lines are ours. */
    Optional<String> html(OutboxMessage.New mail) {
        return MailLayout.read(mail.layout()).map(layout -> html(mail.subject(), mail.body(), layout));
    }

    private String html(String subject, String text, MailLayout layout) {
        var document = blank(subject, layout);
        var ground = add(table(document.body(), "width:100%").appendElement("tr"), "td", "ground", "padding:20px 12px")
                .attr("align", "center")
                .attr("bgcolor", "#f3f5f6");
        var column = table(ground, "width:100%;max-width:560px;table-layout:fixed;text-align:left");
        brand(add(column.appendElement("tr"), "td", "", FONT + "padding:0 20px 16px"));
        var paper = add(
                column.appendElement("tr"),
                "td",
                "paper",
                FONT + "padding:24px 20px 8px;border-radius:12px;font-size:16px;line-height:1.5;color:#17222a;"
                        + "background:%s;border-top:4px solid %s".formatted(PAPER, accent));
        add(paper, "h1", "", "margin:0 0 16px;font-size:22px;line-height:1.25").text(subject);
        write(paper, text, layout);
        footer(
                add(
                        column.appendElement("tr"),
                        "td",
                        "quiet",
                        FONT + "padding:16px 20px 0;font-size:13px;line-height:24px;color:#53616c"),
                Texts.in(layout.language()));
        return document.outerHtml();
    }

    private Document blank(String subject, MailLayout layout) {
        var document = Document.createShell("");
        document.outputSettings().prettyPrint(false);
        document.child(0).attr("lang", layout.language().locale().toLanguageTag());
        document.prependChild(new DocumentType("html", "", ""));
        var head = document.head();
        head.appendElement("meta").attr("charset", "utf-8");
        head.appendElement("meta").attr("name", "viewport").attr("content", "width=device-width, initial-scale=1");
        head.appendElement("meta").attr("name", "color-scheme").attr("content", "light dark");
        document.title(subject);
        head.appendElement("style").appendChild(new DataNode(darkScheme));
        document.body().addClass("ground").attr("style", "margin:0;background:#f3f5f6");
        return document;
    }

    /** The logo keeps a light ground in the dark scheme, as it may be dark on transparent. */
    private void brand(Element head) {
        if (logo.isPresent()) {
            add(
                            head,
                            "img",
                            "",
                            "margin-right:10px;padding:4px;border-radius:6px;vertical-align:middle;background:#fff;max-width:160px;object-fit:contain")
                    .attr("src", "cid:" + LOGO)
                    .attr("alt", "")
                    .attr("height", "32");
        }
        add(head, "span", "", "font-size:20px;font-weight:700;vertical-align:middle;color:" + accent)
                .addClass("accent")
                .text(operator.name());
    }

    /** Of several lines with the button's address, the last is ours: users' words come before it. */
    private void write(Element paper, String text, MailLayout layout) {
        var lines = text.lines().toList();
        int buttonAt = lines.lastIndexOf(layout.button().address());
        Element paragraph = null;
        for (int at = 0; at < lines.size(); at++) {
            var line = lines.get(at);
            if (at == buttonAt) {
                button(paper, layout.button());
                paragraph = null;
            } else if (line.isBlank()) {
                paragraph = null;
            } else if (layout.headings().contains(line)) {
                add(paper, "h2", "", "margin:24px 0 4px;font-size:17px;line-height:1.3")
                        .text(line);
                paragraph = null;
            } else {
                if (paragraph == null) {
                    paragraph = add(paper, "p", "", "margin:0 0 16px");
                } else {
                    paragraph.appendElement("br");
                }
                line(paragraph, line, layout);
            }
        }
    }

    private void line(Element paragraph, String line, MailLayout layout) {
        layout.linkTo(line)
                .filter(link -> !link.equals(layout.button()))
                .ifPresentOrElse(
                        link -> add(paragraph, "a", "accent", "font-weight:600;color:" + accent)
                                .attr("href", link.address())
                                .text(link.label()),
                        () -> paragraph.appendText(line));
    }

    /** Outlook pads no link, so the cell has the colour too. */
    private void button(Element paper, MailLayout.Link link) {
        var cell = add(
                        table(paper, "margin:4px 0 20px").appendElement("tr"),
                        "td",
                        "button",
                        "border-radius:10px;mso-padding-alt:12px 24px")
                .attr("bgcolor", accent);
        add(
                        cell,
                        "a",
                        "button",
                        FONT + "display:block;padding:12px 24px;border-radius:10px;font-size:16px;font-weight:700;"
                                + "text-align:center;text-decoration:none;color:%s;background:%s"
                                        .formatted(PAPER, accent))
                .attr("href", link.address())
                .text(link.label());
    }

    private void footer(Element foot, Texts texts) {
        foot.appendElement("div")
                .text(operator.name() + (operator.address().isEmpty() ? "" : " · " + operator.address()));
        if (!operator.hotline().isEmpty()) {
            footLink(
                    foot,
                    texts.get("common.hotline", operator.hotline()),
                    "tel:" + operator.hotline().replaceAll("[^+\\d]", ""));
        }
        footLink(foot, texts.get("common.imprint"), operator.imprintUrl());
        footLink(foot, texts.get("common.privacy"), operator.privacyUrl());
    }

    private static void footLink(Element foot, String label, String address) {
        if (!address.isEmpty()) {
            add(foot, "a", "quiet", "display:inline-block;margin-right:12px;color:#53616c")
                    .attr("href", address)
                    .text(label);
            foot.appendText(" ");
        }
    }

    private static Element table(Element parent, String style) {
        return add(parent, "table", "", style)
                .attr("role", "presentation")
                .attr("cellpadding", "0")
                .attr("cellspacing", "0");
    }

    private static Element add(Element parent, String tag, String schemeClass, String style) {
        var element = parent.appendElement(tag).attr("style", style);
        return schemeClass.isEmpty() ? element : element.addClass(schemeClass);
    }
}
