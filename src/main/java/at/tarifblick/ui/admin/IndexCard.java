package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Totals;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.LongWork;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.time.YearMonth;
import java.util.List;

/** Previews and applies an increase under the index clause. */
record IndexCard(IndexAdjustments index, Corrections corrections, Screen screen) {
    Component draw() {
        var title = t("correction.withdraw-index-change");
        var withdraw = Blocks.button(title, () -> {
            var from = Fields.select(t("correction.from"), index.changed(Viewer.actor()), Viewer.formats()::month);
            CorrectionDialog.open(
                    corrections,
                    0,
                    title,
                    List.of(CorrectionDialog.Choice.of(
                            "withdraw-index-change",
                            () -> new Correction.WithdrawIndexChange(Fields.required(from)),
                            from)),
                    screen::finish);
        });
        withdraw.setVisible(!index.changed(Viewer.actor()).isEmpty());
        var card = increase();
        card.add(Blocks.div("actions", withdraw));
        return card;
    }

    private Div increase() {
        var card = Blocks.card(t("admin.index"));
        var fault = index.fault();
        if (fault.isPresent()) {
            card.add(Blocks.alert(Level.REACHED, t("admin.imports.unreadable"), fault.get()));
            return card;
        }
        var latest = index.index().byYear().lastEntry();
        card.add(Blocks.quiet(t(
                "admin.index.text", latest.getKey().toString(), Viewer.formats().number(latest.getValue(), 1, 1))));
        var starts = index.possibleStarts();
        if (starts.isEmpty()) {
            card.add(Blocks.paragraph(t("admin.index.no-month")));
            return card;
        }
        var from = Fields.select(t("admin.index.from"), starts, Viewer.formats()::month);
        var work = new LongWork();
        from.addValueChangeListener(change -> work.forget());
        card.add(
                Blocks.div(
                        "filters", from, Blocks.button(t("admin.index.preview"), () -> preview(work, from.getValue()))),
                work);
        return card;
    }

    private void preview(LongWork work, YearMonth from) {
        var actor = Viewer.actor();
        work.start(
                t("admin.bills.previewing"),
                progress -> index.previewIncrease(actor, from),
                groups -> previewed(work, from, groups));
    }

    private Component previewed(LongWork work, YearMonth from, List<IndexAdjustments.Group> groups) {
        if (groups.isEmpty()) {
            return Blocks.alert(Level.FINE, t("admin.index.nothing"), "");
        }
        var formats = Viewer.formats();
        var table = DataTable.of("admin.index", "change", "contracts", "before", "after")
                .figuresFrom(1);
        groups.forEach(group -> table.row(
                formats.number(group.adjustment().step().base(), 1, 1) + " → "
                        + formats.number(group.adjustment().step().value(), 1, 1),
                group.contracts(),
                group.adjustment().before(),
                group.adjustment().after()));
        var totals = groups.stream().map(IndexAdjustments.Group::totals).reduce(Totals.NONE, Totals::plus);
        return Blocks.div(
                "stack",
                table,
                Blocks.div("actions", Blocks.primary(t("admin.index.apply"), () -> apply(work, from, totals))));
    }

    private void apply(LongWork work, YearMonth from, Totals shown) {
        var apply = t("admin.index.apply");
        new Confirmation(
                        apply,
                        Blocks.paragraph(t("admin.index.totals", shown.count(), shown.sum())),
                        Blocks.paragraph(t("admin.index.apply-text", from.atDay(1))))
                .ask(
                        apply,
                        actor -> work.act(
                                apply,
                                progress -> index.increase(actor, from, shown),
                                count -> LongWork.report(applied(count, shown.count() - count)),
                                () -> preview(work, from)),
                        () -> {});
    }

    private static Component applied(long raised, long leftOut) {
        return Blocks.alert(
                leftOut == 0 ? Level.FINE : Level.NEAR,
                t("admin.index.applied", raised),
                leftOut == 0 ? "" : t("admin.index.left-out", leftOut));
    }
}
