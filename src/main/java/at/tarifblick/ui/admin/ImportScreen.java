package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;
import static at.tarifblick.ui.admin.ImportBlocks.count;
import static at.tarifblick.ui.admin.ImportBlocks.inViewersLanguage;
import static at.tarifblick.ui.admin.ImportBlocks.rejections;
import static at.tarifblick.ui.admin.ImportBlocks.state;

import at.tarifblick.billing.BillingStart;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.intake.FileKind;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.OptionalLong;

@Route(value = "admin/imports/:id", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class ImportScreen extends Screen {
    private static final int REJECTIONS_SHOWN = 50;

    private final InviteCard invite;
    private final ImportLog log;
    private final BillingStart start;
    private final Corrections corrections;

    ImportScreen(ImportLog log, Corrections corrections, BillingStart start, InviteCard invite) {
        super(Page.IMPORTS);
        this.invite = invite;
        this.start = start;
        this.corrections = corrections;
        this.log = log;
    }

    @Override
    public String getPageTitle() {
        return t("admin.imports.title", Long.toString(routeId()));
    }

    @Override
    protected void draw() {
        var run = log.get(Viewer.actor(), routeId());
        var card = Blocks.cardWith(run.name(), state(run));
        card.add(
                Blocks.quiet(t("admin.imports.by", run.startedAt(), run.sender())),
                Blocks.div(
                        "sums",
                        count("accepted", run.accepted()),
                        count(run.kind() == FileKind.USAGE ? "replaced" : "updated", run.changed()),
                        count("duplicates", run.duplicates()),
                        count("held", run.held()),
                        count("rejected", run.rejected()),
                        count("skipped", run.skipped())));
        run.failureCause()
                .ifPresent(cause -> card.add(Blocks.alert(Level.REACHED, t("admin.imports.stopped"), t(cause))));
        if (run.isLive()) {
            card.add(Blocks.paragraph(t("admin.imports.live-text")));
        }
        if (!run.isFinished()) {
            card.add(Blocks.paragraph(t("admin.imports.unfinished-text")));
        }
        if (!run.ignoredColumns().isEmpty()) {
            card.add(Blocks.alert(Level.NEAR, t("admin.imports.ignored", run.ignoredColumns()), ""));
        }
        run.unbilled().flatMap(months -> TrialView.unbilled(months, start)).ifPresent(card::add);
        TrialView.unknownCarryOver(run.unknownCarryOver()).ifPresent(card::add);
        if (run.held() > 0) {
            card.add(Blocks.link(t("nav.held"), Page.HELD.path()));
        }
        if (run.canBeTakenBack() && run.reversedAt().isEmpty()) {
            card.add(Blocks.div(
                    "actions",
                    CorrectionDialog.button(
                            corrections, 0, "reverse-import", new Correction.ReverseImport(run.id()), this::finish)));
        } else if (run.kind() == FileKind.USAGE && !run.canBeTakenBack()) {
            card.add(Blocks.quiet(t("refused.import-untracked")));
        }
        add(card);
        if (run.kind() == FileKind.CUSTOMERS && run.accepted() > 0) {
            add(invite.draw(OptionalLong.of(run.id())));
        }
        if (run.rejected() > 0) {
            add(Blocks.card(
                    t("admin.imports.rejected"),
                    Blocks.div(
                            "actions",
                            Blocks.download(
                                    t("admin.imports.download"), "admin/imports/" + run.id() + inViewersLanguage())),
                    rejections(log.rejections(Viewer.actor(), run.id()).limit(REJECTIONS_SHOWN)),
                    Blocks.quiet(t("admin.imports.rejected-text", REJECTIONS_SHOWN))));
        }
    }
}
