package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.intake.FileFormats;
import at.tarifblick.intake.FileKind;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import com.vaadin.flow.component.html.Div;
import java.util.stream.Stream;

/** The templates, and the formats that administrators have saved. */
final class FormatsCard extends Div {
    private final FileFormats formats;
    private final Runnable deleted;

    FormatsCard(FileFormats formats, Runnable deleted) {
        this.formats = formats;
        this.deleted = deleted;
        redraw();
    }

    void redraw() {
        var card = Blocks.card(
                t("admin.imports.formats"),
                Blocks.quiet(t("admin.imports.formats-text")),
                Blocks.div(
                        "actions",
                        Stream.of(FileKind.values())
                                .map(kind -> Blocks.download(
                                        t("admin.imports.template", kind),
                                        "admin/templates/" + Keywords.of(kind) + ImportBlocks.inViewersLanguage()))));
        var saved = formats.all().stream().filter(FileFormats.Format::saved).toList();
        if (!saved.isEmpty()) {
            var table = new DataTable(
                    t("admin.imports.saved-format"), t("admin.imports.format-file"), t("admin.imports.delete"));
            saved.forEach(format -> table.row(
                    UploadCard.nameOf(format),
                    Blocks.download(format.name() + ".yaml", "admin/formats/" + format.name()),
                    Blocks.button(
                            t("admin.imports.delete"),
                            () -> new Confirmation(
                                            t("admin.imports.delete-format"),
                                            Blocks.paragraph(t("admin.imports.delete-text")))
                                    .ask(
                                            t("admin.imports.delete"),
                                            actor -> formats.delete(actor, format.name()),
                                            deleted))));
            card.add(table);
        }
        Blocks.replace(this, card);
    }
}
