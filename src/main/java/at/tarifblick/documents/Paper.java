package at.tarifblick.documents;

import at.tarifblick.operator.Operator;
import at.tarifblick.wording.Texts;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The content of A4 pages, as elements with the classes of {@code paper.css}. Whatever is put in stays text. */
final class Paper {
    /** Ruled rows under a heading that repeats on each page. */
    record Table(Element body, int firstFigure) {
        void row(String classes, List<String> cells) {
            cells(body.appendElement("tr").attr("class", classes), "td", cells);
        }

        private void cells(Element row, String tag, List<String> cells) {
            for (int i = 0; i < cells.size(); i++) {
                add(row, tag, i < firstFigure ? "" : "figure", cells.get(i));
            }
        }
    }

    final Document document = Document.createShell("");
    final String accent;
    final boolean across;

    Paper(Texts texts, String title, String author, String accent, boolean across) {
        this.accent = accent;
        this.across = across;
        document.title(title);
        document.child(0).attr("lang", texts.locale().toLanguageTag());
        Map.of("author", author, "subject", title, "description", title)
                .forEach((name, content) ->
                        document.head().appendElement("meta").attr("name", name).attr("content", content));
        add("div", "footer", author + " · " + title);
        add("div", "page", texts.get("invoice.page", "")).appendElement("span");
    }

    Element add(String tag, String classes, String text) {
        return add(document.body(), tag, classes, text);
    }

    static Element add(Element parent, String tag, String classes, String text) {
        var element = parent.appendElement(tag).attr("class", classes);
        return text.isEmpty() ? element : element.text(text);
    }

    /** Documents one after another, each from a new page and with its own language, footer and page numbers. */
    static Paper bundle(Texts texts, String title, Operator operator, List<Paper> parts) {
        var bundle = new Paper(texts, title, operator.name(), operator.accent(), false);
        bundle.document.body().empty();
        parts.forEach(part -> bundle.add("div", "part", "")
                .attr("lang", part.document.child(0).attr("lang"))
                .appendChildren(List.copyOf(part.document.body().childNodes())));
        return bundle;
    }

    /** Columns side by side, each so many percent wide. */
    List<Element> columns(String classes, int... widths) {
        var row = add("div", "beside together " + classes, "");
        return IntStream.of(widths)
                .mapToObj(width -> add(row, "div", "column", "").attr("style", "width: " + width + "%"))
                .toList();
    }

    static void image(Element parent, String classes, byte[] image, String meaning) {
        add(parent, "img", classes, "")
                .attr("alt", meaning)
                .attr("src", "data:image/png;base64," + Base64.getEncoder().encodeToString(image));
    }

    /** The widths are percent, and cells from the given one on are figures, set to the right. */
    Table table(String classes, int firstFigure, List<String> headings, int... widths) {
        var element = add("table", classes, "");
        var head = element.appendElement("thead").appendElement("tr");
        var table = new Table(element.appendElement("tbody"), firstFigure);
        table.cells(head, "th", headings);
        IntStream.range(0, widths.length).forEach(i -> head.child(i).attr("style", "width: " + widths[i] + "%"));
        return table;
    }
}
