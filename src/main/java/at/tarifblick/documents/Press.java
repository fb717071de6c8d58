package at.tarifblick.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jsoup.helper.W3CDom;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** Sets {@link Paper} as a tagged PDF. A letter that one font lacks comes from the next: Liberation Sans, DejaVu Sans, then a fallback. */
@Component
class Press {
    private final FallbackFonts fallback;
    /** Setting holds a whole document in memory, and keeps a core busy. */
    private final Semaphore turns = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    Press(FallbackFonts fallback) {
        this.fallback = fallback;
        XRLog.setLoggingEnabled(false);
    }

    void print(Paper paper, OutputStream out) throws IOException {
        var pdf = new ByteArrayOutputStream();
        turns.acquireUninterruptibly();
        try {
            set(paper, pdf);
        } finally {
            turns.release();
        }
        pdf.writeTo(out);
    }

    private void set(Paper paper, OutputStream out) throws IOException {
        var builder = new PdfRendererBuilder();
        var families = new ArrayList<>(List.of("Liberation", "DejaVu"));
        shipped(builder, "Liberation", 400, "liberation/LiberationSans-Regular.ttf");
        shipped(builder, "Liberation", 700, "liberation/LiberationSans-Bold.ttf");
        shipped(builder, "DejaVu", 400, FallbackFonts.WIDEST_SHIPPED);
        for (var font : fallback.neededFor(paper.document.text())) {
            families.add("Further" + families.size());
            builder.useFont(font.toFile(), families.getLast());
        }
        paper.document
                .head()
                .appendElement("style")
                .appendText(new ClassPathResource("paper.css").getContentAsString(UTF_8)
                        + "@page { size: A4 %s; } html, body { font-family: %s; } h1, h2, .total, .brand { color: %s; }"
                                .formatted(
                                        paper.across ? "landscape" : "portrait",
                                        String.join(", ", families),
                                        paper.accent));
        builder.usePdfUaAccessibility(true)
                .useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory())
                .useUnicodeBidiReorderer(new ICUBidiReorderer())
                .useReplacementText("?")
                .withW3cDocument(new W3CDom().fromJsoup(paper.document), null)
                .toStream(out)
                .run();
    }

    private static void shipped(PdfRendererBuilder builder, String family, int weight, String resource) {
        builder.useFont(() -> Press.class.getResourceAsStream("/" + resource), family, weight, FontStyle.NORMAL, true);
    }
}
