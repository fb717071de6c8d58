package at.tarifblick.demo;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.control.Gate;
import at.tarifblick.intake.Delivery;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Use;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.overview.OverviewScreen;
import at.tarifblick.ui.shell.Beside;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.wording.Explanations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;

/** Plays the network: asks whether a use may start, and if so reports it. */
@Order(2)
final class UsagePanel implements Beside {
    private static final long MEGABYTE = Volume.MB / Volume.BYTE;

    private final Samples samples;
    private final Months months;

    UsagePanel(Samples samples, Months months) {
        this.samples = samples;
        this.months = months;
    }

    @Override
    public Optional<Component> draw(LineScreen screen) {
        if (!(screen instanceof OverviewScreen)
                || Viewer.actor().isStaff()
                || !screen.month().equals(months.running())) {
            return Optional.empty();
        }
        var ui = UI.getCurrent();
        var country = Fields.country(t("demo.where"), true);
        country.setValue(requireNonNullElse(ComponentUtil.getData(ui, Country.class), Country.HOME));
        country.addValueChangeListener(change -> ComponentUtil.setData(ui, Country.class, change.getValue()));
        var friend = Destinations.parse("06640001101");
        var uses = new LinkedHashMap<String, Function<Country, Use>>();
        uses.put("demo.call", in -> new Use(Service.CALL, Direction.OUT, friend, in, 305, 0));
        uses.put("demo.sms", in -> new Use(Service.SMS, Direction.OUT, friend, in, 0, 0));
        uses.put("demo.little-data", in -> Use.data(in, 2 * MEGABYTE));
        uses.put("demo.much-data", in -> Use.data(in, 2000 * MEGABYTE));
        var card = Blocks.card(
                t("demo.panel"),
                Blocks.quiet(t("demo.panel-text")),
                country,
                Blocks.div(
                        "actions",
                        uses.entrySet().stream()
                                .map(use -> Blocks.button(
                                        t(use.getKey()),
                                        () -> happen(screen, use.getValue().apply(Fields.required(country)))))));
        card.addClassName("demo");
        return Optional.of(card);
    }

    private void happen(LineScreen screen, Use use) {
        var status = months.status(Viewer.actor(), screen.subscription().id(), months.running());
        var verdict = Gate.check(status, use.beginning());
        if (!verdict.isAllowed()) {
            Blocks.toast(t("demo.refused", t("control.verdict", verdict)));
            return;
        }
        var record = new UsageRecord(
                status.subscription().number(),
                use.at(status.present(), UUID.randomUUID().toString()));
        samples.take(Delivery.usage("demo panel"), UsageFormat.FIELDS, Stream.of(record.asRow()));
        if (status.tryOut(use) instanceof Charge charge) {
            Blocks.toast(new Explanations(Viewer.words(status.tariff())).text(charge));
        }
        screen.refresh();
        // On a phone the panel lies below the meters.
        UI.getCurrent().getPage().executeJs("window.scrollTo({top: 0, behavior: 'smooth'})");
    }
}
