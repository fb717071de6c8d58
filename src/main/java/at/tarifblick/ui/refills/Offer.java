package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Brief;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.RowName;
import com.vaadin.flow.component.Component;
import java.util.Optional;

/**
 * A refill, add-on or pass as a screen offers it.
 *
 * @param terms how long it counts
 * @param outlook the rest of the month with it
 * @param confirm asks whether to book it
 */
record Offer(
        MonthStatus status,
        Quota units,
        Money price,
        boolean monthly,
        String terms,
        Optional<Forecast.Choice> outlook,
        Runnable confirm) {

    /** The note tells what the month would cost with it. */
    Component row(boolean advised) {
        return row(advised, outlook.map(this::monthWith).orElse(terms));
    }

    Component row(boolean advised, String note) {
        return finish(Row.of(name()).note(note), advised);
    }

    /** For the Tariff place, whose rows all have an icon. */
    Component advice() {
        return finish(Row.of(name()).icon("refills").note(monthly ? "" : terms), true);
    }

    private Component finish(Row row, boolean advised) {
        if (advised) {
            row.badge(Level.FINE, t("refills.advised"));
        }
        return RowName.of(
                t("refills.book-named", name()),
                row.figure(priceInWords(price, monthly)).opening(confirm));
    }

    /** The title says the problem, and the text what this offer does about it. */
    Alert alert(Optional<Forecast> forecast) {
        var size = Viewer.words(status.tariff()).size(units);
        var book = Blocks.primary(size + " · " + priceInWords(price, monthly), confirm);
        book.setAriaLabel(t("refills.book-named", name()));
        var text = outlook.flatMap(with -> forecast.map(expected -> gain(size, with, expected.asItIs())))
                .orElse(terms);
        var stock = status.terms().stocks().stream()
                .filter(each ->
                        each.allowance() == units.allowance() && each.scope().equals(units.scope()))
                .findFirst();
        var what = stock.map(Viewer.words(status.tariff())::name).orElse(t("usage.allowance", units.allowance()));
        var left = stock.map(each -> AllowanceStanding.of(status, each)).filter(each -> each.granted() > 0);
        if (left.isEmpty()) {
            return new Alert(Level.FINE, t("refills.pays-off"), text, book);
        }
        if (left.get().level() == Level.REACHED) {
            return new Alert(Level.REACHED, t("refills.used-up", what), text, book);
        }
        var title = forecast.flatMap(expected -> expected.runsOut(left.get().stock()))
                .map(day -> t("refills.lasts-until", what, Brief.day(day)))
                .orElse(t("refills.running-low", what));
        return new Alert(Level.NEAR, title, text, book);
    }

    /** A month that is cut short is not compared by its cost. */
    private String gain(String size, Forecast.Choice with, Forecast.Choice without) {
        var packs = with.times() > 1 ? with.times() + " × " + size : size;
        var month = month(status, with);
        if (!with.isCurtailed() && without.isCurtailed()) {
            return t(without.stopped() ? "refills.gain.no-stop" : "refills.gain.full-speed", packs, month);
        }
        return with.isCurtailed() || month.equals(month(status, without))
                ? (t("refills.gain.cost", packs, month) + " " + drawback(with)).strip()
                : t("refills.gain.cheaper", packs, month, month(status, without));
    }

    private String monthWith(Forecast.Choice choice) {
        var cost = t(
                choice.times() > 1 ? "refills.month-with-several" : "refills.month-with",
                month(status, choice),
                choice.times());
        return (cost + " " + drawback(choice)).strip();
    }

    private static String drawback(Forecast.Choice choice) {
        return choice.stopped() ? t("refills.stopped") : choice.isCurtailed() ? t("refills.slowed") : "";
    }

    private String name() {
        return Viewer.words(status.tariff()).quota(units);
    }

    /** The whole month's cost, as the overview's forecast gives it. */
    static String month(MonthStatus status, Forecast.Choice choice) {
        return Brief.euros(status.balance().bill().total().plus(choice.cost()));
    }

    static String priceInWords(Money price, boolean monthly) {
        return monthly ? t("refills.a-month", price) : Viewer.formats().money(price);
    }
}
