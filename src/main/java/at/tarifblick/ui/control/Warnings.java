package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Preferences;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Wishes;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When a line warns that an allowance runs low, and by which ways. */
record Warnings(Screen screen, Preferences preferences, Subscription line) {
    Component row() {
        var wishes = line.wishes();
        var levels = wishes.levels().stream().map(Warnings::percent).collect(Collectors.joining(", "));
        var ways = Stream.of(
                        t("control.alerts.inbox"),
                        wishes.byMail() ? t("control.alerts.mail") : "",
                        wishes.byText() ? t("usage.service.sms") : "")
                .filter(way -> !way.isEmpty())
                .collect(Collectors.joining(", "));
        return Row.of(t("control.alerts"))
                .note(
                        levels.isEmpty()
                                ? t("control.alerts.only-when-used-up")
                                : t("control.alerts.chosen", levels, ways))
                .opening(this::ask);
    }

    private void ask() {
        var levels = new CheckboxGroup<>(t("control.alerts.levels"), Wishes.LEVELS);
        levels.setItemLabelGenerator(Warnings::percent);
        levels.setValue(Set.copyOf(line.wishes().levels()));
        var mail = new Checkbox(t("control.alerts.by-mail"), line.wishes().byMail());
        var text = new Checkbox(t("control.alerts.by-text"), line.wishes().byText());
        new Confirmation(t("control.alerts"), levels, mail, text, Blocks.quiet(t("control.alerts.always")))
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
