package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.control.Level;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.Preview;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import com.vaadin.flow.component.html.Div;
import java.util.stream.Stream;

/** Shows how a file's beginning was understood, and what would become of it. */
record PreviewView(Tariffs tariffs) {
    private static final int REJECTIONS_SHOWN = 5;

    Div of(FileKind kind, Preview preview) {
        var view = Blocks.div("stack");
        if (preview.stoppedBy() != null) {
            view.add(Blocks.alert(
                    Level.REACHED,
                    t("admin.imports.unreadable"),
                    t(preview.stoppedBy().reason())));
        }
        if (preview.stoppedBy() != null && preview.rows() == 0) {
            return view;
        }
        var sums = Blocks.div("sums", ImportBlocks.count("would-add", preview.accepted()));
        if (preview.changed() > 0) {
            sums.add(ImportBlocks.count("would-update", preview.changed()));
        }
        sums.add(
                ImportBlocks.count("duplicates", preview.duplicates()),
                ImportBlocks.count("conflicts", preview.conflicts()));
        if (kind == FileKind.USAGE) {
            sums.add(ImportBlocks.count("held", preview.held()));
        }
        sums.add(ImportBlocks.count("faulty", preview.rejected().size() - preview.conflicts()));
        if (preview.skipped() > 0) {
            sums.add(ImportBlocks.count("skipped", preview.skipped()));
        }
        view.add(
                Blocks.paragraph(t(
                        preview.whole() ? "admin.imports.preview-whole" : "admin.imports.preview-start",
                        preview.rows())),
                sums);
        if (!preview.examples().isEmpty()) {
            view.add(examples(kind, preview));
        }
        if (!preview.rejected().isEmpty()) {
            view.add(ImportBlocks.rejections(preview.rejected().stream().limit(REJECTIONS_SHOWN)));
        }
        return view;
    }

    private DataTable examples(FileKind kind, Preview preview) {
        var examples = kind == FileKind.USAGE
                ? new DataTable(
                        t("common.number"),
                        t("statement.start"),
                        t("statement.service"),
                        t("tariff.check.country"),
                        t("admin.imports.quantity"),
                        t("admin.imports.outcome"))
                : new DataTable(
                        t("invoice.customer"),
                        t("common.name"),
                        t("common.number"),
                        t("common.tariff"),
                        t("desk.start-day"),
                        t("admin.imports.outcome"));
        preview.examples()
                .forEach(example -> examples.row(
                        Stream.concat(example.cells().stream().map(this::named), Stream.of(example.outcome()))
                                .toArray()));
        return examples;
    }

    private Object named(Object cell) {
        if (cell instanceof Preview.TariffId(var id)) {
            var catalog = tariffs.catalog();
            return catalog.ids().contains(id)
                    ? catalog.versionsOf(id).getLast().name()
                    : t("admin.imports.unknown-tariff", id);
        }
        return cell;
    }
}
