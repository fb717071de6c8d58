package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Preferences;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Wishes;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When a line warns that an allowance runs low, and by which ways. */
record AlertsCard(Screen screen, Preferences preferences, Subscription line) {
    Component draw() {
        var wishes = line.wishes();
        var ways = Stream.of(
                        t("control.alerts.inbox"),
                        wishes.byMail() ? t("common.email") : "",
                        wishes.byText() ? t("usage.service.sms") : "")
                .filter(way -> !way.isEmpty());
        return Blocks.card(
                t("control.alerts"),
                Blocks.div(
                        "facts",
                        Blocks.fact(
                                t("control.alerts.levels"),
                                wishes.levels().isEmpty()
                                        ? "–"
                                        : wishes.levels().stream()
                                                .map(AlertsCard::percent)
                                                .collect(Collectors.joining(", "))),
                        Blocks.fact(t("control.alerts.ways"), ways.collect(Collectors.joining(", ")))),
                Blocks.quiet(t("control.alerts.always")),
                Blocks.div("actions", Blocks.button(t("control.alerts.change"), this::ask)));
    }

    private void ask() {
        var levels = new CheckboxGroup<>(t("control.alerts.levels"), Wishes.LEVELS);
        levels.setItemLabelGenerator(AlertsCard::percent);
        levels.setValue(Set.copyOf(line.wishes().levels()));
        var mail = new Checkbox(t("control.alerts.by-mail"), line.wishes().byMail());
        var text = new Checkbox(t("control.alerts.by-text"), line.wishes().byText());
        new Confirmation(t("control.alerts"), levels, mail, text)
                .forCustomer()
                .ask(
                        t("common.save"),
                        actor -> preferences.alerts(
                                actor, line.id(), levels.getValue(), mail.getValue(), text.getValue()),
                        screen.done(t("common.saved")));
    }

    private static String percent(int level) {
        return t("common.percent", level);
    }
}
