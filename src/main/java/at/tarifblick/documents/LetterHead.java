package at.tarifblick.documents;

import at.tarifblick.billing.InvoiceDocument;
import at.tarifblick.wording.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The top of a letter's first page, laid out by DIN 5008 form B so that the address shows in the window of a DL or C5/6 envelope.
 * The address field is 85 by 45 mm, and begins 20 mm from the left edge and 45 mm from the top.
 *
 * @param recipient the name and the lines of the address
 */
record LetterHead(InvoiceDocument.Supplier sender, Optional<byte[]> logo, List<String> recipient) {
    /** So many letters fit on a line of the window at the usual size. */
    private static final int LETTERS_IN_A_LINE = 40;

    private static final int LINES_IN_THE_WINDOW = 6;

    /** The facts stand beside the address, each as a name and its value. */
    void addTo(Paper paper, Texts texts, List<Map.Entry<String, String>> facts) {
        var marks = paper.add("div", "fold-marks", "");
        Paper.add(marks, "div", "fold", "");
        Paper.add(marks, "div", "fold", "");
        var head = paper.columns("letterhead", 52, 47);
        var brand = Paper.add(head.getFirst(), "div", "above-window", "");
        logo.ifPresentOrElse(
                image -> Paper.image(brand, "logo", image, sender.name()),
                () -> Paper.add(brand, "p", "brand", sender.name()));
        var window = Paper.add(head.getFirst(), "div", "window", "");
        Paper.add(
                window,
                "p",
                "sender",
                joined(" · ", Stream.of(sender.name(), sender.address().replaceAll(",\\s*|\\s*\\R", " · "))));
        int lines = recipient.stream()
                .mapToInt(line -> Math.ceilDiv(line.length(), LETTERS_IN_A_LINE))
                .sum();
        Paper.add(
                window,
                "p",
                lines > LINES_IN_THE_WINDOW ? "recipient long" : "recipient",
                joined("\n", recipient.stream()));
        Paper.add(
                head.getLast(),
                "p",
                "quiet figure supplier",
                joined(
                        "\n",
                        Stream.of(
                                sender.name(),
                                sender.address().replaceAll(",\\s*", "\n"),
                                sender.vatId().isEmpty() ? "" : texts.get("invoice.vat-id", sender.vatId()),
                                sender.hotline().isEmpty() ? "" : texts.get("common.hotline", sender.hotline()))));
        facts.forEach(fact -> Paper.add(
                Paper.add(head.getLast(), "p", "figure", fact.getKey() + ": "), "span", "bold", fact.getValue()));
    }

    private static String joined(String between, Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }
}
