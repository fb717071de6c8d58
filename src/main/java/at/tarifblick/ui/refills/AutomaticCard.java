package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Refills;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.month.Stock;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import java.util.stream.IntStream;

/** "When my data runs out, book 10 GB, at most twice a month." */
record AutomaticCard(Screen screen, Refills refills, MonthStatus status) {
    Component draw() {
        return Blocks.card(
                t("refills.automatic"),
                Blocks.quiet(t("refills.automatic-text")),
                Blocks.div(
                        "packs",
                        status.terms().stocks().stream()
                                .filter(stock ->
                                        !stock.refillsIn(status.tariff()).isEmpty())
                                .map(this::row)));
    }

    private Component row(Stock stock) {
        var words = Viewer.words(status.tariff());
        var name = words.name(stock);
        var setting = Refills.automatic(status, stock.allowance());
        var state = setting.map(on -> t(
                        "refills.automatic-on",
                        words.refill(on.refill()),
                        on.refill().price(),
                        times(on.most())))
                .orElse(t(
                        Refills.hasLapsed(status, stock.allowance())
                                ? "refills.automatic-lapsed"
                                : "refills.automatic-off"));
        var action = t(setting.isPresent() ? "refills.switch-off" : "refills.switch-on");
        var button = Blocks.button(action, () -> {
            if (setting.isPresent()) {
                new Confirmation(t("refills.automatic") + ": " + name, Blocks.paragraph(t("refills.switch-off-text")))
                        .forCustomer()
                        .ask(
                                action,
                                actor -> refills.stopAutomatic(
                                        actor, status.subscription().id(), stock.allowance()),
                                screen.done(t("common.saved")));
            } else {
                switchOn(stock, name);
            }
        });
        button.setAriaLabel(action + ": " + name);
        return Blocks.div("pack", Blocks.div("about", Blocks.span("size", name), Blocks.span("quiet", state)), button);
    }

    private void switchOn(Stock stock, String name) {
        var words = Viewer.words(status.tariff());
        var pack = Fields.select(
                t("refills.pack"),
                stock.refillsIn(status.tariff()),
                refill -> t("control.pack-for", words.refill(refill), refill.price()));
        var most = Fields.select(
                t("refills.at-most"),
                IntStream.rangeClosed(1, Refills.MOST_AUTOMATIC).boxed().toList(),
                AutomaticCard::times);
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
                        t("refills.automatic") + ": " + name,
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
