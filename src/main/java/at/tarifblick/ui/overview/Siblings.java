package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Subscription;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A customer's numbers side by side. */
final class Siblings {
    private static final int MOST = 24;

    private Siblings() {}

    static Optional<Component> of(Lines lines, MonthStatus shown) {
        var all = !Viewer.decides()
                ? List.<Subscription>of()
                : lines
                        .subscriptions()
                        .ofCustomer(Viewer.actor(), shown.subscription().customerId())
                        .stream()
                        .filter(line -> line.runsIn(shown.month()))
                        .limit(MOST)
                        .toList();
        if (all.size() < 2) {
            return Optional.empty();
        }
        var statuses = lines.months().findAll(all, shown.month());
        return Optional.of(Blocks.card(
                t("nav.numbers"),
                Blocks.div(
                        "siblings",
                        all.stream()
                                .flatMap(line -> Stream.ofNullable(statuses.get(line.id())))
                                .map(Siblings::tile))));
    }

    private static Component tile(MonthStatus status) {
        var words = Viewer.words(status.tariff());
        var tile = Blocks.div(
                "sibling",
                Blocks.link(status.subscription().name(), Page.OVERVIEW.path(status)),
                Blocks.span("amount", t(Phrase.total(status.balance().bill().total()))));
        AllowanceStanding.main(status).ifPresent(main -> {
            tile.add(Blocks.span(
                    "quiet",
                    main.isUnlimited()
                            ? t("overview.spent", words.roughUp(main.allowance(), main.used()))
                            : t(
                                    status.over() ? "overview.unused" : "overview.still",
                                    words.rough(main.allowance(), main.usable()))));
            if (main.level() != Level.FINE) {
                tile.add(Blocks.badge(main.level(), t("control.allowance-level", main.level())));
            }
        });
        return tile;
    }
}
