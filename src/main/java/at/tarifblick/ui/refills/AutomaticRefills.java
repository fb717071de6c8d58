package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Refills;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.month.Stock;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.RowName;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** "When my data runs out, book 10 GB, at most twice a month." */
record AutomaticRefills(Screen screen, Refills refills, MonthStatus status) {
    Stream<Component> rows() {
        return status.terms().stocks().stream()
                .filter(stock -> !stock.refillsIn(status.tariff()).isEmpty())
                .sorted(Comparator.comparing(stock -> !stock.isDataAtHome()))
                .map(this::row);
    }

    private Component row(Stock stock) {
        var words = Viewer.words(status.tariff());
        var title = t("refills.automatic") + ": " + words.name(stock);
        var setting = Refills.automatic(status, stock.allowance());
        var state = setting.map(on -> t(
                        "refills.automatic-on",
                        words.refill(on.refill()),
                        on.refill().price(),
                        times(on.most())))
                .orElse(Refills.hasLapsed(status, stock.allowance()) ? t("refills.automatic-lapsed") : "");
        return RowName.of(
                title,
                Row.of(words.name(stock))
                        .note(state)
                        .switching(
                                setting.isPresent(),
                                setting.isPresent() ? () -> switchOff(stock, title) : () -> switchOn(stock, title)));
    }

    private void switchOff(Stock stock, String title) {
        new Confirmation(title, Blocks.paragraph(t("refills.switch-off-text")))
                .forCustomer()
                .ask(
                        t("refills.switch-off"),
                        actor -> refills.stopAutomatic(
                                actor, status.subscription().id(), stock.allowance()),
                        screen.done(t("common.saved")));
    }

    private void switchOn(Stock stock, String title) {
        var words = Viewer.words(status.tariff());
        var pack = Fields.select(
                t("refills.pack"),
                stock.refillsIn(status.tariff()),
                refill -> t("control.pack-for", words.refill(refill), refill.price()));
        var most = Fields.select(
                t("refills.at-most"),
                IntStream.rangeClosed(1, Refills.MOST_AUTOMATIC).boxed().toList(),
                AutomaticRefills::times);
        var facts = Blocks.announced("facts");
        Runnable sum = () -> Blocks.replace(
                facts,
                Blocks.fact(
                        t("refills.each-costs"),
                        Viewer.formats().money(pack.getValue().price())),
                Blocks.fact(
                        t("refills.most-costs"),
                        Viewer.formats().money(pack.getValue().price().times(most.getValue()))));
        pack.addValueChangeListener(change -> sum.run());
        most.addValueChangeListener(change -> sum.run());
        sum.run();
        new Confirmation(
                        title,
                        Blocks.paragraph(t("refills.automatic-text")),
                        pack,
                        most,
                        facts,
                        Blocks.quiet(t("refills.terms-automatic")))
                .forCustomer()
                .ask(
                        t("common.order"),
                        actor -> refills.automate(actor, status.subscription().id(), pack.getValue(), most.getValue()),
                        screen.done(t("common.saved")));
    }

    private static String times(int most) {
        return Viewer.texts().count("refills.times", most);
    }
}
