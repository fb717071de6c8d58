package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.Explanations;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.UsageWords;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line of the statement. Opening it says why it costs what it does. */
public final class ChargeRow extends NativeDetails {
    private final Div why = Blocks.announced("why");
    private final Statements.Line line;
    private final TariffWords words;
    private final List<Button> offered = new ArrayList<>();

    public ChargeRow(Statements.Line line, TariffWords words) {
        this.line = line;
        this.words = words;
        var usage = line.usage();
        var charge = line.charge();
        var formats = Viewer.formats();
        var usageWords = new UsageWords(words);
        var facts = Stream.of(
                formats.time(usage.start()),
                usageWords.quantity(usage),
                usage.country().isHome() ? "" : formats.country(usage.country()));
        var price = Blocks.span("price", charge.amount().isZero() ? t(label(charge)) : formats.money(charge.amount()));
        price.setClassName("extra", !charge.amount().isZero());
        setClassName("charge");
        getSummary()
                .add(
                        Blocks.icon(Keywords.of(usage.service())),
                        Blocks.span(
                                "what",
                                usageWords.title(usage, usage.destination().number())),
                        Blocks.span(
                                "when", facts.filter(fact -> !fact.isEmpty()).collect(Collectors.joining(" · "))),
                        price);
        if (charge.isBeyondPersonalLimit()) {
            getSummary().add(Blocks.badge(Level.REACHED, t("charges.beyond-limit")));
        }
        setContent(why);
        // Most rows stay shut, and their explanations would be a third of the page.
        addToggleListener(toggle -> explain());
    }

    /** Opens it from the start. */
    public void open() {
        explain();
        setOpen(true);
    }

    public void offer(Button action) {
        offered.add(action);
    }

    private void explain() {
        if (why.getComponentCount() > 0) {
            return;
        }
        var usage = line.usage();
        var zone = words.area(line.charge().area(), usage.service());
        why.add(
                Blocks.paragraph(new Explanations(words).text(line.charge())),
                Blocks.quiet(
                        usage.service() == Service.DATA
                                ? t(
                                        "charges.bytes",
                                        zone,
                                        usage.bytesUp(),
                                        usage.bytesDown(),
                                        Viewer.formats().clock(usage.seconds()))
                                : zone));
        if (!offered.isEmpty()) {
            why.add(Blocks.div("actions", offered.stream()));
        }
    }

    private static String label(Charge charge) {
        if (!charge.waived().isZero()) {
            return "charges.waived";
        }
        return charge.included() > 0 ? "charges.included" : "charges.free";
    }
}
