package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.month.Bucket;
import at.tarifblick.rating.month.Standing;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.QuantityWords;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One meter: what is left and, on a tap, until when, what it is made of, and what happens after it. */
public final class AllowanceCard extends Div {
    private final NativeDetails details = new NativeDetails();

    public AllowanceCard(MonthStatus status, AllowanceStanding standing, Optional<Forecast> forecast) {
        var allowance = standing.allowance();
        var words = Viewer.words(status.tariff());
        var name = words.name(standing.stock());
        var level = standing.usableLevel();
        var spent = words.roughUp(allowance, standing.used());
        var title = Blocks.span("name", name);
        if (level != Level.FINE) {
            title.add(Blocks.badge(
                    level,
                    standing.started().isPresent() ? t("overview.extra-volume") : t("control.allowance-level", level)));
        }
        var figure = standing.isUnlimited()
                ? t("overview.spent", spent)
                : t(status.over() ? "overview.unused" : "overview.still", words.rough(allowance, standing.usable()));
        setClassName("allowance");
        details.getSummary().add(title, Blocks.span("figure", figure));
        var notes = Blocks.div("stack");
        details.setContent(notes);
        add(details);
        if (standing.isUnlimited()) {
            title.add(Blocks.span("quiet", t("unit.unlimited")));
            notes.add(Blocks.quiet(t("overview.unlimited")));
        } else {
            var quantities = new QuantityWords(words);
            long granted = standing.granted();
            var used = allowance.measure() == Measure.VOLUME && standing.used() >= granted
                    ? t(
                            "overview.used",
                            quantities.volumeWithin(standing.used(), granted),
                            quantities.volumeWithin(granted, granted))
                    : t("overview.used", spent, words.rough(allowance, granted));
            add(new Meter(name, standing.usable(), standing.granted(), level, used));
            notes.add(Blocks.paragraph(
                    String.join(" ", used, status.over() ? "" : until(standing), t(standing.afterwards(status)))));
            remarks(status, standing, forecast).map(Blocks::quiet).forEach(notes::add);
        }
        if (standing.stock().isDataAtHome() && !status.over()) {
            dataRemarks(status, standing).map(Blocks::quiet).forEach(notes::add);
        }
        if (status.isActive() && standing.canBeToppedUp(status) && Viewer.decides()) {
            notes.add(Blocks.link(t("overview.top-up"), Page.REFILLS.path(status)));
        }
    }

    public NativeDetails details() {
        return details;
    }

    private static Stream<String> remarks(MonthStatus status, AllowanceStanding standing, Optional<Forecast> forecast) {
        var allowance = standing.allowance();
        var words = Viewer.words(status.tariff());
        var remarks = Stream.<String>builder();
        origins(standing, words).ifPresent(remarks);
        standing.started()
                .ifPresent(started -> remarks.add(t("overview.started", words.rough(allowance, started.size()))));
        if (standing.isCarriedOver()
                && status.subscription()
                        .lineContract()
                        .covers(status.month().plusMonths(1).atDay(1))) {
            remarks.add(t(
                    "overview.carried-on",
                    words.rough(allowance, status.tariff().included().carryOverMegabytes() * Volume.MB)));
        }
        if (standing.isCutShortByData()) {
            remarks.add(t("overview.eu-cut-short"));
        }
        forecast.filter(expected -> !AllowanceStanding.main(status).equals(Optional.of(standing)))
                .flatMap(expected -> expected.runsOut(standing.stock()))
                .ifPresent(day -> remarks.add(
                        t("overview.forecast.allowance", Viewer.formats().day(day))));
        return remarks.build();
    }

    private static Stream<String> dataRemarks(MonthStatus status, AllowanceStanding data) {
        return Stream.of(
                        data.isUnlimited() ? Optional.<String>empty() : GoodFor.volume(data.usable()),
                        Viewer.words(status.tariff()).speeds(),
                        Optional.ofNullable(status.tariff().included().throttledKbit())
                                .map(GoodFor::slowedTo))
                .flatMap(Optional::stream);
    }

    /** A pass ends at its hour. */
    private static String until(AllowanceStanding standing) {
        var last = standing.standing().shares().stream()
                .map(Standing.Share::bucket)
                .max(Comparator.comparing(Bucket::until));
        return t(
                "overview.valid",
                last.filter(bucket -> bucket.source() == Source.PASS)
                        .map(pass -> Viewer.formats().dateTime(pass.until()))
                        .orElse(Viewer.formats().day(standing.until())));
    }

    private static Optional<String> origins(AllowanceStanding standing, TariffWords words) {
        var shares = standing.standing().shares().stream()
                .filter(share -> share.bucket().source() != Source.STARTED)
                .toList();
        if (shares.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(t(
                "overview.made-of",
                shares.stream()
                        .sorted(Comparator.comparing(share -> share.bucket().source() != Source.PACKAGE))
                        .map(share -> words.texts()
                                .of(
                                        "overview.share",
                                        share.bucket().source(),
                                        words.rough(standing.allowance(), share.size())))
                        .collect(Collectors.joining(", "))));
    }
}
