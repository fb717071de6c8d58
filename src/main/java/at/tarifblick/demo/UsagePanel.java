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
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.shell.Beside;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.wording.Explanations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;

/** A control in the header, whose sheet plays the network: it asks whether a use may start, and if so reports it. */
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
        if (Viewer.actor().isStaff()) {
            return Optional.empty();
        }
        var control = Blocks.onPress(new NativeButton(t("demo.control")), () -> open(screen));
        control.setClassName("demo-control");
        return Optional.of(control);
    }

    private void open(LineScreen screen) {
        var sheet = new Sheet(t("demo.panel"));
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
        var phone = Blocks.div(
                "stack",
                Blocks.quiet(t("demo.panel-text")),
                country,
                Blocks.div(
                        "demo-uses",
                        uses.entrySet().stream()
                                .map(use -> Blocks.button(
                                        t(use.getKey()),
                                        () -> happen(
                                                sheet, screen, use.getValue().apply(Fields.required(country)))))));
        phone.setVisible(screen.isInService());
        sheet.show(phone, Row.list(InboxScreen.link()));
    }

    private void happen(Sheet sheet, LineScreen screen, Use use) {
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
        sheet.close();
        screen.refresh();
    }
}
