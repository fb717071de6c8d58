package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Totals;
import at.tarifblick.bank.DebitFile;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.control.Level;
import at.tarifblick.payments.Creditor;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws direct debits, and lists their files. */
@SpringComponent
class DebitsCard {
    private final DirectDebits debits;
    private final UnresolvedDebitsList unresolved;
    private final Creditor creditor;

    DebitsCard(DirectDebits debits, UnresolvedDebitsList unresolved, Creditor creditor) {
        this.debits = debits;
        this.unresolved = unresolved;
        this.creditor = creditor;
    }

    Component draw(Screen screen) {
        var card = Blocks.card(t("payments.debits"));
        var waiting = debits.preview(Viewer.actor());
        card.add(Blocks.paragraph(
                !creditor.drawsDebits()
                        ? t("refused.no-creditor-id")
                        : waiting.count() == 0 ? t("payments.nothing-to-draw") : t(waiting.said())));
        if (waiting.lapsed() > 0) {
            card.add(Blocks.alert(Level.NEAR, t("payments.lapsed", waiting.lapsed()), ""));
        }
        if (waiting.incomplete() > 0) {
            card.add(Blocks.alert(Level.NEAR, t("payments.incomplete", waiting.incomplete()), ""));
        }
        if (waiting.count() > 0) {
            card.add(Blocks.div("actions", Blocks.primary(t("payments.draw"), () -> askToDraw(screen))));
        }
        unresolved.draw(screen).ifPresent(card::add);
        var files = debits.newestFiles(Viewer.actor());
        if (!files.isEmpty()) {
            var table = new DataTable(
                            t("payments.file"),
                            t("payments.date"),
                            t("payments.progress"),
                            t("bill.total"),
                            t("payments.actions"))
                    .figuresFrom(3);
            files.forEach(file -> row(table, screen, file));
            card.add(table);
        }
        return card;
    }

    /** If the figures change while the dialog is open, it asks again with the new ones. */
    private void askToDraw(Screen screen) {
        var shown = new AtomicReference<>(debits.preview(Viewer.actor()));
        var summary = Blocks.paragraph(t(requireNonNull(shown.get()).said()));
        new Confirmation(t("payments.draw"), summary, Blocks.quiet(t("payments.draw-text")))
                .ask(
                        t("payments.draw"),
                        actor -> {
                            try {
                                debits.draw(actor, requireNonNull(shown.get()).totals());
                            } catch (Totals.Changed changed) {
                                var now = debits.preview(actor);
                                shown.set(now);
                                summary.setText(t(now.said()));
                                throw changed;
                            }
                        },
                        screen.done(t("payments.drawn")));
    }

    private void row(DataTable table, Screen screen, DebitFile file) {
        var progress = debits.progressOf(Viewer.actor(), file);
        var counts = Stream.of(
                        Map.entry("payments.progress.under-way", progress.underWay()),
                        Map.entry("payments.progress.collected", progress.collected()),
                        Map.entry("payments.progress.failed", progress.failed()))
                .filter(count -> count.getValue() > 0)
                .map(count -> t(count.getKey(), count.getValue()));
        var actions = Blocks.div("actions");
        if (!file.takenBack()) {
            actions.add(Blocks.download("XML", "admin/direct-debits/" + file.id()));
        }
        if (progress.canBeTakenBack()) {
            actions.add(DebitFileOffer.takeBackButton(debits, file, screen.done(t("common.saved"))));
        }
        table.row(
                t("payments.file-name", file.id()),
                file.created(),
                Stream.concat(file.takenBack() ? Stream.of(t("payments.taken-back")) : Stream.empty(), counts)
                        .collect(Collectors.joining(", ")),
                file.total(),
                actions);
    }
}
