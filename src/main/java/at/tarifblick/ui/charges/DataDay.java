package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.metering.Statements;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.ChargeRow;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A day's data as one row, so that the calls between can be found. It opens into its sessions. */
final class DataDay {
    private DataDay() {}

    static Component row(List<Statements.Line> sessions, TariffWords words, Function<Statements.Line, Component> row) {
        var sums = Statements.Sums.of(sessions);
        var formats = Viewer.formats();
        var abroad = sessions.stream()
                .map(line -> line.usage().country())
                .filter(country -> !country.isHome())
                .distinct()
                .map(formats::country);
        var facts = Stream.of(t("charges.sessions", sums.records()), words.usedVolume(sums.bytes() * Volume.BYTE));
        var day = Row.of(t("usage.service.data"))
                .icon("data")
                .note(Stream.concat(facts, abroad).collect(Collectors.joining(" · ")));
        if (sums.charged().isZero()) {
            boolean included = sessions.stream().allMatch(line -> line.charge().included() > 0);
            day.state(t(included ? "charges.included" : "charges.nothing-extra"));
        } else {
            day.figure(ChargeRow.inCents(sums.charged()));
        }
        var date = BillingTime.day(sessions.getFirst().usage().start());
        return day.opening(() -> Sheet.showing(
                t("charges.data-of", formats.day(date)),
                Row.list(sessions.stream().map(row))));
    }

    /** The list's rows, in the order of their first lines: a day's data together, and all else alone. */
    static List<List<Statements.Line>> rowsOf(List<Statements.Line> lines) {
        return List.copyOf(lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.usage().service() == Service.DATA
                                ? (Object) BillingTime.day(line.usage().start())
                                : line.usage().id(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }
}
