package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Quote;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;

/** What a use would cost now, and what stands in its way. */
public final class QuoteRow {
    private QuoteRow() {}

    public static Div of(String name, Quote quote, TariffWords words) {
        var later = quote.afterAllowance();
        var price = Viewer.formats().money(quote.price());
        var notes = new ArrayList<String>();
        if (!(quote.outcome() instanceof Charge charge)) {
            return Blocks.fact(name, t("tariff.no-price"));
        }
        if (quote.price().isZero()) {
            price = t(later == null ? "charges.free" : "charges.included");
        } else if (charge.parts().stream()
                .anyMatch(part -> part instanceof Part.Priced priced && priced.basis() == Part.Basis.CEILING)) {
            price = t("tariff.at-most", price);
            notes.add(t("tariff.provider-sets"));
        }
        charge.part(Part.Priced.class)
                .filter(priced -> priced.basis() == Part.Basis.STARTED)
                .ifPresent(started -> notes.add(t("tariff.starts", words.exact(Measure.VOLUME, started.quantity()))));
        if (later != null && later.exceeds(quote.price())) {
            notes.add(t("tariff.afterwards", later));
        }
        charge.parts().stream()
                .filter(Part.Measured.class::isInstance)
                .map(Part.Measured.class::cast)
                .filter(measured -> !quote.price().isZero())
                .findFirst()
                .ifPresent(measured -> notes.add(words.billedIn(measured.measure(), measured.increment())));
        if (!quote.verdict().isAllowed()) {
            notes.add(t("control.verdict", quote.verdict()));
        }
        var row = Blocks.fact(name, price);
        if (!notes.isEmpty()) {
            row.add(Blocks.span("note", String.join(" ", notes)));
        }
        return row;
    }
}
