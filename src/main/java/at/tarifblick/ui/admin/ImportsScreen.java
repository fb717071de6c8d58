package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.billing.BillingStart;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.intake.FileFormats;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.intake.Intake;
import at.tarifblick.intake.Previews;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;

@Route(value = "admin/imports", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class ImportsScreen extends Screen {
    private final Intake intake;
    private final Previews previews;
    private final FileFormats formats;
    private final Tariffs tariffs;
    private final ImportLog log;
    private final BillingStart start;

    ImportsScreen(
            Intake intake, Previews previews, FileFormats formats, Tariffs tariffs, ImportLog log, BillingStart start) {
        super(Page.IMPORTS);
        this.previews = previews;
        this.formats = formats;
        this.start = start;
        this.intake = intake;
        this.tariffs = tariffs;
        this.log = log;
    }

    @Override
    protected void draw() {
        var saved = new FormatsCard(formats, done(t("admin.imports.format-deleted")));
        add(new UploadCard(intake, previews, formats, tariffs, start, saved::redraw).draw(), saved);
        var runs = log.page(Viewer.actor(), pageNumber());
        if (runs.items().isEmpty()) {
            add(Blocks.empty(t("admin.imports.none"), t("admin.imports.none-text")));
            return;
        }
        var table = DataTable.of(
                        "admin.imports", "file", "started", "state", "accepted", "duplicates", "held", "rejected")
                .figuresFrom(3);
        runs.items()
                .forEach(run -> table.row(
                        Blocks.link(run.name(), Page.IMPORTS.path() + "/" + run.id()),
                        run.startedAt(),
                        ImportBlocks.state(run),
                        run.accepted(),
                        run.duplicates(),
                        run.held(),
                        run.rejected()));
        add(Blocks.card(t("admin.imports.so-far"), table), pager(Page.IMPORTS.path(), runs.hasMore()));
    }
}
