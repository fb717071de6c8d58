package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.Explanations;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.UsageWords;
import com.vaadin.flow.component.html.Div;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line of the itemised statement, as a row and as the explanation of its price. */
public record ChargeRow(Statements.Line line, TariffWords words) {
    public String title() {
        return new UsageWords(words)
                .title(line.usage(), line.usage().destination().number());
    }

    public Row row() {
        var usage = line.usage();
        var formats = Viewer.formats();
        var quantity = usage.service().measure() == Measure.TIME
                ? formats.duration(usage.seconds())
                : new UsageWords(words).quantity(usage);
        var facts = Stream.of(
                        formats.minute(usage.start()),
                        quantity,
                        usage.country().isHome() ? "" : formats.country(usage.country()),
                        line.charge().isBeyondPersonalLimit() ? t("charges.beyond-limit") : "")
                .filter(fact -> !fact.isEmpty());
        var row = Row.of(title()).icon(Keywords.of(usage.service())).note(facts.collect(Collectors.joining(" · ")));
        return line.charge().amount().isZero()
                ? row.state(t(whyFree(line.charge())))
                : row.figure(inCents(line.charge().amount()));
    }

    public Div explanation() {
        var usage = line.usage();
        var amount = line.charge().amount();
        var zone = words.area(line.charge().area(), usage.service());
        var why = Blocks.div("stack why", Blocks.paragraph(new Explanations(words).text(line.charge())));
        if (!amount.equals(amount.payable().precise())) {
            why.add(Blocks.quiet(t("charges.exactly", amount)));
        }
        why.add(Blocks.quiet(
                usage.service() == Service.DATA
                        ? t(
                                "charges.bytes",
                                zone,
                                usage.bytesUp(),
                                usage.bytesDown(),
                                Viewer.formats().duration(usage.seconds()))
                        : zone));
        return why;
    }

    /** Lists show cents. The explanation has the exact amount. */
    public static String inCents(Amount amount) {
        return amount.payable().isZero()
                ? t("charges.under", Money.of("0.01"))
                : Viewer.formats().money(amount.payable());
    }

    private static String whyFree(Charge charge) {
        if (!charge.waived().isZero()) {
            return "charges.waived";
        }
        return charge.included() > 0 ? "charges.included" : "charges.free";
    }
}
