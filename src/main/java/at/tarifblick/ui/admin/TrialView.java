package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.billing.BillingStart;
import at.tarifblick.contract.RowOutcome;
import at.tarifblick.control.Level;
import at.tarifblick.intake.Trial;
import at.tarifblick.metering.Unbilled;
import at.tarifblick.rating.money.Money;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.Optional;

/** Shows what an update by a customer file would change. */
final class TrialView {
    private static final int ROWS_SHOWN = 50;

    private TrialView() {}

    static Div of(Trial trial, BillingStart start) {
        var view = Blocks.div(
                "stack",
                Blocks.div(
                        "sums",
                        ImportBlocks.count("would-add", trial.accepted()),
                        ImportBlocks.count("would-update", trial.updated()),
                        ImportBlocks.count("duplicates", trial.duplicates()),
                        ImportBlocks.count("rejected", trial.rejectedCount()),
                        Blocks.fact(t("admin.imports.effect"), signed(trial.effect()))));
        if (trial.stoppedBy() != null) {
            view.add(Blocks.alert(
                    Level.REACHED,
                    t("admin.imports.unreadable"),
                    t(trial.stoppedBy().reason())));
        }
        if (trial.unbilled() != null) {
            unbilled(trial.unbilled(), start).ifPresent(view::add);
        }
        unknownCarryOver(trial.unknownCarryOver()).ifPresent(view::add);
        if (!trial.changes().isEmpty()) {
            var table = new DataTable(
                            t("admin.imports.line"),
                            t("common.number"),
                            t("admin.imports.changes"),
                            t("admin.imports.effect"))
                    .figuresFrom(3);
            // Those that move most money are the ones to look at.
            trial.changes().stream()
                    .sorted(Comparator.comparingLong(
                            change -> -Math.abs(change.effect().cents())))
                    .limit(ROWS_SHOWN)
                    .forEach(change ->
                            table.row(change.line(), change.number(), cells(change), signed(change.effect())));
            view.add(table, Blocks.quiet(t("admin.imports.changes-text", ROWS_SHOWN)));
        }
        if (!trial.rejected().isEmpty()) {
            view.add(ImportBlocks.rejections(trial.rejected().stream().limit(ROWS_SHOWN)));
        }
        return view;
    }

    static Optional<Component> unbilled(Unbilled all, BillingStart start) {
        return all.from(start.firstMonth())
                .map(months -> Blocks.alert(
                        Level.NEAR,
                        t("admin.imports.unbilled"),
                        months.warning().in(Viewer.texts())));
    }

    static Optional<Component> unknownCarryOver(long lines) {
        return lines == 0
                ? Optional.empty()
                : Optional.of(Blocks.alert(
                        Level.NEAR, t("admin.imports.carry-over"), t("admin.imports.carry-over-text", lines)));
    }

    private static Component cells(Trial.Change change) {
        var cells = new Div();
        if (change.isNew()) {
            cells.add(Blocks.badge(Level.NEAR, t("admin.imports.new-line")));
        }
        change.differences().forEach(difference -> cells.add(cell(difference)));
        return cells;
    }

    private static Component cell(RowOutcome.Difference cell) {
        return new Div(t(
                "admin.imports.change",
                Phrase.of("common.column", cell.column()),
                CustomerFile.cell(cell.from()),
                CustomerFile.cell(cell.to())));
    }

    private static String signed(Money effect) {
        return (effect.cents() > 0 ? "+" : "") + Viewer.formats().money(effect);
    }
}
