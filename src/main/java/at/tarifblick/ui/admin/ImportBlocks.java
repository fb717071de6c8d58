package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.intake.ImportRun;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import com.vaadin.flow.component.Component;
import java.util.stream.Stream;

/** What the screens and previews of imports share. */
final class ImportBlocks {
    private ImportBlocks() {}

    static String inViewersLanguage() {
        return "?language=" + Viewer.texts().language().code();
    }

    static Component count(String name, long count) {
        return Blocks.fact(t("admin.imports." + name), Viewer.formats().number(count));
    }

    static Component state(ImportRun run) {
        if (run.reversedAt().isPresent()) {
            return Blocks.badge(Level.NEAR, t("correction.reversed"));
        }
        if (run.failure().isPresent()) {
            return Blocks.badge(Level.REACHED, t("admin.imports.failed"));
        }
        if (run.isLive()) {
            return Blocks.badge(Level.FINE, t("admin.imports.live"));
        }
        return run.isFinished()
                ? Blocks.badge(Level.FINE, t("admin.imports.finished"))
                : Blocks.badge(Level.NEAR, t("admin.imports.unfinished"));
    }

    static Component rejections(Stream<Rejection> rows) {
        var table = DataTable.of("admin.imports", "line", "column", "cause");
        rows.forEach(row -> table.row(row.line(), row.column(), row.cause()));
        return table;
    }
}
