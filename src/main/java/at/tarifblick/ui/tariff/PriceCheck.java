package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.advice.Quote;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Form;
import at.tarifblick.ui.components.QuoteRow;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import com.vaadin.flow.component.Component;
import java.util.function.Supplier;

/** What a call or an SMS to a number would cost, by the month as it stands when asked. */
record PriceCheck(Supplier<MonthStatus> current) {
    Component row() {
        return Row.of(t("tariff.check")).icon("search").opening(this::open);
    }

    private void open() {
        var number = Fields.answeringFor(Fields.text(t("tariff.check.number"), 40), "not-a-number");
        number.setPlaceholder("0664 1234567");
        var from = Fields.country(t("tariff.check.from"), true);
        from.setValue(Country.HOME);
        var answer = Blocks.announced("rows");
        Sheet.showing(
                t("tariff.check"),
                new Form(
                        t("tariff.check.ask"),
                        () -> {
                            answer.removeAll();
                            var status = current.get();
                            var destination = destination(Fields.required(number), Fields.required(from));
                            if (destination.isForeign() && destination.country() != null) {
                                answer.add(Row.of(t("tariff.check.country"))
                                        .state(Viewer.formats().country(destination.country()))
                                        .plain());
                            }
                            Quote.toNumber(status, destination, Fields.required(from))
                                    .forEach(quote -> answer.add(QuoteRow.of(
                                            t("tariff.check", quote.use().service()),
                                            quote,
                                            Viewer.words(status.tariff()))));
                        },
                        number,
                        from),
                answer);
        number.focus();
    }

    private static Destination destination(String typed, Country from) {
        try {
            return Destinations.parse(typed, from);
        } catch (IllegalArgumentException e) {
            throw new Refused("not-a-number");
        }
    }
}
