package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Meter;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;

/** One allowance in the overview's few words: what is left of it, out of how much, and whether that is little. */
record MeterReading(MonthStatus status, AllowanceStanding standing) {
    String name() {
        return words().name(standing.stock());
    }

    /** "Data left". */
    String caption() {
        if (standing.isUnlimited()) {
            return name();
        }
        return t("overview.name-left", name());
    }

    /** "8.9 GB" or "810". Of an unlimited allowance, it is what was used. */
    String quantity() {
        if (standing.isUnlimited()) {
            return isVolume()
                    ? words().roughUp(standing.allowance(), standing.used())
                    : Viewer.formats()
                            .number(Math.ceilDiv(
                                    standing.used(), standing.allowance().unit()));
        }
        return bare(standing.usable());
    }

    /** "of 60 GB". */
    String outOf() {
        return standing.isUnlimited()
                ? t("overview.used-so-far")
                : t("overview.out-of", bare(standing.usableSize(status)));
    }

    Meter meter() {
        var inWords = caption() + ": " + quantity() + " " + outOf();
        return standing.isUnlimited()
                ? new Meter(name(), 1, 1, Level.FINE, inWords)
                : new Meter(name(), standing.usable(), standing.usableSize(status), level(), inWords);
    }

    Div gauge() {
        var figure = standing.isUnlimited() ? t("unit.unlimited") : t("overview.still", quantity());
        var gauge = meter().labelled(standing.stock().isEuLimit() ? t("overview.in-the-eu") : name(), figure);
        warning().ifPresent(gauge::add);
        return gauge;
    }

    /** The words that go with amber or red. */
    Optional<Span> warning() {
        if (standing.started().isPresent()) {
            return Optional.of(Blocks.badge(level(), t("overview.extra-volume")));
        }
        return Optional.of(level())
                .filter(level -> level != Level.FINE)
                .map(level -> Blocks.badge(level, t("control.allowance-level", level)));
    }

    /** Data that is paid by the started GB goes on, so it is never red. */
    private Level level() {
        return standing.started().isPresent() ? Level.NEAR : standing.usableLevel(status);
    }

    /** Minutes and SMS without their unit, which the name says. */
    private String bare(long quantity) {
        return isVolume()
                ? words().rough(standing.allowance(), quantity)
                : Viewer.formats().number(quantity / standing.allowance().unit());
    }

    private boolean isVolume() {
        return standing.allowance().measure() == Measure.VOLUME;
    }

    private TariffWords words() {
        return Viewer.words(status.tariff());
    }
}
