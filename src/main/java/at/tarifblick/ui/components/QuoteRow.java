package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Quote;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a use would cost now, and what stands in its way. */
public final class QuoteRow {
    private QuoteRow() {}

    public static Div of(String name, Quote quote, TariffWords words) {
        var row = Row.of(name);
        if (!(quote.outcome() instanceof Charge charge)) {
            return row.state(t("tariff.no-price")).plain();
        }
        var notes = new ArrayList<String>();
        var later = quote.afterAllowance();
        boolean data = quote.use().service() == Service.DATA;
        var throttle = charge.part(Part.Throttled.class);
        if (!quote.price().isZero()) {
            var price = data ? rates(charge.parts(), words) : Viewer.formats().money(quote.price());
            boolean ceiling = priced(charge.parts()).anyMatch(part -> part.basis() == Part.Basis.CEILING);
            row.figure(ceiling ? t("tariff.at-most", price) : price);
            if (ceiling) {
                notes.add(t("tariff.provider-sets"));
            }
            priced(charge.parts())
                    .filter(part -> part.basis() == Part.Basis.STARTED)
                    .forEach(started -> notes.add(t("tariff.starts", words.exact(Measure.VOLUME, started.quantity()))));
            charge.part(Part.Measured.class)
                    .ifPresent(measured -> notes.add(words.billedIn(measured.measure(), measured.increment())));
        } else if (throttle.isPresent()) {
            row.state(t("tariff.slowed"));
        } else if (charge.part(Part.Stopped.class).isPresent()) {
            row.state(t("tariff.stops-short"));
        } else {
            row.state(t(later == null ? "charges.free" : "charges.included"));
        }
        throttle.ifPresent(slowed -> notes.add(t("tariff.slowed-to", slowed.kbit())));
        if (!data && later != null && later.exceeds(quote.price())) {
            notes.add(t("tariff.afterwards", later));
        }
        if (!quote.verdict().isAllowed()) {
            notes.add(t("control.verdict", quote.verdict()));
        }
        return row.note(String.join(" ", notes)).plain();
    }

    /** The unit prices that a use was charged at, with any surcharge. Empty where it had none. */
    public static String rates(List<Part> parts, TariffWords words) {
        return priced(parts)
                .filter(part -> !part.rate().amount().isZero())
                .map(part -> words.rate(part.rate()))
                .collect(Collectors.joining(" + "));
    }

    private static Stream<Part.Priced> priced(List<Part> parts) {
        return parts.stream().filter(Part.Priced.class::isInstance).map(Part.Priced.class::cast);
    }
}
