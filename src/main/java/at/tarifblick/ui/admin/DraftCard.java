package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.DraftTrials;
import at.tarifblick.catalog.law.Law;
import at.tarifblick.catalog.law.LawCheck;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Level;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.FileDrop;
import at.tarifblick.ui.components.LongWork;
import at.tarifblick.wording.Phrase;
import at.tarifblick.yaml.FileFault;
import at.tarifblick.yaml.YamlFile;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;

/** Takes a tariff file, holds it against the law, and tries it on a past month. */
record DraftCard(Tariffs tariffs, DraftTrials trials, Law law, YearMonth running) {
    private static final long LARGEST_DRAFT = 1 << 20;

    Component draw() {
        var trial = Blocks.announced("stack");
        return Blocks.card(
                t("admin.tariffs.draft"),
                Blocks.quiet(t("admin.tariffs.draft-text")),
                new FileDrop(LARGEST_DRAFT, (name, file) -> Blocks.replace(trial, draft(name, file))),
                trial);
    }

    private Component draft(String name, Path file) {
        Tariff draft;
        try {
            draft = tariffs.draft(YamlFile.parse(name, Files.readAllBytes(file)));
        } catch (FileFault | IOException fault) {
            return Blocks.alert(Level.REACHED, t("admin.imports.unreadable"), String.valueOf(fault.getMessage()));
        }
        var actor = Viewer.actor();
        var ids = tariffs.catalog().ids();
        var inPlaceOf = Fields.select(t("admin.tariffs.in-place-of"), ids, id -> id);
        ids.stream().filter(draft.id()::equals).findFirst().ifPresent(inPlaceOf::setValue);
        var month = Fields.pastMonth(t("common.month"), running);
        var work = new LongWork();
        var run = Blocks.primary(t("admin.tariffs.try"), () -> {
            var id = inPlaceOf.getValue();
            var chosen = month.getValue();
            work.start(
                    t("admin.tariffs.trying"),
                    progress -> trials.tryDraft(actor, draft, id, chosen, progress),
                    DraftCard::trial);
        });
        return Blocks.div(
                "stack",
                new H3(draft.version().toString()),
                Findings.of(LawCheck.of(law, draft, draft.version().from()), law),
                Blocks.div("filters", inPlaceOf, month, run),
                work);
    }

    private static Component trial(DraftTrials.Trial trial) {
        var view = Blocks.div(
                "stack",
                Blocks.alert(
                        Level.FINE,
                        t("admin.tariffs.result", trial.payMore(), trial.payLess(), trial.paySame(), trial.change()),
                        ""));
        if (!trial.largest().isEmpty()) {
            var table = DataTable.of("admin.tariffs", "number", "now", "under-draft", "difference", "unpriced")
                    .figuresFrom(1);
            trial.largest()
                    .forEach(row -> table.row(
                            Blocks.link(row.number().national(), Page.OVERVIEW.path(row.subscriptionId())),
                            Phrase.total(row.now()),
                            Phrase.total(row.underDraft()),
                            row.change(),
                            row.unpriced()));
            view.add(table);
        }
        return view;
    }
}
