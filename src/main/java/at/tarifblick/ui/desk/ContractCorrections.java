package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Role;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.Withdrawals;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.metering.Months;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.CorrectionDialog.Choice;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.button.Button;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The one button behind which all corrections of a contract lie. */
@Component
class ContractCorrections {
    private final Corrections corrections;
    private final Subscriptions subscriptions;
    private final Tariffs tariffs;
    private final Months months;

    ContractCorrections(Corrections corrections, Subscriptions subscriptions, Tariffs tariffs, Months months) {
        this.corrections = corrections;
        this.subscriptions = subscriptions;
        this.tariffs = tariffs;
        this.months = months;
    }

    Button button(Screen screen, Subscription line) {
        return ContractActions.action(
                "correction.title",
                title -> CorrectionDialog.open(corrections, line.id(), title, choices(line), screen::finish));
    }

    private List<Choice> choices(Subscription line) {
        var number = Fields.text(t("correction.right-number"), 30);
        var firstDay = Fields.date(t("correction.first-day"), line.start());
        var id = Fields.text(t("correction.record-id"), 100);
        var choices = new ArrayList<>(List.of(
                tariff(line),
                Choice.of("other-number", () -> new Correction.OtherNumber(Fields.required(number)), number),
                Choice.of("start", () -> new Correction.Start(Fields.required(firstDay)), firstDay)));
        if (line.numbers().end() != null) {
            choices.add(Choice.of("reopen", Correction.Reopen::new));
        }
        event(line).ifPresent(choices::add);
        choices.add(handOver());
        choices.add(Choice.of(
                "restore-record",
                () -> new Correction.RestoreRecord(Fields.required(id).strip()),
                id));
        if (Viewer.actor().role() == Role.ADMINISTRATOR) {
            var from = Fields.month(
                    t("common.month"),
                    months.running().minusYears(3),
                    months.running().plusYears(1),
                    requireNonNullElse(line.billable().from(), months.running()));
            choices.add(Choice.of("billed-from", () -> new Correction.BilledFrom(from.getValue()), from));
        }
        choices.add(Choice.of("withdraw-contract", Correction.WithdrawContract::new));
        return choices;
    }

    private Choice tariff(Subscription line) {
        var catalog = tariffs.catalog();
        var first = YearMonth.from(line.start());
        var last = line.nearestMonth(months.running());
        var tariff = Fields.select(
                t("correction.right-tariff"),
                List.copyOf(catalog.ids()),
                id -> catalog.versionsOf(id).getLast().name());
        tariff.setValue(line.contract().tariffIdIn(last));
        var from = Fields.month(t("correction.from"), first, last, first);
        return Choice.of(
                "other-tariff",
                () -> new Correction.OtherTariff(Fields.required(tariff), from.getValue()),
                tariff,
                from);
    }

    private Optional<Choice> event(Subscription line) {
        var events = subscriptions.history(Viewer.actor(), line.id()).reversed().stream()
                .filter(recorded -> Withdrawals.nameOf(recorded.event()).isPresent())
                .toList();
        var event = Fields.select(
                t("correction.event"),
                events,
                recorded -> t(Withdrawals.nameOf(recorded.event()).orElseThrow()));
        return events.isEmpty()
                ? Optional.empty()
                : Optional.of(Choice.of(
                        "withdraw-event",
                        () -> new Correction.WithdrawEvent(event.getValue().id()),
                        event));
    }

    private Choice handOver() {
        var from = Fields.month(
                t("correction.from"),
                months.running().minusMonths(3),
                months.running().plusYears(1),
                months.running().plusMonths(1));
        var number = Fields.text(t("correction.new-number"), 30);
        var customer = Fields.text(t("correction.new-owner"), 50);
        return Choice.of(
                "hand-over",
                () -> new Correction.HandOver(
                        from.getValue(),
                        number.getOptionalValue().orElse(null),
                        customer.getOptionalValue().orElse(null)),
                from,
                number,
                customer);
    }
}
