package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.stream.Stream;

/** Figures and places as they are said in a short sentence. */
public final class Brief {
    private Brief() {}

    /** Exact, but without ",00". */
    public static String money(Money money) {
        return money.cents() % 100 == 0 ? euros(money) : Viewer.formats().money(money);
    }

    /** An estimate, to the nearest euro. */
    public static String euros(Money money) {
        var euros = money.euros().setScale(0, RoundingMode.HALF_UP);
        return (euros.signum() < 0 ? "−" : "")
                + t("unit.euros", Viewer.formats().number(euros.abs(), 0, 0));
    }

    /** An estimate, to the nearest MB and at least one. */
    public static String volume(Tariff tariff, long volume) {
        return Viewer.words(tariff)
                .rough(Measure.VOLUME, Math.max(1, (volume + Volume.MB / 2) / Volume.MB) * Volume.MB);
    }

    /** "29 Dec". */
    public static String day(LocalDate day) {
        return DateTimeFormatter.ofPattern(
                        t("refills.day-pattern"), Viewer.texts().locale())
                .format(day);
    }

    /** "in Italy", or with the article that the language gives a country, "in the Netherlands". */
    public static String in(Country country) {
        var code = country.code() + ":";
        return Stream.of(t("roaming.in-countries").split(";", -1))
                .filter(entry -> entry.startsWith(code))
                .map(entry -> entry.substring(code.length()))
                .findFirst()
                .orElse(t("roaming.in-country", country));
    }
}
