package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.metering.Statements;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeDetails;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A day's data as one row, so that the calls between can be found. It opens into its sessions. */
final class DataDay extends NativeDetails {
    DataDay(List<Statements.Line> sessions, TariffWords words, Function<Statements.Line, Component> row) {
        var sums = Statements.Sums.of(sessions);
        var formats = Viewer.formats();
        var abroad = sessions.stream()
                .map(line -> line.usage().country())
                .filter(country -> !country.isHome())
                .distinct()
                .map(formats::country);
        var price = Blocks.span(
                "price", sums.charged().isZero() ? t("charges.nothing-extra") : formats.money(sums.charged()));
        price.setClassName("extra", !sums.charged().isZero());
        setClassName("charge day");
        getSummary()
                .add(
                        Blocks.icon("data"),
                        Blocks.span("what", t("usage.service.data")),
                        Blocks.span(
                                "when",
                                Stream.concat(
                                                Stream.of(
                                                        t("charges.sessions", sums.records()),
                                                        words.usedVolume(sums.bytes() * Volume.BYTE)),
                                                abroad)
                                        .collect(Collectors.joining(" · "))),
                        price);
        var rows = Blocks.div("sessions");
        setContent(rows);
        addToggleListener(toggle -> {
            if (rows.getComponentCount() == 0) {
                sessions.stream().map(row).forEach(rows::add);
            }
        });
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
