package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.month.Bucket;
import at.tarifblick.rating.month.Standing;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.GoodFor;
import at.tarifblick.wording.QuantityWords;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H3;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All about one allowance: how much is used, until when it counts, what it is made of, and what happens after it. */
record AllowanceDetails(MonthStatus status, AllowanceStanding standing, Optional<Forecast> forecast) {
    Component draw() {
        var details = Blocks.div("allowance", new H3(words().name(standing.stock())), Blocks.paragraph(summary()));
        var remarks = Stream.of(origins(), started(), carryOver(), cutShort(), runsOut())
                .flatMap(Optional::stream);
        var all = Stream.concat(remarks, aboutData()).collect(Collectors.joining(" "));
        if (!all.isEmpty()) {
            details.add(Blocks.quiet(all));
        }
        return details;
    }

    private String summary() {
        var allowance = standing.allowance();
        var spent = words().roughUp(allowance, standing.used());
        if (standing.isUnlimited()) {
            return t("overview.unlimited", spent);
        }
        long granted = standing.granted();
        var quantities = new QuantityWords(words());
        String used;
        if (allowance.measure() != Measure.VOLUME) {
            used = t(
                    "overview.used",
                    Math.ceilDiv(standing.used(), allowance.unit()),
                    words().rough(allowance, granted));
        } else if (standing.used() >= granted) {
            used = t(
                    "overview.used",
                    quantities.volumeWithin(standing.used(), granted),
                    quantities.volumeWithin(granted, granted));
        } else {
            used = t("overview.used", spent, words().rough(allowance, granted));
        }
        return String.join(" ", used, status.over() ? "" : until(), t(standing.afterwards(status)));
    }

    /** A pass ends at its hour. */
    private String until() {
        var last = standing.standing().shares().stream()
                .map(Standing.Share::bucket)
                .max(Comparator.comparing(Bucket::until));
        return t(
                "overview.valid",
                last.filter(bucket -> bucket.source() == Source.PASS)
                        .map(pass -> Viewer.formats().dateTime(pass.until()))
                        .orElse(Viewer.formats().day(standing.until())));
    }

    private Optional<String> origins() {
        var shares = standing.standing().shares().stream()
                .filter(share -> share.bucket().source() != Source.STARTED)
                .sorted(Comparator.comparing(share -> share.bucket().source() != Source.PACKAGE))
                .map(share -> Viewer.texts().of("overview.share", share.bucket().source(), rough(share.size())))
                .toList();
        return shares.size() < 2 ? Optional.empty() : Optional.of(t("overview.made-of", String.join(", ", shares)));
    }

    private Optional<String> started() {
        return standing.started()
                .map(started -> t("overview.started", rough(started.size()), rough(standing.usable())));
    }

    private Optional<String> carryOver() {
        boolean goesOn = status.subscription()
                .lineContract()
                .covers(status.month().plusMonths(1).atDay(1));
        return standing.isCarriedOver() && goesOn
                ? Optional.of(t(
                        "overview.carried-on", rough(status.tariff().included().carryOverMegabytes() * Volume.MB)))
                : Optional.empty();
    }

    private Optional<String> cutShort() {
        return standing.isCutShortByData()
                ? Optional.of(t("overview.eu-cut-short", rough(standing.usable())))
                : Optional.empty();
    }

    private Optional<String> runsOut() {
        return forecast.flatMap(expected -> expected.runsOut(standing.stock()))
                .map(day -> t("overview.forecast.allowance", Viewer.formats().day(day)));
    }

    private Stream<String> aboutData() {
        if (!standing.stock().isDataAtHome() || status.over()) {
            return Stream.empty();
        }
        return Stream.of(
                        standing.isUnlimited() ? Optional.<String>empty() : GoodFor.volume(standing.usable()),
                        words().speeds(),
                        Optional.ofNullable(status.tariff().included().throttledKbit())
                                .map(GoodFor::slowedTo))
                .flatMap(Optional::stream);
    }

    private String rough(long quantity) {
        return words().rough(standing.allowance(), quantity);
    }

    private TariffWords words() {
        return Viewer.words(status.tariff());
    }
}
